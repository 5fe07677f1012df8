// Zips, tars and RARs written byte by byte, so that a test can give them any name, link or lie.

import { execFileSync } from 'node:child_process';
import { crc32, deflateRawSync } from 'node:zlib';
import { requireCommand } from './processes.ts';

export interface Member {
  name: string | Buffer;
  data?: string | Uint8Array;
  /** The target of a symbolic link. */
  link?: string;
  /** In a tar: the letter of its type. */
  type?: string;
  /** What the header claims. */
  size?: number;
  /** In a zip. */
  flags?: number;
  method?: number;
  extra?: Buffer;
}

export const membersOf = (files: Record<string, string | Uint8Array>, prefix = ''): Member[] =>
  Object.entries(files).map(([name, data]) => ({ name: prefix + name, data }));

function littleEndian(...fields: [bytes: number, value: number][]) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** Every file is marked as executable and setuid. */
export function zipOf(members: Member[]) {
  const [bodies, index] = [[], []];
  let offset = 0;
  for (const {
    name,
    link,
    data = link ?? '',
    size,
    flags = 0,
    method = 8,
    extra = Buffer.alloc(0),
  } of members) {
    const [rawName, bytes] = [Buffer.from(name), Buffer.from(data)];
    const packed = deflateRawSync(bytes);
    const mode = link ? 0o120777 : 0o104777;
    // prettier-ignore
    const common = littleEndian([2, 20], [2, flags], [2, method], [4, 0x50210000], [4, crc32(bytes)],
      [4, packed.length], [4, size ?? bytes.length], [2, rawName.length], [2, extra.length]);
    const body = Buffer.concat([Buffer.from('PK\x03\x04'), common, rawName, extra, packed]);
    const place = littleEndian([6, 0], [2, 0], [2, mode], [4, offset]);
    index.push(Buffer.concat([Buffer.from('PK\x01\x02\x14\x03'), common, place, rawName, extra]));
    bodies.push(body);
    offset += body.length;
  }
  const directory = Buffer.concat(index);
  const { length } = members;
  // prettier-ignore
  const end = littleEndian([4, 0], [2, length], [2, length], [4, directory.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, directory, Buffer.from('PK\x05\x06'), end]);
}

export function tarOf(members: Member[]) {
  const blocks = members.flatMap(({ name, data = '', link, type = link ? '2' : '0', size }) => {
    const bytes = Buffer.from(data);
    const header = Buffer.alloc(512);
    Buffer.from(name).copy(header);
    header.write('0004777', 100);
    header.write((size ?? bytes.length).toString(8).padStart(11, '0'), 124);
    header.write(`14000000000\0        ${type}${link ?? ''}`, 136);
    header.write('ustar  ', 257);
    const sum = header.reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
    return [header, bytes, Buffer.alloc(-bytes.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** RAR 4, with its files stored. The format's own packer is not free. */
export function rar4Of(members: Member[]) {
  const block = (type: number, flags: number, ...fields: Buffer[]) => {
    const rest = Buffer.concat(fields);
    const header = Buffer.concat([littleEndian([1, type], [2, flags], [2, 7 + rest.length]), rest]);
    return Buffer.concat([littleEndian([2, crc32(header) & 0xffff]), header]);
  };
  const files = members.flatMap(({ name, link, data = link ?? '', size, flags = 0 }) => {
    const [rawName, bytes] = [Buffer.from(name), Buffer.from(data)];
    // prettier-ignore
    const fields = littleEndian([4, bytes.length], [4, size ?? bytes.length], [1, 3], [4, crc32(bytes)],
      [4, 0x50210000], [1, 20], [1, 0x30], [2, rawName.length], [4, link ? 0o120777 : 0o104777]);
    return [block(0x74, 0x8000 | flags, fields, rawName), bytes];
  });
  const start = [Buffer.from('Rar!\x1a\x07\0'), block(0x73, 0, Buffer.alloc(6))];
  return Buffer.concat([...start, ...files, block(0x7b, 0x4000)]);
}

/** RAR 5, with its files stored. It writes most numbers in seven bits a byte. */
export function rar5Of(members: Member[]) {
  const sevens = (value: number) =>
    value < 128 ? [value] : [(value % 128) + 128, ...sevens(Math.floor(value / 128))];
  const numbers = (...values: number[]) => Buffer.from(values.flatMap(sevens));
  const block = (...fields: Buffer[]) => {
    const header = Buffer.concat([numbers(Buffer.concat(fields).length), ...fields]);
    return Buffer.concat([littleEndian([4, crc32(header)]), header]);
  };
  const files = members.flatMap(({ name, data = '' }) => {
    const [rawName, bytes] = [Buffer.from(name), Buffer.from(data)];
    const sizes = numbers(2, 2, bytes.length, 4, bytes.length, 0o104777);
    return [
      block(sizes, littleEndian([4, crc32(bytes)]), numbers(0, 1, rawName.length), rawName),
      bytes,
    ];
  });
  const start = [Buffer.from('Rar!\x1a\x07\x01\0'), block(numbers(1, 0, 0))];
  return Buffer.concat([...start, ...files, block(numbers(5, 0, 0))]);
}

/** Packed with LZMA by bsdtar, from a tar of the members. */
export function sevenZipOf(members: Member[]) {
  requireCommand('bsdtar');
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  return execFileSync('bsdtar', ['--format=7zip', '-cf', '-', '@-'], {
    input: tarOf(members),
    env,
  });
}
