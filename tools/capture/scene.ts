// The desktop in the README's film: a wallpaper and two terminals, under mutter.

import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDesktop } from '../../test/support/desktops.ts';
import { until } from '../../test/support/processes.ts';
import type { Session } from '../../test/support/session.ts';
import type { XClient } from '../../test/support/x-client.ts';

export const SIZE = { width: 760, height: 400 };
/** Where the pointer waits. */
export const CORNER = { x: SIZE.width - 1, y: 0 };

function showWallpaper(session: Session, client: XClient): void {
  const { width, height } = SIZE;
  const hills = [
    ['#a9d3ec', 'M 0,300 Q 150,200 330,290 T 760,250 V 400 H 0 Z'],
    ['#cfe8f6', 'M 0,350 Q 220,300 420,345 T 760,320 V 400 H 0 Z'],
  ].flatMap(([colour, path]) => ['-fill', colour, '-draw', `path '${path}'`]);
  const sky = ['-size', `${width}x${height}`, 'xc:#7db8e0'];
  const file = join(session.home, 'wallpaper.png');
  session.run('convert', ...sky, ...hills, file);
  const window = client.open({ x: 0, y: 0, ...SIZE }, { type: 'DESKTOP' });
  session.start('display', ['-window', String(window), file]);
}

export async function openTerminal(
  session: Session,
  title: string,
  geometry: string,
  colours: string[],
  text: string,
): Promise<void> {
  appendFileSync(join(session.home, title), text);
  const look = [
    '-T',
    title,
    '-geometry',
    geometry,
    '-fa',
    'DejaVu Sans Mono',
    '-fs',
    '9',
    '-b',
    '8',
    ...colours,
  ];
  session.start('xterm', [...look, '-e', 'tail', '-f', join(session.home, title)]);
  await until(title, () =>
    session.run('xdotool', 'search', '--onlyvisible', '--name', `^${title}$`).trim(),
  );
}

export async function setScene(session: Session, client: XClient, command: string): Promise<void> {
  await startDesktop('mutter', session, client);
  showWallpaper(session, client);
  session.run('xdotool', 'mousemove', CORNER.x, CORNER.y);
  await openTerminal(
    session,
    'Terminal',
    '52x8+100+232',
    ['-bg', '#241f31', '-fg', '#f6f5f4'],
    `$ ${command}\n`,
  );
  const list = '[x] pet the cat\n[x] feed the penguins\n[ ] get some work done\n';
  await openTerminal(session, 'To do', '24x17+480+92', ['-bg', '#fdf6d8', '-fg', '#3d3846'], list);
}

/** Runs a command of ours, and shows it in the terminal. */
export function type(session: Session, words: readonly string[]): void {
  appendFileSync(join(session.home, 'Terminal'), `$ xpenguins ${words.join(' ')}\n`);
  session.xpenguins(...words);
}
