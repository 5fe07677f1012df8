import { expect, test } from 'vitest';
import { choosePresenter } from '../../../src/platform/x11/drawing/choose-presenter.ts';
import { scaleFromResources } from '../../../src/platform/x11/screen-facts.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';

const BARE_X = {
  insideWindow: false,
  isXwayland: false,
  passesClicksThrough: true,
  hasCompositor: false,
  hasAlphaVisual: true,
  canBufferRoot: true,
  hasBackdrop: false,
};

test.each([
  [{}, {}, 'root'],
  [{ hasCompositor: true, hasBackdrop: true }, {}, 'overlay'],
  [{ hasCompositor: true, hasAlphaVisual: false }, {}, 'shaped'],
  [{ isXwayland: true }, {}, 'overlay'],
  [{ isXwayland: true, passesClicksThrough: false }, {}, 'toon-overlays'],
  [{ hasBackdrop: true }, {}, 'shaped'],
  [{ canBufferRoot: false }, {}, 'shaped'],
  [{ canBufferRoot: false }, { doublebuffer: false }, 'root'],
  [{ hasCompositor: true }, { presenter: 'root' }, 'root'],
  [{ hasAlphaVisual: false }, { presenter: 'overlay' }, 'root'],
  [{ insideWindow: true }, { presenter: 'overlay' }, 'shaped'],
])('on %j with %j the presenter is %s', (display, settings, name) => {
  expect(
    choosePresenter({ ...DEFAULT_SETTINGS, ...settings }, { ...BARE_X, ...display }).name,
  ).toBe(name);
});

test.each([
  ['', 1],
  ['Xft.dpi:\t100\n', 1],
  ['Xft.dpi:\t72\n', 1],
  ['Xcursor.size:\t48\nXft.dpi:\t144.0\n', 1.5],
  ['Xft.dpi:\t9600\n', 4],
  ['Xft.dpi:\tlarge\n', 1],
])('the resources %j give scale %d', (resources, scale) => {
  expect(scaleFromResources(resources)).toBe(scale);
});
