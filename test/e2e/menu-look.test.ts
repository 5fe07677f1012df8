// The menu on a small screen, and in the desktop's style.

import { expect, test } from 'vitest';
import { Variant } from '../../src/platform/dbus/values.ts';
import { statusOf } from '../support/command-line.ts';
import {
  press,
  screenshot,
  session,
  settled,
  start,
  turnTo,
  useDesktop,
  widgetChangedBy,
} from '../support/menu.ts';
import { addPrivateBus } from '../support/private-bus.ts';
import { until } from '../support/processes.ts';

const SCREEN = { width: 960, height: 500 };
const PORTAL = {
  path: '/org/freedesktop/portal/desktop',
  interface: 'org.freedesktop.portal.Settings',
};
const [NO_PREFERENCE, DARK] = [0, 1];

useDesktop(`${SCREEN.width}x${SCREEN.height}`);

function isDark(): boolean {
  const { data } = screenshot();
  const greens = data.filter((_, index) => index % 4 === 1);
  return greens.filter((green) => green < 128).length > greens.length / 2;
}

test('every page fits, also with a bar, and toons stand on top of it', async () => {
  await start('--seed', 1);
  const [frame] = await until('its window', async () => {
    const { obstacles } = await statusOf(session);
    return obstacles.length > 0 && obstacles;
  });
  expect(frame.x + frame.width).toBeLessThan(SCREEN.width - 100);
  expect(frame.y + frame.height).toBeLessThanOrEqual(SCREEN.height);
  const { width, height } = await settled();
  await widgetChangedBy(() => press('Down', 'Tab', 'space'));
  for (const tab of ['alt+b', 'alt+d'] as const) {
    await turnTo(tab);
    expect(screenshot()).toMatchObject({ width, height });
  }
  await until('a toon on it', async () =>
    (await statusOf(session)).toons.some(
      (toon) => toon.y + toon.height === frame.y && toon.picture.y >= 0,
    ),
  );
});

test("it opens in GNOME's Dark Style, and follows a change", async () => {
  session.env.GSETTINGS_BACKEND = 'keyfile';
  const choose = (scheme) =>
    session.run('gsettings', 'set', 'org.gnome.desktop.interface', 'color-scheme', scheme);
  choose('prefer-dark');
  await start();
  await settled();
  expect(isDark()).toBe(true);
  choose('default');
  await until('the light style', () => !isDark());
});

test('it follows the settings portal of any desktop', async () => {
  const { connect } = await addPrivateBus(session);
  const portal = await connect('org.freedesktop.portal.Desktop');
  portal.serve(PORTAL.path, PORTAL.interface, {
    Read: {
      signature: 'ss',
      handle: () => ({ signature: 'v', body: [new Variant('v', new Variant('u', DARK))] }),
    },
  });
  await start();
  await until('the dark style', isDark);
  const body = ['org.freedesktop.appearance', 'color-scheme', new Variant('u', NO_PREFERENCE)];
  portal.emit({ ...PORTAL, member: 'SettingChanged', signature: 'ssv', body });
  await until('the light style', () => !isDark());
});
