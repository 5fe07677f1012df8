import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { sendRequest } from '../../src/controls/socket/client.ts';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.ts';
import { answering, attempt, invoke, settingsText, statusOf } from '../support/command-line.ts';
import {
  click,
  focused,
  found,
  menuPid,
  menus,
  opened,
  press,
  property,
  reaches,
  screenshot,
  session,
  set,
  settled,
  start,
  turnTo,
  useDesktop,
  widgetChangedBy,
  window,
  xdotool,
} from '../support/menu.ts';
import { until } from '../support/processes.ts';
import { PROGRAM } from '../support/session.ts';

useDesktop();

describe('its life', () => {
  test('it opens by default, not under the name of the toons, and closing it quits', async () => {
    const toons = await start();
    expect(property('WM_CLASS')).toContain('"xpenguins", "Xpenguins"');
    expect(session.run('pgrep', '-x', '-g', toons.pid, 'xpenguins')).toBe(`${toons.pid}\n`);
    expect(session.run('pidof', 'xpenguins').trim().split(' ')).not.toContain(String(menuPid()));
    session.run('wmctrl', '-ic', window);
    expect([await toons.exited, toons.stderr()]).toEqual([0, '']);
  });

  test('--nomenu leaves it out; opened by ctl, closing it leaves the toons', async () => {
    const toons = session.xpenguins('--nomenu');
    await answering(session, toons);
    const children = () => attempt(session, 'pgrep', ['-P', String(toons.pid)]).stdout;
    expect(children()).toBe('');
    expect(invoke(session, 'ctl', 'menu').status).toBe(0);
    await opened();
    session.run('wmctrl', '-ic', window);
    await until('its process to end', () => children() === '');
    expect(invoke(session, 'ctl', 'set', 'lift', '1').status).toBe(0);
    expect(toons.stderr()).toBe('');
  });

  test('--hidemenu starts it iconified, and ctl menu brings that one up', async () => {
    session.xpenguins('--hidemenu');
    await found();
    await until('the icon state', () => property('WM_STATE').includes('Iconic'));
    invoke(session, 'ctl', 'menu');
    await focused();
    expect(menus()).toEqual([window]);
  });

  test('set menu off closes it and leaves the toons; on opens it, harmless to close', async () => {
    const toons = await start();
    const closed = () => until('the menu to go', () => menus().length === 0);
    expect(invoke(session, 'ctl', 'set', 'menu', 'off').status).toBe(0);
    await closed();
    expect(settingsText(session)).toBe('menu off\n');

    // Already off, and then already on: the window must follow all the same.
    invoke(session, 'ctl', 'menu');
    await opened();
    await set('menu', 'off');
    await closed();
    for (let time = 0; time < 2; time++) {
      await set('menu', 'on');
      await opened();
      session.run('wmctrl', '-ic', window);
      await until(
        'its process to end',
        () => !attempt(session, 'pgrep', ['-P', String(toons.pid)]).stdout,
      );
    }
    await set('lift', '1');
    expect([menus(), toons.stderr()]).toEqual([[], '']);
  });

  test('turned off while it opens, and on again, there is one', async () => {
    const toons = session.xpenguins();
    await answering(session, toons);
    await set('menu', 'off');
    await set('menu', 'on');
    await opened();
    expect([menus(), toons.stderr()]).toEqual([[window], '']);
  });

  test('set hidemenu iconifies and restores it; the defaults open it', async () => {
    await start();
    const iconified = () => until('the icon state', () => property('WM_STATE').includes('Iconic'));
    await set('hidemenu', 'on');
    await iconified();
    await set('hidemenu', 'off');
    await until('the normal state', () => property('WM_STATE').includes('Normal'));

    await set('menu', 'off');
    await until('the menu to go', () => menus().length === 0);
    await sendRequest({ command: 'defaults' }, session.env);
    await opened();
  });

  test('its crash costs one line, and it can be opened again', async () => {
    const toons = await start();
    process.kill(menuPid(), 'SIGKILL');
    await until('the report', () => toons.stderr().includes('the menu crashed'));
    expect(invoke(session, 'ctl', 'menu').status).toBe(0);
    await opened();
  });

  test.each(['SIGTERM', 'SIGKILL'])('it goes when %s ends the toons', async (signal) => {
    const toons = await start();
    toons.child.kill(signal);
    await until('the menu to go', () => menus().length === 0);
    expect(await toons.exited).toBe(signal === 'SIGTERM' ? 0 : signal);
  });

  test('without GTK the toons run, and one line says what to install', async () => {
    writeFileSync(join(session.home, 'libgtk-3.so.0'), '');
    const toons = session.start(PROGRAM, [], { LD_LIBRARY_PATH: session.home });
    await until('the advice', () => toons.stderr());
    expect(invoke(session, 'ctl', 'menu')).toMatchObject({ status: 2, stderr: toons.stderr() });
    expect(toons.stderr()).toMatch(/^xpenguins: .*install libgtk-3-0.*\n$/);
    await expect(set('menu', 'on')).rejects.toThrow(/install libgtk-3-0/);
    await expect(sendRequest({ command: 'defaults' }, session.env)).resolves.toBeUndefined();
  });

  test('left alone, it sleeps, and GTK has no complaint', async () => {
    const toons = await start('--verbose');
    const status = `/proc/${menuPid()}/status`;
    const wakeUps = () => /^voluntary_ctxt_switches.*/m.exec(readFileSync(status, 'utf8'))[0];
    await until('two seconds without a wake-up', async () => {
      const before = wakeUps();
      await sleep(2000);
      return wakeUps() === before;
    });
    expect(toons.stderr()).not.toMatch(/Gtk|GLib|Pango|Error/);
  });
});

describe('by keyboard', () => {
  test('switches and numbers apply at once, are remembered, and can be restored', async () => {
    const toons = await start();
    const enter = (key, text) => {
      xdotool('key', key, 'ctrl+a', 'type', text);
      xdotool('key', 'Return');
    };
    enter('alt+s', '25');
    press('alt+g');
    await turnTo('alt+d');
    press('alt+i', 'alt+s', 'alt+k');
    enter('alt+c', '1.5');
    enter('alt+l', '40');
    await turnTo('alt+b');
    press('alt+l', 'alt+a', 'alt+u', 'alt+c', 'alt+s');
    enter('alt+n', '12');
    const switches = { blood: false, angels: false, squish: true, grab: true, ignorepopups: true };
    await reaches({
      settings: { ...switches, smooth: true, classic: true, lift: 40 },
      effective: { penguins: 12, delay: 40, scale: 1.5 },
    });
    expect(settingsText(session).trim().split('\n').sort()).toEqual([
      'angels off',
      'blood off',
      'classic on',
      'delay 40',
      'grab on',
      'ignorepopups on',
      'lift 40',
      'penguins 12',
      'scale 1.5',
      'sleep-after off',
      'smooth on',
      'solid-backdrops on',
      'squish on',
    ]);

    xdotool('key', 'alt+n', 'shift+Tab', 'space');
    await reaches({ settings: { penguins: null } });
    xdotool('key', 'alt+p', 'sleep', 0.5, 'key', 'alt+h', 'sleep', 0.5, 'key', 'alt+k', 'alt+v');
    await reaches({ paused: true, hidden: true, settings: { polite: false, nook: 'left' } });
    xdotool('key', 'alt+r');
    await reaches({ settings: DEFAULT_SETTINGS });
    expect(settingsText(session)).toBe('');
    xdotool('key', 'ctrl+q');
    expect(await toons.exited).toBe(0);
  });

  test('Tab and Space reach a switch with no Alt key', async () => {
    await start();
    // Add theme and the search lie between the list and the tabs.
    press('shift+Tab', 'shift+Tab', 'shift+Tab', 'Right');
    // The next page starts with an Auto box and its number.
    press('Tab', 'Tab', 'Tab', 'space');
    await reaches({ settings: { polite: false } });
  });

  test('the monitors are offered by name', async () => {
    session.run('xrandr', '--setmonitor', 'left', '512/1x768/1+0+0', 'screen');
    session.run('xrandr', '--setmonitor', 'right', '512/1x768/1+512+0', 'none');
    await start('--monitor', 'gone');
    const { monitors } = await statusOf(session);
    expect(monitors.toSorted()).toEqual(['left', 'right']);
    await turnTo('alt+d');
    press('alt+m', 'Up');
    await reaches({ settings: { monitor: monitors[1] } });
    press('Home');
    await reaches({ settings: { monitor: null } });
  });

  test('Feed drops a treat', async () => {
    await start();
    xdotool('key', 'alt+f');
    await reaches({ treats: [expect.anything()] });
  });

  test('Speed shows the pace that --speed gives, and takes its place', async () => {
    await start('-m', 100, '--speed', 200);
    xdotool('key', 'alt+s', 'Up');
    await reaches({ settings: { speed: 100 }, effective: { delay: Math.round(1000 / 21) } });
  });

  test('fast steps all count, and looking at a number leaves it automatic', async () => {
    await start('-n', 1);
    press('alt+s');
    await turnTo('alt+d');
    press('alt+c');
    await turnTo('alt+b');
    xdotool('key', 'alt+n', 'key', '--delay', 2, ...Array(30).fill('Up'));
    await reaches({ settings: { penguins: 31, delay: null, scale: null } });
  });

  test('themes mix; a broken one is refused with a notice; the last one stays', async () => {
    await start();
    press('alt+t', 'Down', 'space');
    await reaches({ effective: { themes: ['A <b>&', 'Penguins'] } });
    expect(settingsText(session)).toBe('theme A_<b>&\ntheme Penguins\n');

    const topMargin = () => {
      const { data, width } = screenshot();
      return data.readUInt32BE(4 * (3 * width + 3));
    };
    await settled();
    const plain = topMargin();
    xdotool('key', 'Down', 'space');
    await until('the notice', () => topMargin() !== plain);
    xdotool('key', 'alt+g');
    await until('the notice to go', () => topMargin() === plain);
    await widgetChangedBy(() => set('theme', 'A_<b>&'));
    press('alt+t', 'Down', 'space');
    await until('the notice', () => topMargin() !== plain);
    xdotool('key', 'alt+g');
    await reaches({ settings: { grab: false }, effective: { themes: ['A <b>&'] } });
  });
});

describe('Start at login', () => {
  const entry = () => join(session.home, '.config/autostart/xpenguins.desktop');

  test('it writes and removes the entry, and follows the commands', async () => {
    await start();
    xdotool('key', 'alt+o');
    await until('the entry', () => existsSync(entry()));
    expect(session.run('desktop-file-validate', entry())).toBe('');
    click(await widgetChangedBy(() => invoke(session, 'uninstall')));
    await until('the entry again', () => existsSync(entry()));
    xdotool('key', 'alt+o');
    await until('the entry to go', () => !existsSync(entry()));
  });

  test('where it cannot write, the menu says so and goes on', async () => {
    writeFileSync(join(session.home, '.config/autostart'), 'not a folder');
    const toons = await start();
    expect((await widgetChangedBy(() => xdotool('key', 'alt+o'))).y).toBeLessThan(20);
    xdotool('key', 'alt+g');
    await reaches({ settings: { grab: true } });
    expect(toons.stderr()).toBe('');
  });
});

describe('by pointer', () => {
  test('each change by ctl shows, and a click there undoes it', async () => {
    await start();
    const pages = [
      ['alt+d', ['solidBackdrops', 'ignorepopups', 'smooth']],
      ['alt+t', ['grab']],
      ['alt+b', ['polite', 'squish', 'blood', 'angels', 'classic']],
    ] as const;
    for (const [tab, keys] of pages) {
      await turnTo(tab);
      for (const key of keys) {
        click(await widgetChangedBy(() => set(key, String(!DEFAULT_SETTINGS[key]))));
        await reaches({ settings: DEFAULT_SETTINGS });
      }
    }
    const { penguins } = (await statusOf(session)).effective;
    click(await widgetChangedBy(() => set('penguins', String(penguins))));
    await reaches({ settings: DEFAULT_SETTINGS });
    click(await widgetChangedBy(() => sendRequest({ command: 'pause' }, session.env)));
    await reaches({ paused: false });
  });

  test('a theme is ticked by its box or by its row; Quit quits', async () => {
    const toons = await start();
    const tick = await widgetChangedBy(() => set('theme', 'A_<b>&', 'Penguins'));
    click(tick);
    await reaches({ effective: { themes: ['Penguins'] } });
    xdotool('key', 'alt+s');
    click({ x: tick.x + 150, y: tick.y });
    await reaches({ effective: { themes: ['A <b>&', 'Penguins'] } });
    const { width, height } = screenshot();
    click({ x: width - 40, y: height - 22 });
    expect(await toons.exited).toBe(0);
  });
});
