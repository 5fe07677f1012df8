// The block in which the server introduces itself.

export interface Setup {
  /** The server's version, in its maker's own numbering. */
  readonly release: number;
  readonly idBase: number;
  readonly idMask: number;
  readonly bigEndianImages: boolean;
  readonly root: number;
  readonly rootVisual: number;
  readonly rootDepth: number;
}

export const padded = (length: number): number => (length + 3) & ~3;

export function parseSetup(block: Buffer, screenNumber: number): Setup {
  let screen = 40 + padded(block.readUInt16LE(24)) + 8 * block[29];
  for (let skipped = 0; skipped < screenNumber; skipped++) {
    let depths = block[screen + 39];
    screen += 40;
    while (depths-- > 0) screen += 8 + 24 * block.readUInt16LE(screen + 2);
  }
  return {
    release: block.readUInt32LE(8),
    idBase: block.readUInt32LE(12),
    idMask: block.readUInt32LE(16),
    bigEndianImages: block[30] === 1,
    root: block.readUInt32LE(screen),
    rootVisual: block.readUInt32LE(screen + 32),
    rootDepth: block[screen + 38],
  };
}
