import { expect, test, vi } from 'vitest';
import { CombinedSource } from '../../../src/app/combined-source.ts';
import { plainWindow } from '../../../src/platform/contracts/layout.ts';
import { monitorAt } from '../../support/headless-machine.ts';
import { rect, SCREEN } from '../../support/stage.ts';

const frame = rect(10, 10, 50, 50);
const [managed, popup, native] = [
  plainWindow(1, '', 'normal', frame),
  plainWindow(2, '', 'popup', frame),
  plainWindow(3, '', 'normal', frame),
];
const workArea = rect(0, 0, 800, 570);
const X11 = { monitors: [monitorAt(SCREEN, { name: 'X' })], windows: [popup, managed] };
const NATIVE = { monitors: [monitorAt(SCREEN, { workArea, scale: 2 })], windows: [native] };

const sourceOf = (...layouts) => ({ poll: () => layouts.shift() ?? null, close: vi.fn() });

test("the compositor's windows replace the server's for as long as it tells them", () => {
  const [base, compositor] = [sourceOf(X11), sourceOf(null, NATIVE)];
  const listener = { changed: vi.fn(), workspaceSwitched: vi.fn(), lost: vi.fn() };
  let nativeListener;
  const source = new CombinedSource(base, (own) => ((nativeListener = own), compositor), listener);
  expect(source.poll()).toBe(X11);
  expect(source.poll()).toEqual({
    monitors: [{ name: 'X', rect: SCREEN, workArea, scale: 1 }],
    windows: [native, popup],
  });
  expect(source.poll()).toBeNull();

  nativeListener.lost('it hung up');
  expect(listener.lost.mock.calls).toEqual([['it hung up']]);
  expect(listener.changed).toHaveBeenCalledOnce();
  expect([source.poll(), source.poll()]).toEqual([X11, null]);
  source.close();
  for (const each of [base, compositor]) expect(each.close).toHaveBeenCalledOnce();
});
