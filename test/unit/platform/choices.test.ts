import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heedsInputShapes } from '../../../src/platform/x11/display/mutter.ts';
import { choosePresenter } from '../../../src/platform/x11/presenter/choose-presenter.ts';
import { scaleFromResources } from '../../../src/platform/x11/source/screen-facts.ts';
import { parseXSettings } from '../../../src/platform/x11/source/xsettings.ts';

const BARE_X = {
  insideWindow: false,
  isRootless: false,
  trust: null,
  hasAlphaVisual: true,
  canBufferRoot: true,
  hasBackdrop: false,
  rootHasInk: false,
  hasSibling: false,
};

test.each([
  [{}, {}, 'root'],
  [{ trust: 'blends', hasBackdrop: true }, {}, 'overlay'],
  [{ trust: 'keepsToShapes' }, {}, 'shaped'],
  [{ trust: 'spills' }, {}, 'toon-overlays'],
  [{ trust: 'unseen' }, {}, 'toon-overlays'],
  [{ trust: 'untried', hasAlphaVisual: false }, {}, 'shaped'],
  [{ isRootless: true }, {}, 'toon-overlays'],
  [{ isRootless: true }, { name: 'overlay' }, 'overlay'],
  [{ isRootless: true, passesClicks: true }, {}, 'overlay'],
  [{ isRootless: true, passesClicks: true }, { takesClicks: true }, 'toon-overlays'],
  [{ isRootless: true, passesClicks: true }, { name: 'toon-overlays' }, 'toon-overlays'],
  [{ isRootless: true, heedsInputShapes: true }, {}, 'overlay'],
  [{ isRootless: true, heedsInputShapes: true }, { takesClicks: true }, 'overlay'],
  [{ isRootless: true, heedsInputShapes: true, hasAlphaVisual: false }, {}, 'toon-overlays'],
  [{ heedsInputShapes: true }, {}, 'root'],
  [{ rootHasInk: true }, {}, 'shaped'],
  [{ hasBackdrop: true }, {}, 'shaped'],
  [{}, { drawsOverWindows: true }, 'shaped'],
  [{ hasSibling: true }, {}, 'shaped'],
  [{ hasSibling: true, trust: 'blends' }, {}, 'overlay'],
  [{ canBufferRoot: false }, {}, 'shaped'],
  [{ canBufferRoot: false }, { doubleBuffer: false }, 'root'],
  [{ trust: 'blends' }, { name: 'root' }, 'root'],
  [{ hasAlphaVisual: false }, { name: 'overlay' }, 'root'],
  [{ insideWindow: true }, { name: 'overlay' }, 'shaped'],
])('on %j with %j the presenter is %s', (display, options, name) => {
  expect(
    choosePresenter({ name: null, doubleBuffer: true, ...options }, { ...BARE_X, ...display }).name,
  ).toBe(name);
});

test.each([
  [48, 12_401_006, true],
  [45, 12_401_000, true],
  [46, 12_302_006, false],
  [43, 12_401_006, false],
  [43, 12_201_009, false],
  [null, 12_401_006, false],
])('whether mutter %s with Xwayland %i heeds input shapes: %s', (mutter, xwayland, heeds) => {
  expect(heedsInputShapes(mutter, xwayland)).toBe(heeds);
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

test.each([
  ['Xfce', { 'Gdk/WindowScalingFactor': 2, 'Xft/DPI': 96 * 1024 }, '', 2],
  ['Xfce with no dpi', { 'Gdk/WindowScalingFactor': 2, 'Xft/DPI': -1 }, 'Xft.dpi: 96', 2],
  ['GNOME', { 'Gdk/WindowScalingFactor': 2, 'Xft/DPI': 192 * 1024 }, 'Xft.dpi: 192', 2],
  ['large text', { 'Gdk/WindowScalingFactor': 2, 'Gdk/UnscaledDPI': 120 * 1024 }, '', 2.5],
  ['dpi alone', { 'Xft/DPI': 144 * 1024 }, '', 1.5],
  ['a daemon that says nothing of it', {}, 'Xft.dpi: 144', 1.5],
])('XSETTINGS as from %s', (_, settings, resources, scale) => {
  expect(scaleFromResources(resources, new Map(Object.entries(settings)))).toBe(scale);
});

/** Big-endian: a string, a colour, and the number "Two". */
const XSETTINGS = Buffer.from(
  [
    '01000000 00000000 00000003',
    '01000001 53000000 00000000 00000005 6162636465000000',
    '02000001 43000000 00000000 ffffffffffffffff',
    '00000003 54776f00 00000000 00000002',
  ]
    .join('')
    .replaceAll(' ', ''),
  'hex',
);

test('XSETTINGS are read past strings and colours', () => {
  expect([...parseXSettings(XSETTINGS)]).toEqual([['Two', 2]]);
});

test('damaged XSETTINGS give what they can', () => {
  const place = fc.nat(XSETTINGS.length);
  const damaged = fc.property(place, fc.nat(255), place, (at, byte, length) => {
    const bytes = Buffer.from(XSETTINGS);
    bytes[at] = byte;
    expect(parseXSettings(bytes.subarray(0, length)).size).toBeLessThanOrEqual(3);
  });
  fc.assert(damaged, { seed: 1, numRuns: 500 });
});
