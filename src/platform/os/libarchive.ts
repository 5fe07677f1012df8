// Reads RAR and 7z archives with the system's libarchive.

import koffi, { type LibraryHandle } from 'koffi';
import { loadLibrary, type Address } from './load-library.ts';

export interface ArchiveMember {
  readonly name: Buffer;
  readonly size: number;
  readonly savedAt: Date;
  readonly isFile: boolean;
  readonly isEncrypted: boolean;
  /** Where it leads, if it is a symbolic link. */
  readonly link: Buffer | null;
  /** Its content, which can be read only until the next member is asked for. */
  readonly chunks: Iterable<Buffer>;
}

const PACKAGES = 'libarchive13 (libarchive13t64 on newer Debian and Ubuntu; libarchive elsewhere)';
const END = 1;
const WARNING = -20;
const REGULAR_FILE = 0o100000;
const LC_CTYPE = 0;
const CHUNK_BYTES = 256 * 1024;

const SIGNATURES = {
  archive_read_new: 'void *()',
  archive_read_support_format_7zip: 'int (void *)',
  archive_read_support_format_rar: 'int (void *)',
  archive_read_support_format_rar5: 'int (void *)',
  archive_read_open_filename: 'int (void *, const char *, size_t)',
  archive_read_next_header: 'int (void *, _Out_ void **)',
  archive_read_data: 'intptr_t (void *, void *, size_t)',
  archive_read_free: 'int (void *)',
  archive_error_string: 'const char *(void *)',
  archive_entry_pathname: 'void *(void *)',
  archive_entry_symlink: 'void *(void *)',
  archive_entry_size: 'int64_t (void *)',
  archive_entry_mtime: 'long (void *)',
  archive_entry_filetype: 'unsigned int (void *)',
  archive_entry_is_encrypted: 'int (void *)',
  // The C library's, which libarchive links to.
  setlocale: 'const char *(int, const char *)',
  strlen: 'size_t (void *)',
};

type Libarchive = Record<keyof typeof SIGNATURES, ReturnType<LibraryHandle['func']>>;

/** Throws a UserError that names the package, if it is missing. */
export function loadLibarchive(soname = 'libarchive.so.13'): Libarchive {
  const library = loadLibrary(soname, PACKAGES);
  const functions = Object.entries(SIGNATURES).map(([name, signature]) => [
    name,
    library.func(signature.replace('(', ` ${name}(`)),
  ]);
  return Object.fromEntries(functions) as Libarchive;
}

/** Throws an Error with libarchive's own words if the archive cannot be read. */
export function* membersOf(lib: Libarchive, path: string): Generator<ArchiveMember> {
  // It gives names in the locale's encoding, and Node leaves that at plain ASCII.
  lib.setlocale(LC_CTYPE, 'C.UTF-8');
  const archive = lib.archive_read_new() as Address;
  const failure = (): Error => new Error(lib.archive_error_string(archive) ?? 'it ends early');
  const bytesAt = (text: Address | null): Buffer | null =>
    text
      ? Buffer.from(koffi.decode(text, 'uint8_t', Number(lib.strlen(text))) as Uint8Array)
      : null;
  function* chunks(size: number): Generator<Buffer> {
    for (let left = size; ;) {
      // The read after the last byte is the one that checks the checksum.
      const chunk = Buffer.alloc(Math.min(left + 1, CHUNK_BYTES));
      const count = Number(lib.archive_read_data(archive, chunk, chunk.length));
      if (count < 0 || count > left || (count === 0 && left > 0)) throw failure();
      if (count === 0) return;
      left -= count;
      yield chunk.subarray(0, count);
    }
  }
  try {
    lib.archive_read_support_format_7zip(archive);
    lib.archive_read_support_format_rar(archive);
    lib.archive_read_support_format_rar5(archive);
    if (lib.archive_read_open_filename(archive, path, CHUNK_BYTES) < WARNING) throw failure();
    for (;;) {
      const found: (Address | null)[] = [null];
      const status = lib.archive_read_next_header(archive, found) as number;
      if (status === END) return;
      if (status !== 0 && status !== WARNING) throw failure();
      const [entry] = found;
      const size = Math.max(0, Number(lib.archive_entry_size(entry)));
      yield {
        name: bytesAt(lib.archive_entry_pathname(entry)) ?? Buffer.alloc(0),
        size,
        savedAt: new Date(1000 * Number(lib.archive_entry_mtime(entry))),
        isFile: lib.archive_entry_filetype(entry) === REGULAR_FILE,
        isEncrypted: lib.archive_entry_is_encrypted(entry) !== 0,
        link: bytesAt(lib.archive_entry_symlink(entry)),
        chunks: chunks(size),
      };
    }
  } finally {
    lib.archive_read_free(archive);
  }
}
