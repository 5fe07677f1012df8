// The rule, as one check: outside the toons' own pixels, the screen and the pointer behave exactly
// as they do without us.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { bottom, right, subtract, type Rect } from '../../src/common/geometry.ts';
import { ALL_COLOURS, BLOCK, COLOURS } from './blocks-theme.ts';
import type { Desk } from './desk.ts';
import { GtkWindow } from './gtk-window.ts';
import { until } from './processes.ts';
import type { Screenshot } from './screenshot.ts';

const TARGET_COLOUR = 0xe0a060;

/** A ring, so that a box round a toon, or a blur behind one, would show. */
function ringXpm(): string {
  const edge = '#'.repeat(BLOCK);
  const middle = Array<string>(BLOCK - 2).fill(`#${'.'.repeat(BLOCK - 2)}#`);
  const colours = ['. c None', `# c #${COLOURS.walker.toString(16).padStart(6, '0')}`];
  const lines = [`${BLOCK} ${BLOCK} 2 1`, ...colours, edge, ...middle, edge];
  return `/* XPM */\nstatic char *ring[] = {\n${lines.map((line) => `"${line}"`).join(',\n')}\n};\n`;
}

export class HarmCheck {
  private constructor(
    private readonly desk: Desk,
    private readonly target: GtkWindow,
    /** Where the window to click is. */
    readonly face: Rect,
  ) {}

  /** Before the toons start. */
  static async prepare(desk: Desk): Promise<HarmCheck> {
    writeFileSync(join(desk.session.home, '.xpenguins/themes/Blocks/walker.xpm'), ringXpm());
    const target = await GtkWindow.open(desk, { title: 'target', colour: TARGET_COLOUR });
    return new HarmCheck(desk, target, target.bounds);
  }

  /** Ends the toons, to see the screen without them. Only `clocks` may differ. */
  async expectNoHarm(clocks: readonly Rect[] = []): Promise<void> {
    const { desk } = this;
    await desk.landed();
    await this.expectClicksToArrive();
    await desk.tell('pause');
    await desk.see('toons', (shot) => shot.count(COLOURS.walker));
    const withUs = await desk.settled();
    desk.toons.child.kill('SIGINT');
    expect(await desk.toons.exited).toBe(0);
    const without = await desk.settled();

    expect(withUs.count(COLOURS.walker)).toBeGreaterThan(0);
    expect(ALL_COLOURS.filter((colour) => without.count(colour) > 0)).toEqual([]);
    expect(without.count(TARGET_COLOUR)).toBeGreaterThan(70_000);
    expect(spoiltPixels(withUs, without, clocks)).toBe(0);
  }

  async expectClicksToArrive(): Promise<void> {
    const { desk, face } = this;
    const middle = face.y + (face.height >> 1);
    for (const x of [face.x + 40, face.x + (face.width >> 1), right(face) - 40]) {
      const before = this.clicks;
      // GNOME lets a click through an overlay until the pointer has left the window.
      desk.session.run('xdotool', 'mousemove', 2, bottom(face) - 10, 'sleep', 0.05);
      desk.click(x, middle);
      await until(`the click at ${x}`, () => this.clicks > before, 10_000);
    }
  }

  get clicks(): number {
    return this.target.clicks;
  }
}

export function spoiltPixels(
  withUs: Screenshot,
  without: Screenshot,
  clocks: readonly Rect[],
): number {
  const screen = { x: 0, y: 0, width: withUs.width, height: withUs.height };
  return subtract([screen], clocks)
    .map((part) => withUs.differences(without, ALL_COLOURS, part))
    .reduce((sum, count) => sum + count);
}
