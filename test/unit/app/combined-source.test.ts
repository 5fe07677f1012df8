import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CombinedSource } from '../../../src/app/combined-source.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sourceOf = (layouts) => ({ poll: () => layouts.shift() ?? null, close: vi.fn() });

function combine() {
  const told = [];
  const [base, compositor] = [sourceOf(['base']), sourceOf(told)];
  const listener = { changed: vi.fn(), workspaceSwitched: vi.fn(), blinded: vi.fn() };
  let own;
  const open = (given) => ((own = given), compositor);
  const source = new CombinedSource(base, open, (...both) => both, listener);
  const tell = (layout) => (told.push(layout), own.changed());
  return { source, parts: [base, compositor], tell, listener, lose: own.lost };
}

test("a compositor's windows count for as long as it tells them, and again once it is back", () => {
  const { source, tell, listener, lose } = combine();
  expect(source.poll()).toEqual(['base', undefined]);
  tell('first');
  expect([source.poll(), source.poll()]).toEqual([['base', 'first'], null]);

  lose('it hung up');
  expect(listener.changed).toHaveBeenCalledTimes(2);
  expect([source.poll(), source.poll()]).toEqual([['base', null], null]);
  vi.runAllTimers();
  expect(listener.blinded.mock.calls).toEqual([['it hung up']]);

  listener.workspaceSwitched.mockClear();
  tell('second');
  expect(source.poll()).toEqual(['base', 'second']);
  expect(listener.blinded).toHaveBeenLastCalledWith(null);
  // The windows were there all along, and must squash nobody.
  expect(listener.workspaceSwitched).toHaveBeenCalledOnce();
});

test('a layout from before a loss is no recovery, and one from just after it is', () => {
  const { source, tell, listener, lose } = combine();
  tell('stale');
  lose('it hung up');
  expect(source.poll()).toEqual(['base', null]);

  lose('it is restarting');
  tell('fresh');
  expect(source.poll()).toEqual(['base', 'fresh']);
  vi.runAllTimers();
  expect(listener.blinded.mock.calls).toEqual([[null]]);
});

test('a loss just before the end is not told', () => {
  const { source, parts, listener, lose } = combine();
  lose('it hung up');
  source.close();
  vi.runAllTimers();
  expect(listener.blinded).not.toHaveBeenCalled();
  for (const each of parts) expect(each.close).toHaveBeenCalledOnce();
});
