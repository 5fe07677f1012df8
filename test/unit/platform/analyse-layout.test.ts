import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/engine/random.ts';
import { analyseLayout } from '../../../src/platform/scene/analyse-layout.ts';
import { monitorAt } from '../../support/headless-machine.ts';
import { rect, SCREEN } from '../../support/stage.ts';

const PLAIN = {
  label: '',
  role: 'normal',
  shape: null,
  hasHoles: false,
  saveUnder: false,
  fillsItsPlace: false,
  fullscreen: false,
  unseen: null,
};
const small = { frame: rect(300, 300, 200, 100) };
const maximised = { frame: SCREEN, fillsItsPlace: true };
const tile = (x, y, width) => ({ frame: rect(x, y, width, 300), fillsItsPlace: true });
const halves = [{ frame: rect(0, 0, 396, 600) }, { frame: rect(404, 0, 396, 600) }];

/** Windows go bottom to top, and are numbered from 0. */
function look(windows, options = {}, monitors = [SCREEN]) {
  const layout = {
    monitors: monitors.map((each) => monitorAt(each)),
    windows: windows.map((own, id) => ({ ...PLAIN, id, ...own })),
  };
  const found = analyseLayout(layout, { monitor: null, lift: 0, toonSize: 30, ...options });
  return { ...found, solid: found.obstacles.map(({ id }) => id) };
}

describe('what is solid', () => {
  test.each([
    ['a window in front of a maximised one', [maximised, small], [1]],
    ['not one behind it', [small, maximised], []],
    ['a window in front of two halves', [...halves, small], [2]],
    ['not one behind them', [{ frame: rect(50, 300, 200, 100) }, ...halves], []],
    ['not one behind the gap between them', [small, ...halves], []],
    ['one half alone', [halves[0]], [0]],
    ['not a window that shuts the top', [{ frame: rect(10, 0, 780, 200) }, small], [1]],
    ['a tile in the bottom half', [tile(0, 300, 800)], [0]],
    ['one in front of a maximised window', [maximised, tile(0, 300, 800)], [1]],
    [
      'one in a bottom quarter, beside a half',
      [{ ...halves[0], fillsItsPlace: true }, tile(400, 300, 400)],
      [1],
    ],
    ['one with a top quarter above it', [tile(0, 0, 400), tile(0, 300, 800)], [1]],
    ['not tiles that fill the screen', [tile(0, 0, 380), tile(420, 0, 380), tile(0, 300, 800)], []],
    ['not a tile in wide gaps', [{ frame: rect(60, 60, 680, 480), fillsItsPlace: true }], []],
    ['a bottom panel', [{ role: 'panel', frame: rect(0, 570, 800, 30) }], [0]],
    ['a side panel', [{ role: 'panel', frame: rect(0, 0, 40, 600) }], [0]],
    ['not a top panel', [{ role: 'panel', frame: rect(0, 0, 800, 30) }], []],
    ['not the desktop, but what is on it', [{ role: 'desktop', frame: SCREEN }, small], [1]],
    ['not a minimised window', [{ ...small, unseen: 'minimised' }], []],
  ])('%s', (_, windows, solid) => expect(look(windows).solid).toEqual(solid));

  test('every backdrop, with --solid-backdrops', () => {
    expect(look([maximised, ...halves], { hasSolidBackdrops: true }).solid).toEqual([0, 1, 2]);
  });

  test('only the part of a window that shows beside a tile', () => {
    const [{ rects }] = look([small, { ...halves[0], fillsItsPlace: true }]).obstacles;
    expect(rects).toEqual([rect(396, 300, 104, 100)]);
  });
});

describe('where toons show', () => {
  const fullscreen = { frame: SCREEN, fullscreen: true };
  const unmanaged = { frame: SCREEN, role: 'popup' };
  test.each([
    ['not over a fullscreen window', [fullscreen], []],
    ['nor with its dialog on it', [fullscreen, { ...small, isKeptInFront: true }], []],
    ['nor with a notification on it', [fullscreen, { ...small, role: 'popup' }], []],
    ['nor with the edge of a window on it', [fullscreen, { frame: rect(790, 9, 99, 99) }], []],
    ['over one that a small window is raised above', [fullscreen, small], [SCREEN]],
    ['not over a game that is a pixel short', [{ ...unmanaged, frame: rect(0, 0, 800, 599) }], []],
    ['under a frame that is drawn round the screen', [{ ...unmanaged, hasHoles: true }], [SCREEN]],
    ['over a maximised window that hides it', [fullscreen, maximised], [SCREEN]],
    ['not over a locker', [small, unmanaged], []],
    ['over a live wallpaper', [unmanaged, small], [SCREEN]],
  ])('%s', (_, windows, shown) => expect(look(windows).shown).toEqual(shown));

  test.each([
    ['not over a window that has taken the room of the panels too', { frame: SCREEN }, []],
    ['over one that is merely too large', { frame: rect(-20, 0, 900, 700) }, [SCREEN]],
  ])('%s', (_, window, shown) => {
    const monitors = [{ ...monitorAt(SCREEN), workArea: rect(0, 0, 800, 570) }];
    const layout = { monitors, windows: [{ ...PLAIN, id: 0, ...window }] };
    expect(analyseLayout(layout, { monitor: null, lift: 0, toonSize: 30 }).shown).toEqual(shown);
  });

  test('nowhere under a lock screen or an overview, and the toons keep their places', () => {
    const layout = { monitors: [monitorAt(SCREEN)], windows: [], isCovered: true };
    const { shown, areas } = analyseLayout(layout, { monitor: null, lift: 0, toonSize: 30 });
    expect([shown, areas]).toEqual([[], [SCREEN]]);
  });

  test('a monitor with a fullscreen window is no place to live, unless all have one', () => {
    const lower = rect(0, 600, 800, 600);
    const film = { frame: lower, fullscreen: true };
    expect(look([film], {}, [SCREEN, lower]).areas).toEqual([SCREEN]);
    expect(look([film, fullscreen], {}, [SCREEN, lower]).areas).toEqual([SCREEN, lower]);
  });

  test.each([
    ['touches', 48, [rect(300, 0, 100, 48)]],
    ['leaves too little room under', 77, [rect(300, 0, 100, 77)]],
    ['leaves room under', 78, []],
  ])('not behind a top panel, where a window %s it', (_, y, filler) => {
    const frame = rect(300, y, 200, 100);
    const panel = { role: 'panel', frame: rect(0, 0, 400, 48) };
    expect(look([{ frame }, panel]).obstacles[0].rects).toEqual([frame, ...filler]);
  });

  test('once on mirrored monitors', () => {
    expect(look([], {}, [rect(0, 0, 640, 480), SCREEN, SCREEN]).areas).toEqual([SCREEN]);
  });

  test('--lift raises only floors that have nothing below, and never out of sight', () => {
    const lower = rect(0, 600, 800, 600);
    expect(look([], { lift: 50 }, [SCREEN, lower]).areas).toEqual([
      SCREEN,
      { ...lower, height: 550 },
    ]);
    expect(look([], { lift: 5000 }).areas).toEqual([{ ...SCREEN, height: 30 }]);
  });
});

test('what is remembered from one layout to the next never changes the answer', () => {
  const random = new Random(1);
  const anyWindow = (id: number) => ({
    ...PLAIN,
    id,
    frame: rect(random.below(600) - 50, random.below(450) - 50, 350, 300),
  });
  const options = { monitor: null, lift: 0, toonSize: 30 };
  const monitors = [monitorAt(SCREEN)];
  let windows = Array.from({ length: 80 }, (_, id) => anyWindow(id));
  for (let move = 0; move < 20; move++) {
    const moved = random.below(windows.length);
    windows = windows.with(moved, anyWindow(moved));
    const found = analyseLayout({ monitors, windows }, options);
    expect(found.backdrops).not.toEqual([]);
    expect(found).toEqual(analyseLayout(structuredClone({ monitors, windows }), options));
  }
});

test('the user works in maximised and tiled windows, or anywhere if windows are not told of', () => {
  expect(look([{ frame: SCREEN, role: 'desktop' }, small]).workWindows).toEqual([]);
  expect(look([maximised, small]).workWindows).toEqual([SCREEN]);
  const blind = { monitors: [monitorAt()], windows: [], hasUntoldWindows: true };
  expect(analyseLayout(blind, { monitor: null, lift: 0, toonSize: 30 }).workWindows).toEqual([
    SCREEN,
  ]);
});

test('menus and panels are gentle, and ordinary windows are not', () => {
  const { obstacles } = look(['normal', 'popup', 'panel'].map((role) => ({ ...small, role })));
  expect(obstacles.map(({ isGentle }) => isGentle)).toEqual([false, true, true]);
});
