// Checks the committed files, as the program's own loader reads them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { isClassicActivity } from '../../../src/assets/activities.ts';
import { NEW_KEYS } from '../../../src/assets/config-new-keys.ts';
import { splitWords } from '../../../src/assets/config-words.ts';
import { readImage } from '../../../src/assets/image.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { packageRoot } from '../../../src/common/package-root.ts';
import { times } from '../../../tools/art/drawing/shapes.ts';
import { THEMES } from '../../../tools/art/themes.ts';
import { asRow } from '../../support/describe-theme.ts';
import { ACTIVITY_IDS } from '../../support/stage.ts';

const NEW_ACTIVITY_NAMES = ['jumper', 'sitter', 'greeter', 'watcher', 'startled', 'held'];
const MANNERS = ['huddler', 'yawner', 'sleeper'];
const SIGNALS = ['busy', 'cheer', 'droop'];
const HABITS = ['idler', 'idler1', 'turner', 'clamberer', 'hanger', 'stander'];
const COMFORTS = ['petted', 'eater', 'treat'];
const SURPRISES = ['surprise', 'surprise1', 'surprise2', 'surprise3'];
const isNewActivity = (id) => ACTIVITY_IDS.includes(id) && !isClassicActivity(id);
const ACTIVITY_NAMES = [
  ...ACTIVITY_IDS.filter(isClassicActivity),
  ...NEW_ACTIVITY_NAMES,
  ...MANNERS,
  ...SIGNALS,
  ...HABITS,
  ...COMFORTS,
  'action1',
  'action2',
];
const rowsOf = ({ activities }) =>
  Object.fromEntries(
    Object.entries(activities).map(([id, each]) => [
      id,
      { ...asRow(each), frames: each.sheet.pictures },
    ]),
  );
const folderOf = (name) => join(packageRoot(), 'themes', name);
const [LEFT, RIGHT] = [0, 1];

function inked({ sheet, width, height }, frame, row, x, y) {
  return sheet.pixels[4 * ((row * height + y) * sheet.width + frame * width + x) + 3] > 0;
}

const floorLine = (activity, frame, row) =>
  times(activity.width, (x) => inked(activity, frame, row, x, activity.height - 1));
const wallLine = (activity, frame, row) =>
  times(activity.height, (y) =>
    inked(activity, frame, row, row === LEFT ? 0 : activity.width - 1, y),
  );

/** Whether the heel or toe of some footprint in `before` is `by` pixels along in `after`. */
function printMoved(before, after, by) {
  const ends = (line, at, side) => line[at] && !line[at + side];
  return before.some((_, at) =>
    [-1, 1].some((side) => ends(before, at, side) && ends(after, at + by, side)),
  );
}

const within = (least: number, most: number): unknown =>
  expect.toSatisfy((value: number) => value >= least && value <= most, `${least} to ${most}`);

describe.each(THEMES)('$folder', (art) => {
  const folder = folderOf(art.folder);
  const { theme } = loadTheme(folder);

  test.each([1, 2])('loads at scale %d with no warning', (scale) => {
    const loaded = loadTheme(folder, scale);
    expect(loaded.diagnostics).toEqual([]);
    expect(loaded.theme.toons.reduce((sum, toon) => sum + toon.number, 0)).toBe(8);
  });

  test('shows XPenguins 2.2 nothing that it does not know', () => {
    const words = splitWords(readFileSync(join(folder, 'config'), 'utf8'), 'config');
    const newWords = words.filter(({ text }) => isNewActivity(text) || NEW_KEYS.includes(text));
    expect(newWords.length).toBeGreaterThan(NEW_ACTIVITY_NAMES.length);
    expect(newWords.filter(({ isMarked }) => !isMarked)).toEqual([]);
  });

  test('has four surprises, from once in ten minutes to once in hours', () => {
    const rarities = SURPRISES.map((id) => theme.toons[0].activities[id].every);
    expect([Math.min(...rarities), Math.max(...rarities)]).toEqual([10, within(120, 300)]);
  });

  test('has credits and an icon', () => {
    const about = readAbout(folder);
    expect(about.license).toBe('MIT');
    expect(readImage(about.icon)).toMatchObject({ width: 128, height: 128 });
  });

  test('has one-character XPMs, each with a soft-edged PNG of twice the size', () => {
    const sheets = readdirSync(folder).filter((name) => name.endsWith('.xpm'));
    expect(sheets.length).toBeGreaterThan(12);
    for (const name of sheets) {
      const { width, height } = readImage(join(folder, name));
      const double = readImage(join(folder, name.replace('.xpm', '@2x.png')));
      expect(readFileSync(join(folder, name), 'latin1'), name).toMatch(/^"\d+ \d+ \d+ 1",$/m);
      expect([double.width, double.height], name).toEqual([2 * width, 2 * height]);
      expect(
        double.pixels.some((value, at) => at % 4 === 3 && value > 0 && value < 255),
        name,
      ).toBe(true);
    }
  });

  describe.each(art.toons)('$name', (toonArt) => {
    const toon = theme.toons.find(({ name }) => name === toonArt.name);
    const { temper } = toon;
    const activities = rowsOf(toon);
    const partsOf = (name: string) => {
      const { frames, intro = 0, outro = 0, loop } = activities[name];
      return { cycle: frames - intro - outro, intro, outro, loop };
    };

    test('has every activity, and at least three actions', () => {
      const missing = ACTIVITY_NAMES.filter((name) => !activities[name]);
      expect(missing).toEqual([]);
    });

    test('stands on a body that is narrower than its picture, and stays put when it turns', () => {
      const { walker, faller, tumbler } = activities;
      expect(walker.body.width / walker.width).toEqual(within(0.55, 0.8));
      expect([faller.body.width, tumbler.body.width]).toEqual([
        walker.body.width,
        walker.body.width,
      ]);
      for (const [id, { anchor }] of Object.entries(toonArt.activities)) {
        const { body, width, height } = activities[id];
        if (anchor === 'floor')
          expect([2 * body.x + body.width, body.y + body.height], id).toEqual([width, height]);
      }
    });

    test('has the temper of its kind', () => {
      expect(temper).toBe({ Turtles: 'shy', Cats: 'playful' }[art.folder] ?? 'jumpy');
    });

    test.each(NEW_ACTIVITY_NAMES)('faces both ways as %s', (name) => {
      expect(activities[name].directions).toBe(2);
    });

    test('times its reactions as the engine plays them', () => {
      expect(partsOf('jumper')).toMatchObject({
        intro: within(2, 4),
        cycle: within(5, 7),
        outro: within(2, 4),
      });
      expect(partsOf('sitter')).toMatchObject({ intro: within(2, 6), loop: -4 });
      expect(partsOf('greeter')).toMatchObject({ cycle: within(18, 22), loop: 1 });
      expect(partsOf('watcher')).toMatchObject({
        intro: within(2, 4),
        cycle: within(10, 16),
        loop: 0,
      });
      expect(partsOf('startled')).toMatchObject(
        temper === 'shy' ? { intro: within(2, 8), outro: within(2, 8), loop: 0 } : { loop: 1 },
      );
      expect(partsOf('held')).toMatchObject({ intro: 0, cycle: within(10, 14) });
    });

    test('lies down to sleep, breathes, and has a stretch of its own', () => {
      expect(partsOf('sleeper')).toMatchObject({
        intro: within(4, 8),
        cycle: 4,
        outro: within(12, 18),
      });
    });

    test('has a way into and out of each fall and flight, and out of a tumble', () => {
      expect(partsOf('faller')).toMatchObject({ intro: within(3, 8), outro: within(5, 12) });
      expect(partsOf('floater').intro).toEqual(within(3, 8));
      expect(partsOf('tumbler').outro).toEqual(within(4, 20));
    });

    test('holds on to the ceiling in every frame', () => {
      const { hanger } = activities;
      const holds = times(hanger.frames, (frame) =>
        times(hanger.width, (x) => inked(hanger, frame, RIGHT, x, 0)).includes(true),
      );
      expect(holds).not.toContain(false);
    });

    test('has a way into every action that repeats', () => {
      const repeating = Object.keys(activities).filter(
        (name) => name.startsWith('action') && activities[name].loop !== 1,
      );
      expect(repeating.filter((name) => !activities[name].intro)).toEqual([]);
    });

    test.each(['jumper', 'greeter'])('is about as wide as a walker as a %s', (name) => {
      expect(activities[name].width - activities.walker.width).toEqual(within(-6, 6));
    });

    test('reaches to within a pixel of the toon that it greets', () => {
      const { greeter } = activities;
      const reaches = times(greeter.frames, (frame) =>
        times(greeter.height, (y) => inked(greeter, frame, RIGHT, greeter.width - 2, y)),
      );
      expect(reaches.flat()).toContain(true);
    });

    test('is under the pointer that holds it', () => {
      const { held } = activities;
      const [x, y] = [held.width >> 1, held.height >> 3];
      expect(times(held.frames, (frame) => inked(held, frame, RIGHT, x, y))).not.toContain(false);
    });

    test('keeps its feet on the floor and its hands on the wall', () => {
      const adrift = [];
      for (const [name, { anchor, leaps, sinks }] of Object.entries(toonArt.activities)) {
        const activity = activities[name];
        const contact = { floor: floorLine, wall: wallLine }[anchor];
        if (!contact) continue;
        const all = times(activity.frames, (frame) => frame);
        const comesDown = name.startsWith('action') || isNewActivity(name);
        const ends = comesDown ? [0, activity.frames - 1] : [0];
        for (const frame of leaps || sinks ? ends : all) {
          for (let row = 0; row < activity.directions; row++) {
            if (!contact(activity, frame, row).includes(true)) adrift.push(`${name} ${frame}`);
          }
        }
      }
      expect(adrift).toEqual([]);
    });

    // Wheels roll; only feet are planted.
    const gaits = { skateboarder: [], turtle: ['walker'] }[toonArt.name] ?? ['walker', 'runner'];
    test.each([...gaits, 'climber'])('does not slip as a %s', (name) => {
      const activity = activities[name];
      const [contact, by] =
        name === 'climber' ? [wallLine, activity.speed] : [floorLine, -activity.speed];
      const slips = times(activity.frames, (frame) => frame).filter((frame) => {
        const [before, after] = [frame, (frame + 1) % activity.frames].map((at) =>
          contact(activity, at, RIGHT),
        );
        return !printMoved(before, after, by);
      });
      expect(slips).toEqual([]);
    });
  });
});

test('the cats nap facing either way', () => {
  const { toons } = loadTheme(folderOf('Cats')).theme;
  expect(toons.map(({ activities }) => activities.action0.sheet.directions)).toEqual([2, 2]);
});

test('the normal penguin is the classic size and has every action that 2.2 knows', () => {
  const activities = rowsOf(loadTheme(folderOf('Penguins')).theme.toons[0]);
  expect(Object.keys(activities).sort()).toEqual(
    [...ACTIVITY_NAMES, ...SURPRISES, 'action3', 'action4', 'action5'].sort(),
  );
  expect(activities.walker.height).toBeGreaterThanOrEqual(30);
  expect(activities.walker.height).toBeLessThanOrEqual(36);
});
