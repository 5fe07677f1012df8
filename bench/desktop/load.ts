// What a measured run of the toons is asked to do.

import { earlyPeriod, periodsOf, type Effort, type Period } from './periods.ts';
import { STOCK_THEME } from './rig.ts';

/** Of every display that is measured. */
const REFRESH_RATE = 60;
/** A program that draws fewer of its frames than this has not done the work. */
const FULL_RATE = 0.97;

export interface Load {
  readonly theme: 'bundled' | 'stock';
  readonly toons: number;
  readonly delay: number;
  readonly isSmooth?: boolean;
  readonly presenter?: string;
}

/** What a user gets with no options. */
export const EVERYDAY: Load = { theme: 'bundled', toons: 8, delay: 60 };
export const SMOOTH: Load = { ...EVERYDAY, isSmooth: true };

export const stockLoad = (toons: number, delay = EVERYDAY.delay): Load => ({
  theme: 'stock',
  toons,
  delay,
});

export const optionsOf = ({ theme, toons, delay, isSmooth, presenter }: Load): string[] => [
  ...(theme === 'stock' ? STOCK_THEME : []),
  ...['-n', toons, '-m', delay].map(String),
  ...(isSmooth ? ['--smooth'] : []),
  ...(presenter ? ['--presenter', presenter] : []),
];

export const loadName = ({ theme, toons, delay, isSmooth }: Load): string =>
  `${toons} ${theme} toons, ${isSmooth ? '--smooth' : `${delay} ms`}`;

/** The milliseconds from one frame to the next. */
export const frameTime = ({ delay, isSmooth }: Load): number =>
  isSmooth ? 1000 / REFRESH_RATE : delay;

/** With faster steps, V8 is through by the early period. */
export const periodsFor = ({ delay }: Load, effort: Effort): Period[] =>
  delay < EVERYDAY.delay ? [earlyPeriod(effort)] : periodsOf(effort);

/** A few toons may all be resting, and then they need no frames. In a crowd, some always move. */
const isCrowd = ({ toons }: Load): boolean => toons > EVERYDAY.toons;

export function rateComplaint(load: Load, framesPerSecond: number): string | null {
  if (!isCrowd(load)) return null;
  const wanted = Math.min(REFRESH_RATE, 1000 / frameTime(load));
  return framesPerSecond >= FULL_RATE * wanted ? null : 'MISSED the frame rate';
}
