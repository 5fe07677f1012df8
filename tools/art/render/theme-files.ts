// Every file of a theme's folder.
import type { Bitmap } from '../../../src/assets/theme.ts';
import type { Animation, ThemeArt, ToonArt } from '../animation.ts';
import { boundsOf, place } from '../drawing/placement.ts';
import type { Drawing } from '../drawing/shapes.ts';
import { findBody } from './body.ts';
import { aboutText, configText, type SheetFile } from './config.ts';
import { encodePng, encodeXpm } from './encode.ts';
import { rasterise } from './rasterise.ts';
import { fitFrame, renderSheet } from './sheet.ts';

const ICON_SIZE = 128;
const ICON_MARGIN = 6;
const ICON_RIM = 2.6;

function renderIcon(icon: Drawing): Bitmap {
  const { left, right, top, bottom } = boundsOf(icon);
  const scale = (ICON_SIZE - 2 * ICON_MARGIN) / Math.max(right - left, bottom - top);
  const centred = place({ x: -(left + right) / 2, y: -(top + bottom) / 2 }, icon);
  const half = ICON_SIZE / 2;
  const view = { left: -half, right: half, top: -half, bottom: half };
  return rasterise(place({ scale }, centred), view, 1, ICON_RIM);
}

export function themeFiles(theme: ThemeArt): Map<string, Buffer> {
  // Toons that share an animation share its sheet.
  const sheets = new Map<Animation, SheetFile>();
  const sheetOf = (toon: ToonArt, animation: Animation): SheetFile => {
    if (!sheets.has(animation)) {
      const walking = fitFrame(toon.activities.walker, theme.zoom);
      const view = fitFrame(animation, theme.zoom, (walking.top + walking.bottom) / 2);
      const stem = toon === theme.toons[0] ? animation.name : `${toon.name}_${animation.name}`;
      const sheet = renderSheet(animation, theme.zoom, view);
      const { walker } = toon.activities;
      const walkerSheet = animation === walker ? sheet : sheetOf(toon, walker);
      const body = findBody(animation, { sheet, view }, walkerSheet, theme.zoom);
      sheets.set(animation, { stem, body, ...sheet });
    }
    return sheets.get(animation)!;
  };
  const files = new Map<string, Buffer>([
    ['config', Buffer.from(configText(theme, sheetOf))],
    ['about', Buffer.from(aboutText(theme))],
    ['icon.png', encodePng(renderIcon(theme.icon))],
  ]);
  for (const { stem, classic, double } of sheets.values()) {
    files.set(`${stem}.xpm`, encodeXpm(stem, classic));
    files.set(`${stem}@2x.png`, encodePng(double));
  }
  return files;
}
