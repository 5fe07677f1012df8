// Checks that another program's JSON is what our types say, before any of it is used.

import type { Rect } from './geometry.ts';

export type Check<T> = (value: unknown) => value is T;

/** Far beyond any desktop, and small enough for sums to stay exact in 32 bits. */
const LARGEST_COORDINATE = 2 ** 24;

export const isText: Check<string> = (value) => typeof value === 'string';
export const isFlag: Check<boolean> = (value) => typeof value === 'boolean';
export const isNumber: Check<number> = (value): value is number => Number.isFinite(value);
export const isCoordinate: Check<number> = (value): value is number =>
  isNumber(value) && Math.abs(value) <= LARGEST_COORDINATE;

export function optional<T>(check: Check<T>): Check<T | undefined> {
  return (value) => value === undefined || check(value);
}

export function nullable<T>(check: Check<T>): Check<T | null> {
  return (value) => value === null || check(value);
}

export function listOf<T>(check: Check<T>, length?: number): Check<readonly T[]> {
  return (value): value is T[] =>
    Array.isArray(value) && value.length === (length ?? value.length) && value.every(check);
}

/** Other fields may be there too. */
export function shaped<T>(fields: { readonly [K in keyof T]-?: Check<T[K]> }): Check<T> {
  const checks = Object.entries<Check<unknown>>(fields);
  return (value): value is T =>
    typeof value === 'object' &&
    value !== null &&
    checks.every(([key, check]) => check((value as Record<string, unknown>)[key]));
}

export const isRect = shaped<Rect>({
  x: isCoordinate,
  y: isCoordinate,
  width: isCoordinate,
  height: isCoordinate,
});

/** `undefined` if it is not JSON. The parser's own message would quote the text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
