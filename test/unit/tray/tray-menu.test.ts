import { expect, test, vi } from 'vitest';
import { trayMenu } from '../../../src/controls/tray/tray-menu.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';

function sizeAfter(label, running, asked = running) {
  const set = vi.fn();
  const settings = { ...DEFAULT_SETTINGS, penguins: asked };
  const state = { settings, effective: { penguins: running }, themeFolders: [] };
  const item = trayMenu(state, [], { set }).find((each) => each.label === label);
  if (item.isDisabled) return null;
  item.choose();
  return Number(set.mock.lastCall[1][0]);
}

test.each([
  [0, null, 1],
  [1, null, 2],
  [8, 6, 12],
  [10, 8, 12],
  [511, 384, 512],
  [512, 384, null],
])('from %i toons, Fewer gives %s and More %s', (toons, fewer, more) => {
  expect([sizeAfter('Fewer', toons), sizeAfter('More', toons)]).toEqual([fewer, more]);
});

test("at the desktop's limit, More is off and Fewer counts from what shows", () => {
  expect([sizeAfter('Fewer', 64, 256), sizeAfter('More', 64, 256)]).toEqual([48, null]);
});
