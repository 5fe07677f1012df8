/** Pure blue: a shadow on it has no red, and every window's edge has some. */
export const WALLPAPER = 0x0000c0;
export const WALLPAPER_NAME = '#0000c0';
