import type { Tones } from '../drawing/shapes.ts';

export const SNOW: Tones = { light: '#ffffff', base: '#ffffff', shade: '#c9d8ee' };
export const RED: Tones = { light: '#ff7d6e', base: '#ea3b43', shade: '#b02139' };
export const ORANGE: Tones = { light: '#ffd056', base: '#ffa21f', shade: '#e5721a' };
export const YELLOW: Tones = { light: '#fff5a8', base: '#ffd83b', shade: '#eda81e' };
export const TEAL: Tones = { light: '#8cf5d8', base: '#22c7a9', shade: '#138a86' };
export const BLUE: Tones = { light: '#a5e2ff', base: '#45aaf2', shade: '#2b72cc' };
export const PINK: Tones = { light: '#ffb8dc', base: '#f5629f', shade: '#bd3679' };
export const GREEN: Tones = { light: '#9be36d', base: '#4cb84a', shade: '#2a8443' };
export const STEEL: Tones = { light: '#ffffff', base: '#cbd5e3', shade: '#8896b0' };
export const CARD: Tones = { light: '#f0cb93', base: '#d9a561', shade: '#a9733c' };
/** A middle grey, so that strings show on black and on white. */
export const STRING = '#6e7488';
