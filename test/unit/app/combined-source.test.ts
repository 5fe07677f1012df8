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

test("the pointer is the compositor's, in the joined pixels, and else the drawing server's", () => {
  const zoomed = (zoom) => ({ monitors: [], windows: [], zoom });
  const bases = [zoomed(2)];
  const seen = { x: 10, y: 20 };
  const pointer = { setTracked: vi.fn(), locate: () => seen };
  let own;
  const open = (given) => ((own = given), { ...sourceOf([zoomed(1)]), pointer });
  const listener = { changed() {}, workspaceSwitched() {}, blinded() {} };
  const source = new CombinedSource(sourceOf(bases), open, (base) => base, listener);
  const server = { take: () => [], setTracked: vi.fn(), locate: () => ({ x: 1, y: 1 }) };
  const joined = source.extendPointer(server);

  joined.setTracked(true);
  for (const each of [pointer, server]) expect(each.setTracked.mock.calls).toEqual([[true]]);
  const places = [() => {}, () => bases.push(zoomed(3)), () => own.lost('it hung up')].map(
    (act) => (act(), source.poll(), joined.locate()),
  );
  expect(places).toEqual([
    { x: 20, y: 40 },
    { x: 30, y: 60 },
    { x: 1, y: 1 },
  ]);
});
