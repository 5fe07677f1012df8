import { UserError } from '../../common/user-error.ts';
import type { Entry } from './entry.ts';
import { needsPassword, UNPACK_FIRST } from './formats.ts';
import { isWorthUnpacking, startTally } from './limits.ts';
import type { Spool } from './spool.ts';

export async function readRarOr7z(path: string, spool: Spool): Promise<Entry[]> {
  // Other archives need no native code.
  const { loadLibarchive, membersOf } = await import('../../platform/os/libarchive.ts');
  const library = loadLibarchive();
  const count = startTally(path);
  const entries: Entry[] = [];
  try {
    // A first pass only counts, so that a refusal comes before the long work.
    for (const { name, size, isEncrypted } of membersOf(library, path)) {
      if (isEncrypted) throw needsPassword(path);
      count(name, size);
    }
    for (const { name, size, savedAt, isFile, link, chunks } of membersOf(library, path)) {
      const listing = { name, size, savedAt };
      if (link) entries.push({ ...listing, link: { to: link, isHard: false } });
      else if (isFile)
        entries.push(await spool.keep(listing, isWorthUnpacking(name, size) ? chunks : []));
    }
    // libarchive takes a RAR that ends before its first file for an empty one.
    if (entries.length === 0) throw new Error('it holds no file');
    return entries;
  } catch (error) {
    if (error instanceof UserError) throw error;
    const { message } = error as Error;
    // With its names encrypted too, an archive cannot even be listed.
    if (/encrypt/i.test(message)) throw needsPassword(path);
    if (!/support/i.test(message)) throw error;
    throw new UserError(
      `${path} is packed in a way that libarchive cannot read (${message}); ${UNPACK_FIRST}`,
    );
  }
}
