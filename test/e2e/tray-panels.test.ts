// The tray icon in real panels, under the real pointer.

import { expect, test } from 'vitest';
import type { Rect } from '../../src/common/geometry.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { Hand } from '../support/hand.ts';
import { addPrivateBus } from '../support/private-bus.ts';
import { until } from '../support/processes.ts';
import { prepareXfcePanel } from '../support/xfce-panel.ts';

const ROWS = ['summary', 'Pause', 'Hide', 'Feed', 'More', 'Fewer', 'Themes', 'Settings', 'Quit'];

const isScarf = (colour) =>
  colour >> 16 > 150 && ((colour >> 8) & 255) < 110 && (colour & 255) < 110;

class Tray {
  private readonly hand: Hand;

  /** Nothing else in `strip` is red. */
  constructor(
    private readonly desk: Desk,
    private readonly strip: Rect,
  ) {
    this.hand = new Hand(desk);
  }

  reaches(expected) {
    return expect.poll(() => this.desk.status(), { timeout: 20_000 }).toMatchObject(expected);
  }

  async findIcon() {
    let place;
    await this.reaches({ inTray: true });
    await this.desk.landed();
    await this.desk.settled();
    await this.desk.see('the icon', (shot) =>
      shot.countWhere((x, y) => isScarf(shot.at(x, y)) && Boolean((place = { x, y })), this.strip),
    );
    return place;
  }

  async choose(icon, row: string) {
    const known = (await this.desk.status()).obstacles.map(({ id }) => id);
    this.desk.click(icon.x, icon.y, 3);
    const menu = await until('its menu', async () =>
      (await this.desk.status()).obstacles.find(
        ({ id, height }) => !known.includes(id) && height > 120,
      ),
    );
    await this.desk.settled();
    const down = Math.round(((ROWS.indexOf(row) + 0.5) * menu.height) / ROWS.length);
    this.hand.click(menu.x + 50, menu.y + down);
    if (row === 'Quit') return;
    await until('its menu to close', async () =>
      (await this.desk.status()).obstacles.every(({ id }) => id !== menu.id),
    );
  }

  async useIt(icon) {
    await this.choose(icon, 'More');
    await this.reaches({ effective: { penguins: 2 } });
    await this.choose(icon, 'Pause');
    await this.reaches({ paused: true });
    this.desk.click(icon.x, icon.y, 2);
    await this.reaches({ paused: false });
    await this.choose(icon, 'Quit');
    expect(await this.desk.toons.exited).toBe(0);
  }
}

function callOn(desk: Desk, name, path, method, argument) {
  return until(method, async () => {
    const args = ['call', '--session', '-d', name, '-o', path, '-m', method, argument];
    return (await desk.session.start('gdbus', args, desk.env).exited) === 0;
  });
}

test('Xfce: a panel that starts late or anew gets the icon, and clicks work', async () => {
  const desk = (await Desk.open('openbox with picom')).standStill();
  await addPrivateBus(desk.session);
  const startPanel = await prepareXfcePanel(desk.session);
  const tray = new Tray(desk, { x: 0, y: 0, width: 100, height: 40 });
  await desk.startToons('--tray', '-n', 1);
  const first = startPanel();
  await tray.findIcon();
  await first.kill();
  await tray.reaches({ inTray: false });
  startPanel();
  const icon = await tray.findIcon();

  desk.click(icon.x, icon.y);
  await until('the settings', () => desk.session.run('wmctrl', '-F', '-c', 'XPenguins') === '');
  await until('them to close', () => !desk.session.run('wmctrl', '-l').includes('XPenguins'));
  await tray.useIt(icon);
});

test('Plasma: clicks work', async () => {
  const desk = (await Desk.open('Plasma')).standStill();
  const tray = new Tray(desk, { x: 512, y: 728, width: 400, height: 26 });
  await desk.startToons('--tray', '-n', 1);
  const kded = IS_DEBIAN_12 ? 'kded5' : 'kded6';
  desk.session.start(kded, [], { ...desk.env, QT_QPA_PLATFORM: 'wayland' });
  await callOn(
    desk,
    `org.kde.${kded}`,
    '/kded',
    `org.kde.${kded}.loadModule`,
    'statusnotifierwatcher',
  );
  await tray.useIt(await tray.findIcon());
});

test('GNOME: it shows once the AppIndicator extension is on, and its menu opens', async () => {
  const desk = (await Desk.open('GNOME Shell with the extension')).standStill();
  const tray = new Tray(desk, { x: 724, y: 0, width: 300, height: 32 });
  await desk.startToons('--tray', '-n', 1);
  await desk.landed();
  expect((await desk.status()).inTray).toBe(false);
  const enable = 'org.gnome.Shell.Extensions.EnableExtension';
  await callOn(
    desk,
    'org.gnome.Shell',
    '/org/gnome/Shell',
    enable,
    'ubuntu-appindicators@ubuntu.com',
  );
  const icon = await tray.findIcon();
  const before = desk.client.screenshot();
  desk.click(icon.x, icon.y, 3);
  await desk.see('its menu', (shot) => shot.differences(before) > 20_000);
  await desk.settled();
  desk.session.run('xdotool', 'key', 'Down', 'Return');
  await tray.reaches({ paused: true });
});
