// Starts by the desktop entries that `xpenguins install` writes.

import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { sendRequest } from '../../src/controls/socket/client.ts';
import { findSockets } from '../../src/controls/socket/socket-paths.ts';
import { answering, attempt, invoke, settingsText } from '../support/command-line.ts';
import { Desk } from '../support/desk.ts';
import { until } from '../support/processes.ts';

let desk: Desk;
let session;

beforeEach(async () => {
  desk = await Desk.open('openbox');
  ({ session } = desk);
  invoke(session, 'install', '--autostart');
});

const LAUNCHER = '.local/share/applications/xpenguins.desktop';
const AUTOSTART = '.config/autostart/xpenguins.desktop';

/** As a desktop does, but so that the test sees the process. */
function launch(entry) {
  const line = session.run('sed', '-n', '0,/^Exec=/s/^Exec=//p', join(session.home, entry));
  return session.start('sh', ['-c', `exec ${line}`]);
}
const windows = () => session.run('wmctrl', '-l').match(/ XPenguins$/gm)?.length ?? 0;
const flocks = () => findSockets({ x11: session.display }, session.env).length;

test('a login opens no window; the launcher then opens the settings of those toons', async () => {
  const toons = launch(AUTOSTART);
  expect((await answering(session, toons)).settings.tray).toBe(true);
  expect(await launch(AUTOSTART).exited).toBe(0);
  expect(attempt(session, 'pgrep', ['-P', String(toons.pid)]).stdout).toBe('');

  for (let time = 0; time < 2; time++) expect(await launch(LAUNCHER).exited).toBe(0);
  await until('the menu', windows);
  expect([windows(), flocks(), settingsText(session)]).toEqual([1, 1, '']);

  session.xpenguins('--nomenu');
  await until("the command line's second flock", () => flocks() === 2);
});

test('a treble click brings one flock, which outlasts its window with no tray', async () => {
  const starts = [launch(LAUNCHER), launch(LAUNCHER), launch(LAUNCHER)];
  await until(
    'two to give way',
    () => starts.filter(({ child }) => child.exitCode === 0).length === 2,
  );
  await until('the menu', windows);
  expect([windows(), flocks()]).toEqual([1, 1]);
  session.run('wmctrl', '-F', '-c', 'XPenguins');
  await until('the menu to close', () => windows() === 0);
  expect(await launch(LAUNCHER).exited).toBe(0);
  await until('the menu again', windows);
  expect([flocks(), starts.filter(({ child }) => child.exitCode === null).length]).toEqual([1, 1]);
  expect(starts.map((each) => each.stderr()).join('')).toBe('');
});

test.each(['leaving', 'killed'])('toons that are %s do not count', async (fate) => {
  const old = await desk.startToons('-m', 2000);
  if (fate === 'leaving') await sendRequest({ command: 'stop' }, session.env);
  else old.child.kill('SIGKILL');
  const toons = launch(LAUNCHER);
  await until('the menu', windows);
  await old.kill();
  expect((await answering(session, toons)).leaving).toBe(false);
});
