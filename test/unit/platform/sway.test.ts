import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { encodeMessage, MessageType } from '../../../src/platform/sources/sway/ipc.ts';
import { openSource } from '../../../src/platform/sources/sway/sway-source.ts';
import { until } from '../../support/processes.ts';
import { rect, SCREEN } from '../../support/stage.ts';

const node = (own) => ({
  id: 0,
  name: null,
  rect: SCREEN,
  deco_rect: rect(0, 0, 0, 0),
  nodes: [],
  floating_nodes: [],
  ...own,
});
const shown = node({
  name: '1',
  rect: rect(0, 0, 800, 575),
  nodes: [node({ nodes: [node({ id: 5, visible: true }), node({ id: 6, visible: false })] })],
  floating_nodes: [
    node({ id: 7, visible: true, rect: rect(50, 120, 200, 100), deco_rect: rect(0, 0, 200, 20) }),
  ],
});
const elsewhere = node({ name: '2', nodes: [node({ id: 8, visible: false })] });
const TREE = node({
  nodes: [
    node({ id: 2, name: 'DP-1', scale: 2, current_workspace: '1', nodes: [elsewhere, shown] }),
  ],
});

function connectTo(answer) {
  const folder = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
  const server = createServer((socket) => answer(socket.resume().on('error', () => {}))).listen(
    join(folder, 'sway'),
  );
  const listener = { changed: vi.fn(), workspaceSwitched: vi.fn(), lost: vi.fn() };
  const sway = openSource(listener, { SWAYSOCK: join(folder, 'sway') });
  onTestFinished(() => {
    sway.close();
    server.close();
    rmSync(folder, { recursive: true });
  });
  return { sway, listener };
}

test('a tree that comes in pieces gives the monitor, the tiles, the floating windows and the bar', async () => {
  const message = encodeMessage(MessageType.GetTree, JSON.stringify(TREE));
  const { sway } = connectTo(async (socket) => {
    for (const piece of [message.subarray(0, 9), message.subarray(9, 99), message.subarray(99)]) {
      socket.write(piece);
      await sleep(5);
    }
  });
  const { monitors, windows } = await until('the layout', () => sway.poll());
  expect(sway.poll()).toBeNull();
  expect(monitors).toEqual([{ name: 'DP-1', rect: SCREEN, workArea: shown.rect, scale: 2 }]);
  expect(windows).toMatchObject([
    { id: 5, fillsItsPlace: true },
    { id: 7, fillsItsPlace: false, frame: rect(50, 100, 200, 120) },
    { role: 'panel', frame: rect(0, 575, 800, 25) },
  ]);
});

const treeOf = (text) => encodeMessage(MessageType.GetTree, text);

test.each([
  ['speaks another protocol', 'HTTP/1.1 400 Bad Request', 'does not speak sway-ipc'],
  ['sends no tree', treeOf('{}'), 'malformed'],
  ['sends no JSON', treeOf('{"name": "a title'), '(its tree is malformed)'],
  [
    'sends a word for a number',
    treeOf(JSON.stringify(TREE).replace('"x":50', '"x":"left"')),
    'malformed',
  ],
  ['sends too much', treeOf(' '.repeat(8 << 20)), 'over 8 MB'],
  ['hangs up', '', 'closed its socket'],
])('a socket that %s is given up, with one report', async (_, bytes, reason) => {
  const { sway, listener } = connectTo((socket) => socket.end(bytes));
  await until('the report', () => listener.lost.mock.calls.length);
  await sleep(20);
  expect(listener.lost.mock.calls).toEqual([[expect.stringContaining(reason), true]]);
  expect(sway.poll()).toBeNull();
});
