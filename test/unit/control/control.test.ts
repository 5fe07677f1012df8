import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createConnection } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { packageRoot } from '../../../src/common/package-root.ts';
import { UserError } from '../../../src/common/user-error.ts';
import { Controller } from '../../../src/controls/controller.ts';
import {
  ControlConnection,
  fetchStatus,
  sendRequest,
  stopAll,
} from '../../../src/controls/socket/client.ts';
import { chooseDisplays } from '../../../src/controls/socket/displays.ts';
import { listen } from '../../../src/controls/socket/listen.ts';
import { serve } from '../../../src/controls/socket/server.ts';
import { socketName, socketStems } from '../../../src/controls/socket/socket-paths.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';

let folder, env, listeners;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'xp-'));
  env = { DISPLAY: 'test:7', XDG_RUNTIME_DIR: join(folder, 'run'), TMPDIR: join(folder, 'tmp') };
  fs.mkdirSync(env.XDG_RUNTIME_DIR);
  fs.mkdirSync(env.TMPDIR);
  listeners = new Set();
});
afterEach(() => {
  for (const listener of listeners) listener.close();
  fs.rmSync(folder, { recursive: true });
});

async function start(presenter = 'first', { display, ...overrides } = {}) {
  let paused = false;
  const app = {
    preload: vi.fn(async () => {}),
    configure: vi.fn(),
    setPaused: (value) => (paused = value),
    stop: vi.fn(() => listeners.delete(listener) && listener.close()),
    notice: null,
    status: () => ({
      presenter,
      paused,
      notice: app.notice,
      effective: {},
      obstacles: [],
      toons: [],
    }),
  };
  const file = { remember: vi.fn() };
  const source = { searchPath: [join(packageRoot(), 'themes')], seed: 1 };
  const themes = { folders: ['/first/choice'], fallback: null };
  const controller = new Controller(app, DEFAULT_SETTINGS, themes, source, file);
  const menu = { open: async () => {}, follow: async () => {} };
  const own = { ...env, ...overrides };
  const listener = await serve(chooseDisplays(display, own), own, controller, menu);
  listeners.add(listener);
  return { app, file, path: listener.path };
}

const set = (key, ...values) => sendRequest({ command: 'set', key, values }, env);

function leaveStaleSocket(path) {
  const dieListening = `require('net').createServer().listen(process.argv[1], () => process.kill(process.pid, 9))`;
  spawnSync(process.execPath, ['-e', dieListening, path]);
}

async function exchange(path, bytes) {
  const replies = await text(createConnection(path).end(bytes));
  return replies
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

describe('the socket', () => {
  test('is for its user alone, even in a folder that was left open', async () => {
    fs.mkdirSync(join(env.XDG_RUNTIME_DIR, 'xpenguins'), { mode: 0o755 });
    const { path } = await start();
    expect(path).toBe(join(env.XDG_RUNTIME_DIR, 'xpenguins/display-test_7.sock'));
    expect([path, dirname(path)].map((name) => fs.statSync(name).mode & 0o777)).toEqual([
      0o600, 0o700,
    ]);
  });

  test('has one name for each display', () => {
    const nameOf = (x11) => socketName(socketStems({ x11 }, env)[0], 1);
    const names = (...displays) => new Set(displays.map(nameOf));
    expect(names(':0', ':0.0', ':0.1', 'unix:0')).toEqual(new Set(['display-0.sock']));
    expect(names(':1', ':10', 'a.b:1', 'a.c:1.0').size).toBe(4);
    expect(nameOf('../../x:0')).not.toContain('/');
  });

  test('is found in the temporary folder when the runtime folder is unusable', async () => {
    const { path } = await start('first', { XDG_RUNTIME_DIR: join(folder, 'gone') });
    expect(dirname(path)).toBe(join(env.TMPDIR, `xpenguins-${process.getuid()}`));
    expect((await fetchStatus(env)).presenter).toBe('first');
  });

  test('is not put behind a planted symlink', async () => {
    fs.symlinkSync(folder, join(env.XDG_RUNTIME_DIR, 'xpenguins'));
    fs.symlinkSync(folder, join(env.TMPDIR, `xpenguins-${process.getuid()}`));
    await expect(start()).rejects.toThrow(/point XDG_RUNTIME_DIR at a folder of your own/);
  });

  test('works at a path too long for a socket address, and is removed', async () => {
    env.XDG_RUNTIME_DIR = join(folder, 'long'.repeat(50));
    fs.mkdirSync(env.XDG_RUNTIME_DIR);
    const { path } = await start();
    expect(fs.statSync(path).isSocket()).toBe(true);
    expect(await stopAll({ x11: env.DISPLAY }, env)).toBe(1);
    expect(fs.readdirSync(dirname(path))).toEqual([]);
  });

  test('replaces a stale one', async () => {
    const { path, app } = await start();
    app.stop();
    leaveStaleSocket(path);
    expect(fs.statSync(path).isSocket()).toBe(true);
    await expect(fetchStatus(env)).rejects.toThrow(/no toons are running on display test:7/);
    expect((await start('second')).path).toBe(path);
    expect((await fetchStatus(env)).presenter).toBe('second');
  });

  test('reaches the first instance, then the next; stopping all spares other displays', async () => {
    const first = await start();
    await start('second');
    await start('third');
    const elsewhere = await start('elsewhere', { display: 'test:70' });
    expect((await fetchStatus(env)).presenter).toBe('first');
    first.app.stop();
    expect((await fetchStatus(env)).presenter).toBe('second');
    expect(await stopAll({ x11: 'test:7.0' }, env)).toBe(2);
    expect(elsewhere.app.stop).not.toHaveBeenCalled();
  });

  test('instances that start together each get one', async () => {
    const started = await Promise.all([start(), start(), start()]);
    expect(new Set(started.map(({ path }) => path)).size).toBe(3);
  });
});

describe('in a Wayland session', () => {
  beforeEach(() => Object.assign(env, { DISPLAY: ':0', WAYLAND_DISPLAY: 'wayland-1' }));
  const sockets = () => fs.readdirSync(join(env.XDG_RUNTIME_DIR, 'xpenguins')).sort();
  const reached = async (own) => (await fetchStatus({ ...env, ...own })).presenter;
  const stopFrom = (own, given?) => stopAll(chooseDisplays(given, { ...env, ...own }), env);

  test('either display finds the toons, and Wayland by name or by path', async () => {
    await start();
    expect(sockets()).toEqual(['display-0.sock', 'wayland-1.sock']);
    const path = join(env.XDG_RUNTIME_DIR, 'wayland-1');
    for (const own of [{ WAYLAND_DISPLAY: '' }, { DISPLAY: '' }]) {
      expect(await reached(own)).toBe('first');
    }
    expect(await reached({ DISPLAY: undefined, WAYLAND_DISPLAY: path })).toBe('first');
    await expect(reached({ DISPLAY: '', WAYLAND_DISPLAY: '/elsewhere/wayland-1' })).rejects.toThrow(
      'no toons are running on display /elsewhere/wayland-1;',
    );
    await expect(reached({ DISPLAY: '', WAYLAND_DISPLAY: '' })).rejects.toThrow('no display');
  });

  test.each([
    ['both displays', {}, undefined, 4],
    ['no DISPLAY', { DISPLAY: '' }, undefined, 3],
    ['--display', {}, ':0', 3],
  ])('a client with %s stops each of its instances once', async (_, own, given, count) => {
    const all = await Promise.all([
      start(),
      start(),
      start('no X', { DISPLAY: '' }),
      start('only X', { display: ':0' }),
    ]);
    expect(await stopFrom(own, given)).toBe(count);
    expect(all.filter(({ app }) => app.stop.mock.calls.length > 0)).toHaveLength(count);
    expect(sockets()).toHaveLength(4 - count);
  });

  test('the toons of a nested X server and those of the desktop are kept apart', async () => {
    const nested = { DISPLAY: ':5' };
    await start('nested', nested);
    await start('desktop');
    expect([await reached({}), await reached(nested)]).toEqual(['desktop', 'nested']);
    expect([await stopFrom(nested), await stopFrom(nested)]).toEqual([1, 0]);
    await expect(reached(nested)).rejects.toThrow('no toons are running on display :5;');
    expect(await reached({ DISPLAY: '' })).toBe('desktop');
  });

  test('both names of a stale socket are replaced, each by whoever needs it', async () => {
    const { path, app } = await start();
    app.stop();
    leaveStaleSocket(path);
    fs.linkSync(path, join(dirname(path), 'wayland-1.sock'));
    await start('only X', { display: ':0' });
    await expect(reached({ DISPLAY: '' })).rejects.toThrow('no toons are running');
    await start('both');
    expect(sockets()).toEqual(['display-0+2.sock', 'display-0.sock', 'wayland-1.sock']);
    expect(await reached({ DISPLAY: '' })).toBe('both');
    expect(await stopFrom({})).toBe(2);
  });
});

describe('set', () => {
  test.each([
    [['penguins', '20'], { penguins: 20 }],
    [['penguins', 'auto'], { penguins: null }],
    [['no-blood'], { blood: false }],
    [['no-blood', 'false'], { blood: true }],
    [['solid-backdrops', 'on'], { solidBackdrops: true }],
    [['nice', '1', '2'], { nice: [1, 2] }],
  ])('%j applies and is remembered, with the same themes', async (words, changes) => {
    const { app, file } = await start();
    await set(...words);
    expect(app.configure).toHaveBeenCalledWith(
      { ...DEFAULT_SETTINGS, ...changes },
      { folders: ['/first/choice'], fallback: null },
    );
    expect(file.remember).toHaveBeenCalledWith(changes);
  });

  test.each([
    [['pinguins', '2'], /did you mean penguins/],
    [['penguins', 'many'], /penguins cannot be "many"/],
    [['penguins'], /penguins needs a value/],
    [['seed', '2'], /cannot change while the toons run/],
    [['theme', 'Pinguins'], /did you mean "Penguins"/],
    [['__proto__', '1'], /unknown setting/],
  ])('%j is refused', async (words, message) => {
    const { app } = await start();
    await expect(set(...words)).rejects.toThrow(message);
    expect(app.configure).not.toHaveBeenCalled();
  });

  test('what the app refuses is neither kept nor remembered', async () => {
    const { app, file } = await start();
    app.configure.mockImplementation(() => {
      throw new UserError('too big');
    });
    await expect(set('scale', '8')).rejects.toMatchObject({ message: 'too big', status: 2 });
    expect((await fetchStatus(env)).settings.scale).toBeNull();
    expect(file.remember).not.toHaveBeenCalled();
  });

  test('reaches watchers, as does a pause', async () => {
    const watcher = await ControlConnection.open((await start()).path);
    const seen = [];
    watcher.onState = ({ settings, paused }) => seen.push([settings.lift, paused]);
    await watcher.request({ command: 'watch' });
    await set('lift', '4');
    await sendRequest({ command: 'pause' }, env);
    await watcher.request({ command: 'defaults' });
    expect(seen).toEqual([
      [0, false],
      [4, false],
      [4, true],
      [0, true],
    ]);
  });
});

test('watchers hear of a notice as it comes and goes', async () => {
  const { app, path } = await start();
  const watcher = await ControlConnection.open(path);
  const seen = [];
  watcher.onState = ({ notice }) => seen.push(notice);
  await watcher.request({ command: 'watch' });
  for (const notice of ['no windows are seen', null]) {
    app.notice = notice;
    app.onDesktopChange();
  }
  await watcher.request({ command: 'status' });
  expect(seen).toEqual([null, 'no windows are seen', null]);
});

describe('among more clients than there is room for', () => {
  test.each(['idle', 'watching'])(
    '%s ones shut out neither a command nor the menu',
    async (kind) => {
      const { path, app } = await start();
      const menu = await ControlConnection.open(path);
      await menu.request({ command: 'watch' });
      const crowd = [];
      while (crowd.length < 200) {
        crowd.push(await ControlConnection.open(path));
        if (kind === 'watching') await crowd.at(-1).request({ command: 'watch' });
      }
      await Promise.race(crowd.map(({ closed }) => closed));
      await set('lift', '4');
      expect(await menu.request({ command: 'status' })).toMatchObject({ settings: { lift: 4 } });
      expect(await stopAll({ x11: env.DISPLAY }, env)).toBe(1);
      expect(app.stop).toHaveBeenCalledOnce();
    },
  );

  test('toons that hang up, as those of release 4.0.0 do, are not taken to have obeyed', async () => {
    listeners.add(await listen({ x11: env.DISPLAY }, env, (socket) => socket.destroy()));
    await expect(stopAll({ x11: env.DISPLAY }, env)).rejects.toThrow(/hung up .* still run/);
    await expect(sendRequest({ command: 'pause' }, env)).rejects.toThrow('hung up');
  });
});

test.each(['menu', 'pause', 'toggle', 'defaults'])(
  'toons that are leaving refuse %s',
  async (command) => {
    (await start()).app.stop.mockImplementation(() => {});
    await sendRequest({ command: 'stop' }, env);
    await expect(sendRequest({ command }, env)).rejects.toThrow('already leaving');
  },
);

describe('bad messages', () => {
  test.each([
    ['stop', /one line of JSON/],
    ['\x00\xff', /one line of JSON/],
    ['null', /"command" must be one of/],
    ['{"command":"toString"}', /"command" must be one of/],
    ['{"command":"set","key":"lift","values":[[]]}', /set needs "key"/],
    [`{"command":"stop","padding":"${'x'.repeat(3_000_000)}"}`, /at most 65536 bytes/],
  ])('number %# gets an error, and the next request an answer', async (message, error) => {
    const { path, app } = await start();
    expect(await exchange(path, `${message}\n{"command":"status"}`)).toMatchObject([
      { ok: false, error: expect.stringMatching(error) },
      { ok: true, result: { presenter: 'first' } },
    ]);
    expect(app.stop).not.toHaveBeenCalled();
  });

  test('a client that stalls or hangs up holds nobody else up', async () => {
    const { path } = await start();
    const [stalled, rude] = [createConnection(path), createConnection(path)];
    stalled.on('error', () => {}).write('{"command":');
    rude.write('{"command":"status"}\n'.repeat(1000), () => rude.destroy());
    await once(rude, 'close');
    expect((await fetchStatus(env)).presenter).toBe('first');
    stalled.destroy();
  });
});
