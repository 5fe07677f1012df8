import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openSource } from '../../../src/platform/sources/hyprland/hyprland-source.ts';
import { until } from '../../support/processes.ts';
import {
  hyprClient,
  HyprlandStandIn,
  hyprMonitor,
  workspace,
} from '../../support/wayland/hyprland.ts';

const STEP_MS = 50;
let folder, hyprland, listener, source;

beforeEach(() => {
  // The clock moves only when a test says so.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  folder = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
  hyprland = new HyprlandStandIn(join(folder, 'hypr/abc'));
  listener = { changed: vi.fn(), workspaceSwitched: vi.fn(), lost: vi.fn() };
});
afterEach(() => {
  source.close();
  hyprland.close();
  rmSync(folder, { recursive: true });
  vi.useRealTimers();
});

function open(signature = 'abc') {
  source = openSource(listener, {
    XDG_RUNTIME_DIR: folder,
    HYPRLAND_INSTANCE_SIGNATURE: signature,
  });
}
const nextLayout = () => until('a layout', () => source.poll());
const loss = () => until('the loss', () => listener.lost.mock.lastCall?.[0]);
const labels = ({ windows }) => windows.map(({ label }) => label);

/** Polls as the toons do, and gives the number of questions. Each has a deadline until it is answered. */
async function questionsIn(milliseconds, step = STEP_MS) {
  const before = hyprland.requests.length;
  for (let passed = 0; passed < milliseconds; passed += step) {
    vi.advanceTimersByTime(step);
    source.poll();
    await until('the answer', () => vi.getTimerCount() === 0);
  }
  return hyprland.requests.length - before;
}

test.each([false, true])(
  'it tells the layout, and follows events (old version: %s)',
  async (isOld) => {
    Object.assign(hyprland, { isOld, clients: [hyprClient('first')] });
    open();
    expect(await nextLayout()).toMatchObject({
      monitors: [{ name: 'DP-1' }],
      windows: [{ label: 'first', frame: { y: 398 } }],
      isCovered: false,
    });
    hyprland.clients = [];
    hyprland.emit('closewindow>>55d0');
    await until('the news', () => listener.changed.mock.calls.length === 2);
    expect(labels(source.poll())).toEqual([]);
    expect(listener.workspaceSwitched).not.toHaveBeenCalled();
  },
);

test('it finds the sockets of an older version, under /tmp', async () => {
  const made = mkdirSync('/tmp/hypr', { recursive: true });
  const own = mkdtempSync('/tmp/hypr/xpenguins-test-');
  const older = new HyprlandStandIn(own);
  onTestFinished(() => {
    older.close();
    rmSync(made ?? own, { recursive: true });
  });
  older.clients = [hyprClient('older')];
  open(basename(own));
  expect(labels(await nextLayout())).toEqual(['older']);
});

test('a request is written in the same breath as its connection, and nothing stays open', async () => {
  open();
  source.close();
  await until('the request', () => hyprland.requests.length === 1 && hyprland.connections === 0);
  expect([listener.changed.mock.calls, listener.lost.mock.calls]).toEqual([[], []]);
});

test.each([
  { activeWorkspace: workspace(2) },
  { specialWorkspace: workspace(2, 'special:special') },
])('a switch to %o is told before its windows, even ahead of its event', async (own) => {
  hyprland.clients = [hyprClient('here'), hyprClient('there', { workspace: workspace(2) })];
  open();
  await nextLayout();
  hyprland.monitors = [hyprMonitor(own)];
  vi.advanceTimersByTime(STEP_MS);
  expect(labels(await nextLayout())).toContain('there');
  const [switched] = listener.workspaceSwitched.mock.invocationCallOrder;
  expect(switched).toBeLessThan(listener.changed.mock.invocationCallOrder[1]);
});

test('an event that overtakes an answer brings another question', async () => {
  const { respond } = hyprland;
  hyprland.respond = async (socket, reply) => {
    Object.assign(hyprland, { respond, clients: [hyprClient('late')] });
    const subscriber = await until('the subscriber', () => [...hyprland.subscribers][0]);
    subscriber.write('openwindow>>1,1,late,late\n', () => respond(socket, reply));
  };
  open();
  await until('the window', () => labels(source.poll()).includes('late'));
});

test('it tells where the pointer is', async () => {
  hyprland.cursor = { x: -20, y: 300 };
  open();
  source.pointer.setTracked(true);
  expect(await until('the place', () => source.pointer.locate())).toEqual(hyprland.cursor);
});

describe('at rest', () => {
  test.each([
    ['no window', [], 0],
    ['a fullscreen window', [hyprClient('a'), hyprClient('film', { fullscreen: 2 })], 0],
    ['tiles', [hyprClient('a', { floating: false })], 2],
    ['a floating window', [hyprClient('a')], 20],
    ['a window that stays invisible', [hyprClient('a', { visible: false })], 2],
  ])('with %s, it is asked as seldom as can be', async (_, clients, questions) => {
    hyprland.clients = clients;
    open();
    await nextLayout();
    await questionsIn(1000);
    expect(await questionsIn(4000)).toBe(questions);
    expect(listener.changed).toHaveBeenCalledOnce();
  });

  test('a move is seen with no event, and then it is asked at every step', async () => {
    hyprland.clients = [hyprClient('a')];
    open();
    await nextLayout();
    await questionsIn(1000);
    hyprland.clients[0].at = [300, 300];
    await questionsIn(200);
    expect(listener.changed).toHaveBeenCalledTimes(2);
    expect(await questionsIn(10 * STEP_MS)).toBe(10);
  });

  test.each([
    [16, 30],
    [8, 30],
  ])('in a drag, polls that are %i ms apart bring %i questions in 480 ms', async (step, count) => {
    hyprland.clients = [hyprClient('a')];
    open();
    await nextLayout();
    expect(await questionsIn(480, step)).toBe(count);
  });

  test('new titles bring no question', async () => {
    open();
    await nextLayout();
    const retitle = [
      'windowtitle>>a1',
      `windowtitlev2>>a1,${'x'.repeat(200_000)}`,
      'activewindow>>foot,x',
      'activewindowv2>>a1',
    ];
    hyprland.emit(...retitle);
    await until('a question about the focus', () => hyprland.requests.length === 2);
    await questionsIn(STEP_MS);
    hyprland.emit(...retitle);
    // The end of the stream shows that all before it was read.
    for (const socket of hyprland.subscribers) socket.end();
    await loss();
    await until('the sockets to close', () => hyprland.connections === 0);
    expect(hyprland.requests).toHaveLength(2);
  });

  test.each([
    ['a tile', { floating: false }],
    ['a floating window', {}],
    ['a film', { fullscreen: 2 }],
  ])('%s that is invisible as it starts to fade in is seen at the next step', async (_, own) => {
    open();
    await nextLayout();
    hyprland.clients = [hyprClient('a', { ...own, visible: false })];
    hyprland.emit('openwindow>>1,1,a,a');
    expect(labels(await nextLayout())).toEqual([]);
    hyprland.clients[0].visible = true;
    vi.advanceTimersByTime(STEP_MS);
    expect(labels(await nextLayout())).toEqual(['a']);
  });

  test('a lock covers the layout, and its end is seen with no event and no poll', async () => {
    hyprland.isLocked = true;
    open();
    expect((await nextLayout()).isCovered).toBe(true);
    hyprland.isLocked = false;
    vi.advanceTimersByTime(2000);
    await until('the news', () => listener.changed.mock.calls.length === 2);
    expect(source.poll().isCovered).toBe(false);
  });
});

describe('a Hyprland that', () => {
  test('is not there is lost for good, and not asked again', async () => {
    open('stale');
    expect(await loss()).toMatch(/^cannot use Hyprland's socket \(connect ENOENT .*stale/);
    await questionsIn(5000);
    expect(listener.lost.mock.calls).toEqual([[expect.any(String), true]]);
  });

  test('drops its listener is lost for good, and nothing stays open', async () => {
    hyprland.clients = [hyprClient('a')];
    open();
    await nextLayout();
    for (const socket of hyprland.subscribers) socket.destroy();
    await loss();
    expect(await questionsIn(5000)).toBe(0);
    expect(listener.lost.mock.calls).toEqual([['Hyprland closed its socket', true]]);
    await until('the sockets to close', () => hyprland.connections === 0);
  });

  test('is silent is asked no more, until its answer mends it', async () => {
    let answer;
    hyprland.respond = (socket, reply) => (answer = () => socket.end(reply));
    open();
    await until('the question', () => answer);
    vi.advanceTimersByTime(5000);
    expect(await loss()).toBe('Hyprland does not answer on its socket');
    expect(await questionsIn(10_000)).toBe(0);
    answer();
    await nextLayout();
  });

  test.each([
    ['nothing', () => '', 'malformed'],
    ['a refusal', () => 'unknown request', 'malformed'],
    ['half a reply', (reply) => reply.slice(0, reply.indexOf('title ]')), 'malformed'],
    ['a word for a place', (reply) => reply.replace(/\b400\b/, '"low"'), 'malformed'],
    ['a place out of all bounds', (reply) => reply.replace(/\b400\b/, '1e300'), 'malformed'],
    ['a scale of 0', (reply) => reply.replace('"scale": 1', '"scale": 0'), 'malformed'],
    ['deep nesting', () => '['.repeat(100_000) + ']'.repeat(100_000), 'malformed'],
    ['too much', (reply) => reply + ' '.repeat(4 << 20), 'over 4 MB'],
  ])('sends %s is told once, and may recover', async (_, spoil, reason) => {
    const { respond } = hyprland;
    hyprland.clients = [hyprClient('a')];
    hyprland.respond = (socket, reply) => respond(socket, spoil(reply));
    open();
    expect(await loss()).toContain(reason);
    expect(await questionsIn(2000)).toBe(1);
    expect([listener.lost.mock.calls.length, source.poll()]).toEqual([1, null]);
    hyprland.respond = respond;
    vi.advanceTimersByTime(2000);
    expect(labels(await nextLayout())).toEqual(['a']);
  });
});
