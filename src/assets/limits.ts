export const MEBI = 1024 * 1024;

/** Far above any real theme. docs/theme-format.md lists these; keep the two alike. */
export const LIMITS = {
  textBytes: MEBI,
  imageBytes: 32 * MEBI,
  /** X cannot hold a longer pixmap. */
  imageSide: 32_767,
  imagePixels: 16_000_000,
  themePixels: 100_000_000,
  /** Holds every frame of each bundled theme at the largest scale. */
  scaledPixels: 600_000_000,
  frameSide: 1024,
  frames: 1000,
  /** In all the timelines of a theme. */
  themeFrames: 1_000_000,
  duration: 3_600_000,
  weight: 1_000_000,
  /** In minutes: about ten weeks. */
  every: 100_000,
  toons: 256,
  number: 512,
  speed: 256,
  delay: 10_000,
  loop: 1_000_000,
  minScale: 0.25,
  maxScale: 8,
} as const;
