// The package, as the tests' own Node builds it, on the oldest supported Node and each later line.

import {
  existsSync,
  mkdtempSync,
  readlinkSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';
import { membersOf, sevenZipOf } from '../support/archives.ts';
import { answering, statusOf } from '../support/command-line.ts';
import { atlasOf, petJson, webpOf } from '../support/drawings.ts';
import { fetchNode } from '../support/fetch-node.ts';
import { npm } from '../support/npm.ts';
import { until } from '../support/processes.ts';
import { Session } from '../support/session.ts';

/** The first is the oldest 20.19 that conda-forge has. */
const VERSIONS = ['20.19.3', '22', '24', '26'];
const DOWNLOAD_MS = 600_000;
/** Node stirs by itself after half a minute, which would free a process that is stuck. */
const EXIT_MS = 15_000;

const work = realpathSync(mkdtempSync(join(tmpdir(), 'xpenguins-nodes-')));

beforeAll(() => {
  const tarball = npm(packageRoot(), 'pack', '--silent', '--pack-destination', work).trim();
  npm(work, 'install', '--global', '--prefix', work, join(work, tarball));
}, DOWNLOAD_MS);
afterAll(() => rmSync(work, { recursive: true, force: true }));

describe.each(VERSIONS)('on Node %s', (version) => {
  let node: string;
  let session: Session;

  beforeAll(() => void (node = fetchNode(version, join(work, version))), DOWNLOAD_MS);
  beforeEach(async () => {
    session = await Session.withXvfb('1024x768');
    session.env.PATH = [dirname(node), join(work, 'bin'), session.env.PATH].join(':');
  });
  afterEach(() => session.close());

  const ctl = (...args) => session.run('xpenguins', 'ctl', ...args);
  const reaches = (expected) =>
    expect.poll(() => statusOf(session), { timeout: 20_000 }).toMatchObject(expected);

  async function start(...args) {
    const toons = session.start('xpenguins', args);
    await answering(session, toons);
    expect(readlinkSync(`/proc/${toons.pid}/exe`)).toBe(node);
    await until('a toon in view', async () =>
      (await statusOf(session)).toons.some(({ y }) => y > 0),
    );
    return toons;
  }

  /** Without a word to the process: any event could mask a callback that left work undone. */
  async function statusAtExit({ child, exited }) {
    await until('the exit', () => child.exitCode !== null || child.signalCode, EXIT_MS);
    return exited;
  }

  test('ctl steers the toons, and xpenguins-stop ends them', async () => {
    const toons = await start('--nomenu');
    ctl('set', 'penguins', 3);
    expect(JSON.parse(ctl('status', '--json')).effective.penguins).toBe(3);
    session.run('xpenguins-stop');
    expect([await statusAtExit(toons), toons.stderr()]).toEqual([0, '']);
  });

  test('it unpacks a 7z, and decodes WebP and GIF', () => {
    const pet = { 'pet.json': petJson(), 'spritesheet.png': webpOf(atlasOf(), '-lossless') };
    const archive = join(session.home, 'pet.7z');
    writeFileSync(archive, sevenZipOf(membersOf(pet)));
    expect(session.run('xpenguins', 'theme', 'install', archive)).toContain('Installed Mr Blob');
    session.run('xpenguins', 'theme', 'new', 'Mine', '--starter');
    expect(session.run('xpenguins', 'theme', 'check', 'Mine')).toBe('Mine: no problems\n');
  });

  test('Ctrl-C ends them', async () => {
    const toons = await start('--nomenu');
    process.kill(-toons.pid, 'SIGINT');
    expect(await statusAtExit(toons)).toBe(0);
    expect(toons.stderr()).toMatch(/^xpenguins: the toons are leaving.*\n$/);
  });

  test('the menu steers them, and closing it ends them', async () => {
    session.start('openbox', ['--startup', `touch ${join(session.home, 'managed')}`]);
    await until('openbox', () => existsSync(join(session.home, 'managed')));
    const toons = await start();
    await until('the menu to have the focus', () => {
      return session.run('xdotool', 'getactivewindow', 'getwindowname') === 'XPenguins\n';
    });
    session.run('xdotool', 'key', 'alt+g');
    await reaches({ settings: { grab: true } });
    session.run('wmctrl', '-c', ':ACTIVE:');
    expect([await statusAtExit(toons), toons.stderr()]).toEqual([0, '']);
  });

  test("promises go on after each of koffi's callbacks", async () => {
    const outfile = join(work, 'lib/node_modules/xpenguins/settle.cjs');
    const entryPoints = [join(packageRoot(), 'test/support/settle-in-callbacks.ts')];
    buildSync({ entryPoints, outfile, bundle: true, platform: 'node', external: ['koffi'] });
    const program = session.start(node, [outfile]);
    expect([await statusAtExit(program), program.stderr()]).toEqual([0, '']);
  });

  test('losing the display ends them, with one line', async () => {
    const toons = await start('--nomenu');
    await session.server.kill();
    expect(await statusAtExit(toons)).toBe(2);
    expect(toons.stderr()).toMatch(/^xpenguins: .*display.*\n$/);
  });
});
