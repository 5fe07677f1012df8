import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Diagnostic } from '../../../src/assets/diagnostic.ts';
import { encodePng } from '../../../src/assets/png.ts';
import type { Bitmap } from '../../../src/assets/theme.ts';
import { requireCommand } from '../../support/processes.ts';

export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];

export const MINIMAL = 'define walker pixmap a.xpm\ndefine faller pixmap a.xpm\n';

type Files = Record<string, string | Uint8Array>;

/** A folder that lasts for one test. */
export function folderOf(files: Files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'xpenguins-theme-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return writeFiles(folder, files);
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A theme with this config, and a red a.xpm of 4x2 default frames. */
export const themeOf = (config: string | Uint8Array, files: Files = {}) =>
  folderOf({ config, 'a.xpm': redXpm(120, 60), ...files });

export const xpmOf = (...strings: string[]) =>
  `/* XPM */\nstatic char *a[] = {\n${strings.map((text) => `"${text}"`).join(',\n')}\n};\n`;

/** Rows of r (red), b (blue) and . (clear). */
export const drawnXpm = (...rows: string[]) =>
  xpmOf(`${rows[0].length} ${rows.length} 3 1`, 'r c red', 'b c blue', '. c None', ...rows);

export const redXpm = (width: number, height: number) =>
  drawnXpm(...Array(height).fill('r'.repeat(width)));

export const flatPng = (width: number, height: number, rgba: number[]) =>
  encodePng({ width, height, pixels: Buffer.alloc(width * height * 4, Uint8Array.from(rgba)) });

export const pixelAt = ({ width, pixels }: Bitmap, x: number, y: number) => [
  ...pixels.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
];

export const brief = (diagnostics: Diagnostic[]) =>
  diagnostics.map(
    ({ line, column, severity, message }) => `${line}:${column} ${severity} ${message}`,
  );

export function convert(...args: string[]) {
  requireCommand('convert');
  return execFileSync('convert', args, { maxBuffer: 1 << 28 });
}

export function debianThemes() {
  const folder = '/usr/share/xpenguins/themes';
  if (!existsSync(folder)) throw new Error("Debian's xpenguins package is not installed");
  return folder;
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);

/** The ways in which editors save one and the same text. */
export const SAVINGS: [string, (text: string) => Buffer][] = [
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE without a BOM', utf16],
  ['UTF-16BE without a BOM', (text) => utf16(text).swap16()],
  ['UTF-32LE', (text) => utf32(`\ufeff${text}`)],
  ['UTF-32BE', (text) => utf32(`\ufeff${text}`).swap32()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['no last line end', (text) => Buffer.from(text.trimEnd())],
];
