// How often a measured run steps and draws.

/** Of every display that is measured. */
export const REFRESH_RATE = 60;

export interface Pace {
  readonly delay: number;
  readonly isSmooth?: boolean;
}

export const paceOptions = ({ delay, isSmooth }: Pace): string[] => [
  '-m',
  String(delay),
  ...(isSmooth ? ['--smooth'] : []),
];

export const paceName = ({ delay, isSmooth }: Pace): string =>
  isSmooth ? '--smooth' : `${delay} ms`;

/** The milliseconds from one frame to the next. */
export const frameTime = ({ delay, isSmooth }: Pace): number =>
  isSmooth ? 1000 / REFRESH_RATE : delay;
