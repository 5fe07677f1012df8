// Keeps our windows above the managed ones, and below menus, tooltips and lockers.

import type { StackedWindow } from '../display/window-tree.ts';
import type { XConnection } from '../protocol/connection.ts';
import { restack, StackMode } from '../protocol/core.ts';

function splitAtTopManaged(stack: readonly StackedWindow[]): {
  topManaged: number | undefined;
  nextAbove: number | undefined;
} {
  const seen = stack.filter(({ window, liesLow }) => liesLow || window.unseen === null);
  const index = seen.findLastIndex(({ window, liesLow }) => liesLow || window.role !== 'popup');
  return { topManaged: seen[index]?.topLevel, nextAbove: seen[index + 1]?.topLevel };
}

/** A new window starts on top of everything. */
export function tuckUnderPopups(
  x: XConnection,
  window: number,
  stack: readonly StackedWindow[],
): void {
  const { nextAbove } = splitAtTopManaged(stack);
  if (nextAbove !== undefined) restack(x, window, StackMode.Below, nextAbove);
}

/** Leaves `window` beneath all of `others`. */
export function tuckUnder(x: XConnection, window: number, others: readonly number[]): void {
  for (const other of others) restack(x, other, StackMode.Above, window);
}

/** Never to the very top: that would pass a locker that has only just appeared. */
export function raiseAboveManaged(
  x: XConnection,
  windows: readonly number[],
  stack: readonly StackedWindow[],
  order: readonly number[],
): void {
  const { topManaged } = splitAtTopManaged(stack);
  if (topManaged === undefined) return;
  const beneath = order.slice(0, order.indexOf(topManaged));
  for (const window of windows) {
    if (beneath.includes(window)) restack(x, window, StackMode.Above, topManaged);
  }
}
