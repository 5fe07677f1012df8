// The colour of one XPM palette entry.

import { x11Colour } from './x11-colours.ts';

/** Has no alpha, yet is not 0, which a palette keeps for "not defined". */
export const TRANSPARENT = 1;

/** Colour, grey, four greys and mono, best first; then the symbolic name, which may be "None". */
const KEYS = ['c', 'g', 'g4', 'm', 's'];
const PLAIN_HEX = /^\s+c #[0-9a-fA-F]{6}$/;
/** Names that ImageMagick writes, though X does not have them. */
const IMAGEMAGICK_COLOURS = new Map([
  ['opaque', '000000'],
  ['mediumforestgreen', '32814b'],
  ['mediumgoldenrod', 'd1c166'],
]);

/**
 * Reads what follows an entry's pixel characters, such as `s eye m white c light blue`. Gives RGBA
 * as a little-endian machine stores it, or null.
 */
export function entryColour(entry: string): number | null {
  if (PLAIN_HEX.test(entry)) return opaque(entry.slice(-6));
  const values = new Map<string, string>();
  let key = '';
  for (const word of entry.trim().split(/\s+/)) {
    if (KEYS.includes(word) && values.get(key) !== '') values.set((key = word), '');
    else values.set(key, (values.get(key) ?? '') + word);
  }
  for (const wanted of KEYS) {
    const value = values.get(wanted);
    const colour = value ? parseColour(value.toLowerCase()) : null;
    // A symbolic name stands in only where no colour is given at all.
    if (colour !== null && (wanted !== 's' || values.size === 1)) return colour;
  }
  return null;
}

function parseColour(value: string): number | null {
  if (value === 'none' || value === 'transparent' || value === '#transparent') return TRANSPARENT;
  if (/^#[0-9a-f]{3,16}$/.test(value)) return fromHex(value.slice(1));
  if (/^rgb:[0-9a-f]{1,4}(\/[0-9a-f]{1,4}){2}$/.test(value)) return pack(value.slice(4).split('/'));
  const hex = IMAGEMAGICK_COLOURS.get(value) ?? x11Colour(value);
  return hex === null ? null : opaque(hex);
}

function fromHex(digits: string): number | null {
  // ImageMagick may add alpha as a fourth channel.
  const channels = digits.length === 8 || digits.length === 16 ? 4 : 3;
  const size = digits.length / channels;
  if (!Number.isInteger(size) || size > 4) return null;
  return pack(Array.from({ length: channels }, (_, i) => digits.slice(i * size, (i + 1) * size)));
}

function pack(channels: readonly string[]): number {
  // X keeps the top eight bits. One digit is doubled, so that #fff is white.
  const [red, green, blue, alpha = 255] = channels.map((digits) =>
    parseInt(digits.repeat(2).slice(0, 2), 16),
  );
  return alpha === 0 ? TRANSPARENT : red | (green << 8) | (blue << 16) | (alpha << 24);
}

function opaque(hex: string): number {
  const rgb = parseInt(hex, 16);
  return (rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16) | (255 << 24);
}
