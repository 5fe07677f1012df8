import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { UserWatch } from '../../../src/app/user-watch.ts';

const TICK = 100;

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

/** A user whose input is told as any desktop tells it: as activity, until a second after the last. */
class User {
  readonly watch = new UserWatch();
  private inputAt = -Infinity;

  /** Each gives the state at its end. */
  type = (seconds) => this.pass(seconds, 'key');
  point = (seconds) => this.pass(seconds, 'pointer');
  pause = (seconds) => this.pass(seconds, null);

  private pass(seconds, input) {
    for (let ticks = Math.round((1000 * seconds) / TICK); ticks > 0; ticks--) {
      if (input) this.inputAt = performance.now();
      const isActive = performance.now() - this.inputAt < 1000;
      this.watch.observe(isActive ? 'active' : 'idle', input === 'pointer');
      vi.advanceTimersByTime(TICK);
    }
    return this.watch.state;
  }
}

function settledUser() {
  const user = new User();
  user.pause(20);
  return user;
}

test('typing is work within a second and a half, until a long pause', () => {
  const user = settledUser();
  expect([user.type(1.5), user.pause(40), user.pause(7)]).toEqual(['working', 'working', 'around']);
});

test('typing straight after a move of the pointer is work within three seconds', () => {
  const user = settledUser();
  expect([user.point(2), user.type(2.7)]).toEqual(['around', 'working']);
});

test('one key is not work, but a reader who turns the page again is at work', () => {
  const user = settledUser();
  const turnPage = () => [user.type(0.1), user.pause(20)][1];
  expect([turnPage(), turnPage(), turnPage(), turnPage()]).toEqual([
    'around',
    'working',
    'working',
    'working',
  ]);
});

test('the pointer is not work, however it stops and starts, and does not keep work going', () => {
  const user = settledUser();
  const play = () => [0.2, 0.9, 1.1, 1.4, 3, 9].flatMap((gap) => [user.point(1), user.pause(gap)]);
  expect(play()).not.toContain('working');
  user.type(3);
  expect([play(), play(), play()].map((states) => states.at(-1))).toEqual([
    'working',
    'working',
    'around',
  ]);
});

test('a fresh start gets its entrance', () => {
  const user = new User();
  expect([user.type(12), user.type(2)]).toEqual(['around', 'working']);
});

test('the user is away after the chosen time with no input, and back at the first', () => {
  const user = settledUser();
  expect(user.pause(1000)).toBe('around');
  user.point(1);
  user.watch.awayAfterMs = 300_000;
  expect([user.pause(299), user.pause(2), user.type(0.1)]).toEqual(['around', 'away', 'around']);
});

test('it says when time alone will change the state', () => {
  const user = settledUser();
  expect(user.watch.dueWithin).toBe(Infinity);
  user.watch.awayAfterMs = 300_000;
  user.type(2);
  user.pause(2);
  for (const next of ['around', 'away']) {
    vi.advanceTimersByTime(user.watch.dueWithin - 2 * TICK);
    expect([user.pause(0.1) === next, user.pause(0.2)]).toEqual([false, next]);
  }
  expect(user.watch.dueWithin).toBe(Infinity);
});

test('time in which presence is not told counts as neither work nor absence', () => {
  const { watch } = settledUser();
  watch.awayAfterMs = 300_000;
  for (const before of ['active', 'idle'] as const) {
    watch.observe(before, false);
    vi.advanceTimersByTime(600_000);
    watch.observe('unknown', false);
    watch.observe('idle', false);
    expect(watch.state).toBe('around');
  }
});
