import { isUtf8 } from 'node:buffer';

/** What Windows-1252 has at 0x80 to 0x9f, where Latin-1 has only controls. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

const LINE_END = /\r\r?\n|[\r\u0085\u2028\u2029]/g;
// Byte-order marks (joined files have several), zero-width spaces, and the end mark of DOS.
// oxlint-disable-next-line no-control-regex
const INVISIBLE = /[\ufeff\u200b\u2060]|\u001a$/g;

/** Reads UTF-8, UTF-16, UTF-32 or Latin-1, with or without a BOM. Every line end becomes "\n". */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return (decodeWide(buffer) ?? decodeNarrow(buffer))
    .replace(INVISIBLE, '')
    .replace(LINE_END, '\n');
}

/** Whether the text has two or four bytes a character. */
export function isWideText(bytes: Uint8Array): boolean {
  if (bytes.length < 2) return false;
  const start = (bytes[0] << 8) | bytes[1];
  // Without a BOM, the first character is still ASCII in every format that we read.
  return start === 0xfffe || start === 0xfeff || bytes[0] === 0 || bytes[1] === 0;
}

function decodeWide(bytes: Buffer): string | null {
  if (!isWideText(bytes)) return null;
  const bigEndian = bytes[0] === 0 || bytes[0] === 0xfe;
  if (bytes.length >= 4 && bytes.readUInt16LE(bigEndian ? 0 : 2) === 0) {
    return decodeUtf32(bytes, bigEndian);
  }
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  return (bigEndian ? units.swap16() : units).toString('utf16le');
}

function decodeUtf32(bytes: Buffer, bigEndian: boolean): string {
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = bigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return text;
}

function decodeNarrow(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  // Line by line: an old Latin-1 file may have gained UTF-8 lines since.
  return bytes.toString('latin1').replace(/[^\r\n]+/g, (line) => {
    const utf8 = Buffer.from(line, 'latin1').toString('utf8');
    const count = (pattern: RegExp): number => utf8.match(pattern)?.length ?? 0;
    // One stray byte does not make a line of UTF-8 Latin-1.
    if (count(/[\u0080-\ufffc]/g) > count(/\ufffd/g)) return utf8;
    return line.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  });
}
