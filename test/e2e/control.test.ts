import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { sendRequest } from '../../src/controls/socket/client.ts';
import {
  addTheme,
  answering,
  attempt,
  invoke,
  settingsText,
  statusOf,
  STOP_PROGRAM,
  userThemes,
} from '../support/command-line.ts';
import { until } from '../support/processes.ts';
import { PROGRAM, Session } from '../support/session.ts';

let session: Session;
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

const DONE = { status: 0, stdout: '', stderr: '' };
const ctl = (...args) => invoke(session, 'ctl', ...args);
const sockets = () => readdirSync(join(session.env.XDG_RUNTIME_DIR, 'xpenguins'));

async function start(...args) {
  const toons = session.xpenguins('--nomenu', '-m', 20, ...args);
  await answering(session, toons);
  return toons;
}

test('status describes the toons, in JSON and in words', async () => {
  const toons = await start('-n', 3);
  await until('three toons', async () => (await statusOf(session)).toons.length === 3);
  const [number, string] = [expect.any(Number), expect.any(String)];
  const toon = {
    theme: 'Penguins',
    toon: string,
    activity: string,
    x: number,
    y: number,
    width: number,
    height: number,
  };
  expect(JSON.parse(ctl('status', '--json').stdout)).toMatchObject({
    presenter: 'root',
    settings: { penguins: 3, delay: 20 },
    obstacles: [],
    toons: [toon, toon, toon],
  });
  expect(ctl('status', '-d', `${session.display}.0`).stdout).toContain(
    `running (process ${toons.pid})`,
  );
});

test('set changes the running toons and is remembered', async () => {
  await start();
  expect(ctl('set', 'penguins', '20')).toEqual(DONE);
  await until('twenty toons', async () => (await statusOf(session)).toons.length === 20);
  expect(settingsText(session)).toContain('penguins 20\n');
  expect(ctl('set', 'penguins', '600').stderr).toContain('running 512');
  expect(ctl('set', 'no-blood')).toEqual(DONE);
  expect((await statusOf(session)).settings).toMatchObject({ penguins: 512, blood: false });
});

test('set theme takes a folder relative to the caller, and refuses a broken one', async () => {
  await start();
  addTheme(join(session.home, 'work'), 'Draft');
  addTheme(userThemes(session), 'Broken', { config: '' });
  const fromWork = ['-c', 'cd work && "$0" ctl set theme ./Draft penguins', PROGRAM];
  expect(attempt(session, 'sh', fromWork)).toEqual(DONE);
  expect(ctl('set', 'theme', 'Broken')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Broken/config'),
  });
  expect(ctl('set', 'delay', 'soon').status).toBe(1);
  expect((await statusOf(session)).effective.themes).toEqual(['Draft', 'Penguins']);
  expect(settingsText(session)).not.toContain('Broken');
});

test('pause freezes the toons and lets the process sleep; resume moves them', async () => {
  const toons = await start();
  expect(ctl('pause')).toEqual(DONE);
  const positions = async () => JSON.stringify((await statusOf(session)).toons);
  const frozen = await positions();
  const wakeUps = () =>
    /^voluntary_ctxt_switches.*/m.exec(readFileSync(`/proc/${toons.pid}/status`, 'utf8'))[0];
  await until('two seconds without a wake-up', async () => {
    const before = wakeUps();
    await sleep(2000);
    return wakeUps() === before;
  });
  expect(await positions()).toBe(frozen);
  expect(ctl('resume')).toEqual(DONE);
  await until('movement', async () => (await positions()) !== frozen);
});

test('hide, show and toggle are told in the status, and are not remembered', async () => {
  await start();
  const remembered = settingsText(session);
  const states = ['hide', 'hide', 'toggle', 'toggle', 'show'].map((command) => {
    expect(ctl(command)).toEqual(DONE);
    return /^State: +(.*) \(/.exec(ctl('status').stdout)[1];
  });
  const HIDDEN = 'running, hidden';
  expect(states).toEqual([HIDDEN, HIDDEN, 'running', HIDDEN, 'running']);
  expect(settingsText(session)).toBe(remembered);
});

test('changes that come faster than steps do not freeze the toons', async () => {
  await start('-n', 1);
  const places = new Set<string>();
  let changes = 0;
  await until('the toon to move', async () => {
    const values = [String(1000 + (changes++ % 2))];
    await sendRequest({ command: 'set', key: 'delay', values }, session.env);
    return places.add(JSON.stringify((await statusOf(session)).toons)).size > 3;
  });
});

test('stop ends even paused toons, and takes the socket away', async () => {
  const toons = await start();
  ctl('pause');
  expect(ctl('stop')).toEqual(DONE);
  expect(sockets()).toEqual([]);
  expect(await toons.exited).toBe(0);
  expect(ctl('stop')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no toons are running'),
  });
});

test('a new run replaces the socket of a killed one', async () => {
  const killed = await start();
  killed.child.kill('SIGKILL');
  await killed.exited;
  await start();
  expect(sockets()).toHaveLength(1);
});

test('xpenguins-stop stops every instance on its display, and no other', async () => {
  const other = await Session.withXvfb();
  try {
    other.env.XDG_RUNTIME_DIR = session.env.XDG_RUNTIME_DIR;
    const spared = other.xpenguins('--nomenu');
    await answering(other, spared);
    const instances = [await start(), session.xpenguins('--nomenu')];
    await until('three sockets', () => sockets().length === 3);
    expect(attempt(session, STOP_PROGRAM, [])).toEqual(DONE);
    expect(await Promise.all(instances.map(({ exited }) => exited))).toEqual([0, 0]);
    expect((await statusOf(other)).pid).toBe(spared.pid);
    expect(attempt(session, STOP_PROGRAM, [])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('no toons'),
    });
  } finally {
    await other.close();
  }
});

test('with nowhere to put a socket, the toons still run', async () => {
  const nowhere = join(session.home, 'gone');
  const toons = session.start(PROGRAM, [], { XDG_RUNTIME_DIR: nowhere, TMPDIR: nowhere });
  await until('the warning', () => toons.stderr().includes('running without the menu'));
  toons.child.kill('SIGTERM');
  expect(await toons.exited).toBe(0);
  expect(toons.stderr()).toContain('the toons are leaving');
});
