// The program's icon, in the forms that desktops and panels want.

import { join } from 'node:path';
import { readImage } from '../../src/assets/image.ts';
import { rescaledBitmap } from '../../src/assets/scale.ts';
import type { Bitmap } from '../../src/assets/theme.ts';
import { ICON } from '../../src/controls/launcher/entry-text.ts';
import { ICON_FILE, ICON_SIZES } from '../../src/platform/tray/icon-file.ts';
import { encodePng } from '../art/render/encode.ts';

const THEMED_SIZES = [48, 64, 128];

/** By their paths in dist. */
export function icons(root: string): Record<string, Uint8Array> {
  const icon = readImage(join(root, 'themes/Penguins/icon.png'));
  const sized = (size: number): Bitmap => rescaledBitmap(icon, size, size);
  const themed = THEMED_SIZES.map((size) => [
    `share/icons/hicolor/${size}x${size}/apps/xpenguins.png`,
    encodePng(sized(size)),
  ]);
  return {
    [`share/${ICON}`]: encodePng(icon),
    ...Object.fromEntries(themed),
    [ICON_FILE]: Buffer.concat(ICON_SIZES.map((size) => alphaFirst(sized(size).pixels))),
  };
}

const alphaFirst = (rgba: Uint8Array): Uint8Array =>
  rgba.map((_, at) => rgba[at % 4 === 0 ? at + 3 : at - 1]);
