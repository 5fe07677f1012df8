import { describe, expect, test } from 'vitest';
import { analyseLayout } from '../../../src/platform/scene/analyse-layout.ts';
import { readLayout } from '../../../src/platform/sources/hyprland/read-layout.ts';
import { readSnapshot } from '../../../src/platform/sources/hyprland/snapshot.ts';
import { rect } from '../../support/stage.ts';
import { hyprClient, hyprMonitor, workspace } from '../../support/wayland/hyprland.ts';

function layoutOf(clients, monitors = [hyprMonitor()]) {
  const parts = [monitors, clients, { int: 2 }].map((part) => JSON.stringify(part));
  return readLayout(readSnapshot(parts.join('\n\n\n')));
}
const stack = (clients, monitors?) => layoutOf(clients, monitors).windows.map(({ label }) => label);
const SCRATCH = workspace(-98, 'special:scratch');

describe('a monitor', () => {
  test.each([
    [{ width: 3840, height: 2160, scale: 2, x: -1920 }, rect(-1920, 0, 1920, 1080)],
    [{ width: 2560, height: 1440, scale: 1.33 }, rect(0, 0, 1920, 1080)],
    [{ width: 2256, height: 1504, scale: 1.18 }, rect(0, 0, 1920, 1280)],
    [{ width: 1366, height: 768, scale: 1.3 }, rect(0, 0, 1051, 591)],
    [{ transform: 1 }, rect(0, 0, 768, 1024)],
    [{ transform: 6 }, rect(0, 0, 1024, 768)],
  ])('with %o has its logical size', (own, expected) => {
    expect(layoutOf([], [hyprMonitor(own)]).monitors[0].rect).toEqual(expected);
  });

  test('has a bar on each reserved edge', () => {
    const { monitors, windows } = layoutOf([], [hyprMonitor({ x: 100, reserved: [40, 0, 0, 30] })]);
    expect(monitors[0].workArea).toEqual(rect(140, 0, 984, 738));
    expect(windows).toMatchObject([
      { role: 'panel', frame: rect(100, 738, 1024, 30) },
      { role: 'panel', frame: rect(100, 0, 40, 768) },
    ]);
  });
});

test('a frame takes in the border, and each window has an id of its own', () => {
  const [first, second] = layoutOf([hyprClient('a'), hyprClient('b')]).windows;
  expect(first).toMatchObject({ frame: rect(198, 398, 604, 204), fillsItsPlace: false });
  expect(first.id).not.toBe(second.id);
});

test.each([
  ['unmapped', { mapped: false }],
  ["a group's other tab", { hidden: true }],
  ['invisible', { visible: false }],
  ['of no size', { size: [0, 0] }],
  ['on another workspace', { workspace: workspace(2, '1') }],
  ['on a closed special workspace', { workspace: SCRATCH }],
  ['scrolled off its monitor', { floating: false, at: [1100, 0] }],
  ['our own', { xwayland: true, class: 'Xpenguins' }],
])('a window that is %s is left out', (_, own) => {
  expect(stack([hyprClient('out', own), hyprClient('in')])).toEqual(['in']);
});

test('windows are stacked by tier, and then as they are listed', () => {
  const clients = [
    hyprClient('pinned', { pinned: true }),
    hyprClient('special', { workspace: SCRATCH }),
    hyprClient('special tile', { workspace: SCRATCH, floating: false }),
    hyprClient('lower'),
    hyprClient('upper'),
    hyprClient('tile', { workspace: workspace(2), floating: false, at: [1024, 0] }),
  ];
  const monitors = [
    hyprMonitor({ specialWorkspace: SCRATCH }),
    hyprMonitor({ x: 1024, activeWorkspace: workspace(2) }),
  ];
  expect(stack(clients, monitors).join()).toBe('tile,lower,upper,special tile,special,pinned');
});

test('workspaces may have an address and no id', () => {
  const at = (address) => ({ address, type: 'numbered', name: 'web' });
  const clients = ['1', '2'].map((each) => hyprClient(each, { workspace: at(each) }));
  expect(stack(clients, [hyprMonitor({ activeWorkspace: at('2') })])).toEqual(['2']);
});

test.each([
  [{ fullscreen: 0, fullscreenClient: 2 }, false, false],
  [{ fullscreen: 1 }, true, false],
  [{ fullscreen: 2 }, true, true],
  [{ fullscreen: 3 }, true, true],
  [{ fullscreen: false, fullscreenMode: 0 }, false, false],
  [{ fullscreen: true, fullscreenMode: 1 }, true, false],
  [{ fullscreen: true, fullscreenMode: 0 }, true, true],
])('%o fills its place: %s, is fullscreen: %s', (own, fillsItsPlace, fullscreen) => {
  expect(layoutOf([hyprClient('a', own)]).windows).toMatchObject([{ fillsItsPlace, fullscreen }]);
});

test('a maximised window hides all but the pinned and the raised', () => {
  const clients = [
    hyprClient('tile', { floating: false, overFullscreen: true }),
    hyprClient('behind', { overFullscreen: false, focusHistoryID: 0 }),
    hyprClient('untold'),
    hyprClient('raised', { overFullscreen: true }),
    hyprClient('allowed', { allowedOverFullscreen: true }),
    hyprClient('focused', { focusHistoryID: 0 }),
    hyprClient('pinned', { pinned: true }),
    hyprClient('maximised', { fullscreen: 1 }),
  ];
  expect(stack(clients).join()).toBe('maximised,raised,allowed,focused,pinned');
});

describe('the scene', () => {
  const OPTIONS = {
    ignoresPopups: false,
    ignoresShapes: false,
    hasSolidBackdrops: false,
    lift: 0,
    monitor: null,
    toonSize: 30,
  };
  const sceneOf = (clients: object[], monitors?: object[]) => {
    const { shown, obstacles } = analyseLayout(layoutOf(clients, monitors), OPTIONS);
    return { showsToons: shown.length > 0, ledges: obstacles.map(({ frame }) => frame.y) };
  };
  const tile = (x: number, y: number, width: number, height: number, own = {}) =>
    hyprClient('tile', { floating: false, at: [x, y], size: [width, height], ...own });
  const film = (x = 0, y = 0) => tile(x, y, 1024, 768, { fullscreen: 2 });

  test.each([
    ['left', [film(-900), tile(134, 10, 880, 748)]],
    ['right', [tile(10, 10, 580, 748), film(600)]],
    ['up', [film(0, -600), tile(10, 178, 1004, 580)]],
    ['out of sight', [film(1024), tile(10, 10, 1004, 748)]],
    ['left, and only maximised', [tile(-900, 10, 1004, 748, { fullscreen: 1 })]],
  ])('a fullscreen window that is scrolled %s hides neither toons nor ledges', (_, tiles) => {
    expect(sceneOf([...tiles, hyprClient('a')])).toEqual({ showsToons: true, ledges: [398] });
  });

  test.each([
    ['alone', [film()]],
    ['scrolled a little', [film(-100), tile(934, 10, 500, 748)]],
    ['under a raised window', [film(), hyprClient('a', { overFullscreen: true })]],
    ['under a pinned window', [film(), hyprClient('a', { pinned: true })]],
    ['under a special workspace', [film(), tile(50, 50, 900, 600, { workspace: SCRATCH })]],
  ])('toons keep off a fullscreen window that is %s', (_, clients) => {
    expect(sceneOf(clients, [hyprMonitor({ specialWorkspace: SCRATCH })]).showsToons).toBe(false);
  });

  test.each([0, 20, 120])('tiles with gaps of %i are no ledges', (gap) => {
    const [width, height] = [(1024 - 3 * gap) / 2, (768 - 3 * gap) / 2];
    const upper = [gap, 2 * gap + width].map((x) => tile(x, gap, width, height));
    const lower = tile(gap, 2 * gap + height, 1024 - 2 * gap, height);
    expect(sceneOf([...upper, lower])).toEqual({ showsToons: true, ledges: [] });
  });
});
