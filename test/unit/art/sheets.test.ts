// Checks the committed files, as the program's own loader reads them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { readImage } from '../../../src/assets/image.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { ACTIVITY_NAMES } from '../../../src/assets/theme.ts';
import { packageRoot } from '../../../src/common/package-root.ts';
import { times } from '../../../tools/art/drawing/shapes.ts';
import { THEMES } from '../../../tools/art/themes.ts';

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

describe.each(THEMES)('$folder', (art) => {
  const folder = folderOf(art.folder);
  const { theme } = loadTheme(folder);

  test.each([1, 2])('loads at scale %d with no warning', (scale) => {
    const loaded = loadTheme(folder, scale);
    expect(loaded.diagnostics).toEqual([]);
    expect(loaded.theme.toons.reduce((sum, toon) => sum + toon.number, 0)).toBe(8);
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
    const { activities } = theme.toons.find((toon) => toon.name === toonArt.name);

    test('has every activity, and at least three actions', () => {
      const missing = ACTIVITY_NAMES.filter(
        (name) => !activities[name] && !/action[3-6]/.test(name),
      );
      expect(missing).toEqual([]);
    });

    test('keeps its feet on the floor and its hands on the wall', () => {
      const adrift = [];
      for (const [name, { anchor, leaps, sinks }] of Object.entries(toonArt.activities)) {
        const activity = activities[name];
        const contact = { floor: floorLine, wall: wallLine }[anchor];
        if (!contact) continue;
        const all = times(activity.frames, (frame) => frame);
        const ends = name.startsWith('action') ? [0, activity.frames - 1] : [0];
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

test('the normal penguin is the classic size and has every action that 2.2 knows', () => {
  const { activities } = loadTheme(folderOf('Penguins')).theme.toons[0];
  expect(Object.keys(activities).sort()).toEqual(
    ACTIVITY_NAMES.filter((name) => name !== 'action6').sort(),
  );
  expect(activities.walker.height).toBeGreaterThanOrEqual(30);
  expect(activities.walker.height).toBeLessThanOrEqual(36);
});
