import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { sendRequest } from '../../src/controls/socket/client.ts';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.ts';
import { membersOf, zipOf } from '../support/archives.ts';
import {
  addTheme,
  answering,
  attempt,
  invoke,
  settingsText,
  statusOf,
  userThemes,
} from '../support/command-line.ts';
import { until } from '../support/processes.ts';
import { PROGRAM, Session } from '../support/session.ts';
import { images } from '../support/shimeji-pack.ts';

let session: Session;
let window: string;

beforeEach(async () => {
  session = await Session.withXvfb('1024x768');
  const gtk = join(session.home, '.config/gtk-3.0');
  mkdirSync(gtk, { recursive: true });
  writeFileSync(
    join(gtk, 'settings.ini'),
    '[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n',
  );
  // They head the list, in this order. The credits must be shown as text, never as markup.
  addTheme(userThemes(session), 'A_<b>&', { about: 'artist </b> & "%s" <i>\nicon gone.png\n' });
  addTheme(userThemes(session), 'Broken', { config: '' });
  session.start('openbox', ['--startup', `touch ${join(session.home, 'managed')}`]);
  await until('openbox', () => existsSync(join(session.home, 'managed')));
  xdotool('mousemove', 0, 0);
});
afterEach(() => session.close());

const xdotool = (...args) => session.run('xdotool', ...args).trim();
const menus = () => session.run('wmctrl', '-l').match(/^\w+(?=.* XPenguins$)/gm) ?? [];
const property = (name) => session.run('xprop', '-id', window, name);
const menuPid = () => Number(property('_NET_WM_PID').split('=')[1]);
const focused = () =>
  until('the focus', () => Number(xdotool('getactivewindow')) === Number(window));
const set = (key, ...values) => sendRequest({ command: 'set', key, values }, session.env);
const reaches = (expected) =>
  expect.poll(() => statusOf(session), { timeout: 20_000 }).toMatchObject(expected);
const click = ({ x, y }) => xdotool('mousemove', '--window', window, x, y, 'click', 1);

async function opened() {
  window = await until('the menu', () => menus()[0]);
  await focused();
}

async function start(...args) {
  const toons = session.xpenguins(...args);
  await opened();
  return toons;
}

const screenshot = () =>
  PNG.sync.read(
    execFileSync('import', ['-silent', '-window', window, 'png:-'], { env: session.env }),
  );

/** The picture once it stands still, and differs from `old`. */
function settled(old?) {
  let last;
  return until('the menu to be drawn', () => {
    const [before, now] = [last, screenshot()];
    last = now;
    const isDrawn = new Set(now.data).size > 100 && !old?.data.equals(now.data);
    return isDrawn && before?.data.equals(now.data) && now;
  });
}

/** Finds a widget whatever the fonts: it is the topmost thing that changes when `change` runs. */
async function widgetChangedBy(change) {
  xdotool('mousemove', 0, 0);
  const before = await settled();
  await change();
  const after = await settled(before);
  const first = after.data.findIndex((byte, index) => byte !== before.data[index]) >> 2;
  return { x: (first % after.width) + 3, y: Math.floor(first / after.width) + 6 };
}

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
    window = await until('the menu', () => menus()[0]);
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
    xdotool('key', 'alt+b', 'alt+a', 'alt+u', 'alt+g', 'alt+i', 'alt+m', 'alt+e');
    for (const [key, text] of Object.entries({ n: '12', s: '25', c: '1.5', l: '40' })) {
      xdotool('key', `alt+${key}`, 'ctrl+a', 'type', text);
      xdotool('key', 'Return');
    }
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
      'smooth on',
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
    xdotool('key', 'alt+s', 'alt+c', 'alt+n', 'key', '--delay', 2, ...Array(30).fill('Up'));
    await reaches({ settings: { penguins: 31, delay: null, scale: null } });
  });

  test('themes mix; a broken one is refused with a notice; the last one stays', async () => {
    await start();
    xdotool('key', 'alt+t', 'space');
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
    xdotool('key', 'alt+a');
    await until('the notice to go', () => topMargin() === plain);
    await widgetChangedBy(() => set('theme', 'A_<b>&'));
    xdotool('key', 'alt+t', 'space');
    await until('the notice', () => topMargin() !== plain);
    xdotool('key', 'alt+b');
    await reaches({ settings: { blood: false }, effective: { themes: ['A <b>&'] } });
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
    xdotool('key', 'alt+b');
    await reaches({ settings: { blood: false } });
    expect(toons.stderr()).toBe('');
  });
});

describe('its themes', () => {
  async function add(path: string, key = 'Return') {
    xdotool('key', 'alt+d');
    await until('the chooser', () =>
      attempt(session, 'xdotool', ['getactivewindow', 'getwindowname']).stdout.startsWith('Add a'),
    );
    xdotool('key', 'ctrl+l', 'type', path);
    // The chooser takes a name only once it has looked it up.
    await until('the chooser to close', () => {
      if (!session.run('wmctrl', '-l').includes('Add a')) return true;
      xdotool('key', key);
      return sleep(1000, false);
    });
    await focused();
  }

  test('Add theme lists a pack at once, and replaces a theme only when told to', async () => {
    const toons = await start('--verbose');
    const pack = join(session.home, 'my pack.zip');
    const config = join(userThemes(session), 'Blob/config');
    writeFileSync(pack, zipOf(membersOf(images([1, 2], 'Blob/'))));
    await add(pack);
    await until('the theme', () => existsSync(config));
    await settled();
    xdotool('key', 'alt+t', 'Down', 'space');
    await reaches({ effective: { themes: ['Blob', 'Penguins'] } });

    const edited = `${readFileSync(config, 'utf8')}delay 50\n`;
    writeFileSync(config, edited);
    await reaches({ effective: { delay: 50 } });
    // A clash stops only its own theme.
    writeFileSync(pack, zipOf(membersOf({ ...images([1, 2], 'Blob/'), ...images([3], 'Clot/') })));
    await add(pack);
    await until('the other theme', () => existsSync(join(userThemes(session), 'Clot')));
    await settled();
    expect(readFileSync(config, 'utf8')).toBe(edited);
    await until(
      'the replacement',
      () => (xdotool('key', 'alt+y'), readFileSync(config, 'utf8') !== edited),
    );
    await reaches({ effective: { delay: 40 } });
    expect(toons.stderr()).not.toMatch(/Gtk-CRITICAL|GLib|crashed/);
  });

  test('a folder can be added too', async () => {
    await start();
    await add(addTheme(join(session.home, 'unpacked'), 'Herd'), 'alt+f');
    await until('the theme', () => existsSync(join(userThemes(session), 'Herd/config')));
  });

  test('the list follows the commands, and offers a theme that a namesake hides', async () => {
    await start('-c', '/usr/share/xpenguins');
    await widgetChangedBy(() => invoke(session, 'theme', 'remove', 'A_<b>&'));
    await widgetChangedBy(() => invoke(session, 'theme', 'new', 'Turtles'));
    xdotool('key', 'alt+t', 'End', 'space');
    await reaches({ settings: { theme: ['Penguins', '/usr/share/xpenguins/themes/Turtles'] } });
    xdotool('key', 'Home', 'Down', 'space');
    await reaches({ effective: { themes: ['Turtles', 'Penguins', 'Turtles'] } });
  });
});

describe('by pointer', () => {
  test('each change by ctl shows, and a click there undoes it', async () => {
    await start();
    for (const key of ['blood', 'angels', 'squish', 'grab', 'ignorepopups', 'smooth', 'classic']) {
      click(await widgetChangedBy(() => set(key, String(!DEFAULT_SETTINGS[key]))));
      await reaches({ settings: DEFAULT_SETTINGS });
    }
    const { penguins } = (await statusOf(session)).effective;
    click(await widgetChangedBy(() => set('penguins', String(penguins))));
    await reaches({ settings: DEFAULT_SETTINGS });
    click(await widgetChangedBy(() => sendRequest({ command: 'pause' }, session.env)));
    await reaches({ paused: false });
  });

  test('a theme is ticked by its box or by its row; Quit quits', async () => {
    const toons = await start('-n', 5);
    const tick = await widgetChangedBy(() => set('theme', 'A_<b>&', 'Penguins'));
    click(tick);
    await reaches({ effective: { themes: ['Penguins'] } });
    xdotool('key', 'alt+n');
    click({ x: tick.x + 150, y: tick.y });
    await reaches({ effective: { themes: ['A <b>&', 'Penguins'] } });
    const { width, height } = screenshot();
    click({ x: width - 40, y: height - 22 });
    expect(await toons.exited).toBe(0);
  });
});
