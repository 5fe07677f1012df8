// The parts of GNOME and Plasma that are no ordinary windows: Quick Settings, launchers and notifications.

import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { overlaps } from '../../src/common/geometry.ts';
import { EXTENSION_UUID } from '../../src/common/gnome-protocol.ts';
import { COLOURS, hasToons } from '../support/blocks-theme.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow } from '../support/gtk-window.ts';
import { Hand } from '../support/hand.ts';
import { expectNoWakeUp } from '../support/presence-checks.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';
import { callBus, lockThroughLogind } from '../support/wayland/driver.ts';
import { ALLOW_EVAL, GnomeUser } from '../support/wayland/gnome-user.ts';
import { SHELL_LOGS } from '../support/wayland/gnome.ts';

const CROWD = ['-n', 60];
const look = (title: string, colour: number) => ({ title, colour, drawsItsFrame: true });

/** Opens something, and waits until it is solid. The squashed lie for over a second, so none goes unseen. */
async function expectRoomFor(desk: Desk, what: string, open: () => unknown): Promise<void> {
  const known = (await desk.status()).obstacles.map(({ id }) => id);
  await open();
  const isNew = ({ id, height }) => !known.includes(id) && height > 40;
  await until(what, async () => (await desk.status()).obstacles.some(isNew));
  await sleep(300);
  const { toons, obstacles } = await desk.status();
  expect(toons.filter(({ activity }) => activity === 'squashed')).toEqual([]);
  expect(
    toons.filter((toon) => obstacles.filter(isNew).some((part) => overlaps(part, toon))),
  ).toEqual([]);
}

describe('GNOME', () => {
  const TOGGLE = `Main.panel.statusArea.quickSettings.menu._grid.get_children().find((item) => (item.title ?? item.label) === 'XPenguins')`;
  let desk: Desk;
  let user: GnomeUser;
  let forget: () => Promise<unknown>;
  beforeAll(async () => {
    desk = await Desk.openShared('GNOME Shell with the extension', '1024x768', [ALLOW_EVAL]);
    user = new GnomeUser(desk);
    return () => desk.close();
  });
  beforeEach(() => void (forget = desk.session.mark()));
  afterEach(async () => {
    await forget();
    // The shell logs faults of its own, as after a quick unlock. Ours have our folder in their stack.
    expect(SHELL_LOGS.get(desk.session)!()).not.toContain(EXTENSION_UUID);
  });

  const toggleBecomes = (state: boolean | 'absent') =>
    until(
      `the toggle to be ${state}`,
      async () => (await user.evaluate(`${TOGGLE}?.checked ?? 'absent'`)) === state,
    );

  async function clickOn(actor: string): Promise<void> {
    await desk.settled();
    const place = await user.evaluate(`${actor}.get_transformed_position()`);
    new Hand(desk).click(Math.round(place[0]) + 30, Math.round(place[1]) + 15);
  }

  test('a toggle in Quick Settings hides the toons and opens their menu, while they run and are not locked', async () => {
    await toggleBecomes('absent');
    const toons = await desk.standStill().startToons();
    await desk.landed();
    await toggleBecomes(true);
    await user.evaluate('Main.panel.statusArea.quickSettings.menu.open()');
    await clickOn(TOGGLE);
    await desk.see('no toons', (shot) => !hasToons(shot));
    await toggleBecomes(false);
    await desk.tell('show');
    await toggleBecomes(true);

    await desk.tell('pause');
    await user.evaluate(`${TOGGLE}.menu.open()`);
    await clickOn(`${TOGGLE}.menu.box.get_last_child()`);
    await until('the menu', () => desk.session.run('pgrep', '--parent', toons.pid));

    const unlock = lockThroughLogind(desk);
    await toggleBecomes('absent').finally(unlock);
    await toggleBecomes(true);
    await toons.kill();
    await toggleBecomes('absent');
  });

  test('toons keep clear of a notification', async () => {
    await user.set('org.gnome.desktop.notifications', { 'show-banners': true });
    await desk.startToons(...CROWD, '--speed', 5);
    await expectRoomFor(desk, 'the banner', () =>
      user.evaluate(`void Main.notify('Hello', 'Read me')`),
    );
  });

  test('toons cost nothing while the monitors are off', async () => {
    const setPowerSaving = (mode: number) =>
      callBus(
        desk,
        'SESSION',
        'org.gnome.Mutter.DisplayConfig',
        '/org/gnome/Mutter/DisplayConfig',
        'org.freedesktop.DBus.Properties.Set',
        'string:org.gnome.Mutter.DisplayConfig',
        'string:PowerSaveMode',
        `variant:int32:${mode}`,
      );
    await desk.startToons();
    setPowerSaving(3);
    await until('the blank', async () => (await desk.status()).presence === 'unseeing');
    await expectNoWakeUp(desk);
    setPowerSaving(0);
    await desk.see('toons', hasToons);
  });
});

test("Plasma's launcher and window switcher squash nobody", async () => {
  const desk = (await Desk.open('Plasma')).standStill();
  await GtkWindow.open(desk, look('one', 0x4080c0));
  await GtkWindow.open(desk, look('two', 0xc08040));
  await desk.startToons(...CROWD);
  await desk.landed();
  await expectRoomFor(desk, 'the launcher', () => new Hand(desk).click(30, 740));
  // Plasma 5 shows our script no switcher here.
  if (IS_DEBIAN_12) return;
  desk.session.run('xdotool', 'key', 'Escape');
  await desk.landed();
  await expectRoomFor(desk, 'the switcher', () =>
    desk.session.run('xdotool', 'keydown', 'alt', 'key', 'Tab'),
  );
});

test('on X11, a notification that is a managed window squashes nobody', async () => {
  const desk = (await Desk.open('openbox')).standStill();
  await desk.startToons(...CROWD);
  await desk.landed();
  await expectRoomFor(desk, 'the notification', () =>
    desk.client.open(rect(500, 660, 400, 108), { type: 'NOTIFICATION' }),
  );
  expect(desk.client.screenshot().count(COLOURS.walker)).toBeGreaterThan(0);
});
