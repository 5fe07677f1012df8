import { expect, test } from 'vitest';
import { RecentChanges } from '../../../src/platform/x11/presenter/recent-changes.ts';
import { RectList } from '../../../src/platform/x11/protocol/rect-list.ts';
import { rect } from '../../support/stage.ts';

function paintAt(recent: RecentChanges, time: number, y: number): RectList {
  const dirty = new RectList();
  dirty.add(100, y, 20, 20);
  recent.addCornersTo(dirty, time);
  return dirty;
}

test("a faller's box reaches back over the last 300 to 600 ms of its way", () => {
  const recent = new RecentChanges();
  for (let time = 0; time < 3000; time += 10) {
    const { y, height } = paintAt(recent, time, time).bounds();
    expect(y + height).toBe(time + 20);
    expect(time - y).toSatisfy((reach) => reach >= Math.min(time, 300) && reach < 600);
  }
});

test('a frame after a long rest still covers the one before it', () => {
  const recent = new RecentChanges();
  paintAt(recent, 0, 0);
  expect(paintAt(recent, 60_000, 500).bounds()).toEqual(rect(100, 0, 20, 520));
});

test('a toon that stays in its place costs nothing more', () => {
  const recent = new RecentChanges();
  expect([0, 60, 400].map((time) => paintAt(recent, time, 50).count)).toEqual([1, 1, 1]);
});
