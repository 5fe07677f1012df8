import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { GnomePointer } from '../../../src/platform/sources/gnome/gnome-pointer.ts';

let pointer: GnomePointer;
let sent: string[];

beforeEach(() => {
  vi.useFakeTimers();
  sent = [];
  pointer = new GnomePointer((request) => sent.push(request));
  pointer.setTracked(true);
});
afterEach(() => void vi.useRealTimers());

function passFrames(count, eachFrame = () => {}) {
  for (let frame = 0; frame < count; frame++) {
    pointer.locate();
    eachFrame();
    vi.advanceTimersByTime(16);
  }
}

test('a pointer that rests, or an extension too old to tell, costs one request', () => {
  passFrames(600);
  expect([sent, pointer.locate()]).toEqual([['WatchPointer'], null]);
});

test('one that moves is asked for at every fourth frame', () => {
  passFrames(60, () => pointer.receive([3, 4]));
  expect([sent.length, pointer.locate()]).toEqual([15, { x: 3, y: 4 }]);
});

test('once untracked, the request is taken back and a late answer is dropped', () => {
  passFrames(1);
  pointer.setTracked(false);
  pointer.receive([3, 4]);
  passFrames(60);
  expect([sent, pointer.locate()]).toEqual([['WatchPointer', 'UnwatchPointer'], null]);
});

test('an extension that starts anew is asked again', () => {
  passFrames(10);
  pointer.startOver();
  passFrames(10);
  expect(sent).toEqual(['WatchPointer', 'UnwatchPointer', 'WatchPointer']);
});

test.each([[[]], [['3', 4]], [[3, 2 ** 30]]])('%j is no place', (body) => {
  pointer.receive([1, 2]);
  pointer.receive(body);
  expect(pointer.locate()).toBeNull();
});
