// Sharing ~/.xpenguinsrc with the real XPenguins 3.2.3.

import { afterEach, beforeEach, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';
import { runBriefly, settingsText } from '../../support/command-line.ts';
import { until } from '../../support/processes.ts';
import { Session } from '../../support/session.ts';

let session: Session;
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

/** It saves at its start, and the themes come last. */
async function runTheirs(lastTheme: string, ...args: string[]): Promise<string> {
  const theirs = session.start('/usr/bin/xpenguins', args);
  await until('its settings', () => settingsText(session).endsWith(`--theme ${lastTheme}\n`));
  await theirs.kill();
  return settingsText(session);
}

test('its defaults leave ours as they are', async () => {
  await runTheirs('Penguins');
  const { settings, stderr } = await runBriefly(session, '--nomenu');
  expect([settings, stderr]).toEqual([{ ...DEFAULT_SETTINGS, menu: false }, '']);
});

test('what was chosen there holds here, until it is changed here', async () => {
  const flags = '-b -n 13 -m 40 --speed 200 --lift 9 -t Penguins -t'.split(' ');
  const written = await runTheirs('Big Penguins', ...flags, 'Big Penguins');
  expect(await runBriefly(session, '--nomenu')).toMatchObject({
    settings: { blood: false, angels: true, lift: 9 },
    effective: { themes: ['Penguins', 'Big Penguins'], penguins: 13, delay: 20 },
    stderr: expect.stringMatching(/^xpenguins: remembered settings: .*--speed 200.*\n$/),
  });
  await runBriefly(session, '--blood', '--speed', '100');
  expect(await runBriefly(session)).toMatchObject({
    settings: { blood: true },
    effective: { delay: 40 },
  });
  expect(settingsText(session).startsWith(written)).toBe(true);
});
