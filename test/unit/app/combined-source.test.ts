import { expect, test, vi } from 'vitest';
import { CombinedSource } from '../../../src/app/combined-source.ts';

const sourceOf = (layouts) => ({ poll: () => layouts.shift() ?? null, close: vi.fn() });

test("a compositor's windows count for as long as it tells them, and again once it is back", () => {
  const told = [];
  const [base, compositor] = [sourceOf(['base']), sourceOf(told)];
  const listener = { changed: vi.fn(), workspaceSwitched: vi.fn(), blinded: vi.fn() };
  let own;
  const open = (given) => ((own = given), compositor);
  const source = new CombinedSource(base, open, (...both) => both, listener);
  expect(source.poll()).toEqual(['base', undefined]);
  told.push('first');
  expect([source.poll(), source.poll()]).toEqual([['base', 'first'], null]);

  told.push('unread');
  own.lost('it hung up');
  expect(listener.changed).toHaveBeenCalledOnce();
  expect([source.poll(), source.poll()]).toEqual([['base', null], null]);
  expect(listener.blinded.mock.calls).toEqual([['it hung up']]);

  listener.workspaceSwitched.mockClear();
  told.push('second');
  expect(source.poll()).toEqual(['base', 'second']);
  expect(listener.blinded).toHaveBeenLastCalledWith(null);
  // The windows were there all along, and must squash nobody.
  expect(listener.workspaceSwitched).toHaveBeenCalledOnce();
  source.close();
  for (const each of [base, compositor]) expect(each.close).toHaveBeenCalledOnce();
});
