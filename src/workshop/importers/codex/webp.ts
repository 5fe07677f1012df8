// Decodes WebP with libwebp, built as WebAssembly, so that no file can reach past the decoder's own memory.

import { readFileSync } from 'node:fs';
import { FileFault } from '../../../assets/file-fault.ts';
import { checkImageSize } from '../../../assets/image-size.ts';
import type { Bitmap } from '../../../assets/theme.ts';
import type { Size } from '../../../common/geometry.ts';
import { packaged, packageRequire } from '../../../common/package-root.ts';

export const WEBP_DECODER = '@jsquash/webp/codec/dec/webp_dec.wasm';
const HEADER_BYTES = 30;

export const isWebp = (bytes: Buffer): boolean =>
  /^RIFF.{4}WEBP/s.test(bytes.toString('latin1', 0, 12));

/** Throws a FileFault. */
export async function decodeWebp(bytes: Buffer, file: string): Promise<Bitmap> {
  const damaged = new FileFault('unreadable', file, 'is a damaged or animated WebP; save it again');
  const size = sizeOf(bytes);
  if (!size) throw damaged;
  checkImageSize(file, size.width, size.height);
  const { default: decode, init } = await import('@jsquash/webp/decode.js');
  // A new instance each time gives its memory back, and starts clean after a file that broke it.
  await init({
    wasmBinary: Uint8Array.from(readFileSync(decoderPath())).buffer,
    locateFile: String,
  });
  const image = await decode(Uint8Array.from(bytes).buffer).catch(() => Promise.reject(damaged));
  return { width: image.width, height: image.height, pixels: new Uint8Array(image.data.buffer) };
}

/** The build puts it beside the bundles. Under tsx it is still in its package. */
function decoderPath(): string {
  if (import.meta.dirname === packaged()) return packaged('webp.wasm');
  return packageRequire().resolve(WEBP_DECODER);
}

/** Each of the three kinds of WebP states its size in a way of its own. */
function sizeOf(bytes: Buffer): Size | null {
  const header = Buffer.concat([bytes], HEADER_BYTES);
  const kind = header.toString('latin1', 12, 16);
  if (kind === 'VP8X')
    return { width: header.readUIntLE(24, 3) + 1, height: header.readUIntLE(27, 3) + 1 };
  if (kind === 'VP8 ')
    return { width: header.readUInt16LE(26) & 0x3fff, height: header.readUInt16LE(28) & 0x3fff };
  if (kind !== 'VP8L') return null;
  const bits = header.readUInt32LE(21);
  return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
}
