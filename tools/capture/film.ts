// `npm run capture`, first half: films the built program on a real desktop, for the README.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bitmap } from '../../src/assets/theme.ts';
import { packageRoot } from '../../src/common/package-root.ts';
import { fetchStatus } from '../../src/controls/socket/client.ts';
import { GifWriter } from '../../src/workshop/preview/gif-writer.ts';
import { until } from '../../test/support/processes.ts';
import { Session } from '../../test/support/session.ts';
import { XClient } from '../../test/support/x-client.ts';
import { paintCursor } from './cursor.ts';
import { setScene, SIZE, type } from './scene.ts';
import { OUT_OF_SIGHT, perform } from './script.ts';

const ARGUMENTS = ['-t', 'Penguins', '-t', 'Cats', '-n', '7'];
const SEED = 3;
/** Filmed in slow motion, so that no frame is missed, and played at the theme's own pace. */
const FILMING_DELAY_MS = 200;
const PLAYING_DELAY_MS = 60;

/** The pixels that differ from the first still's: the toons, who deserve half of the palette. */
function changesIn(stills: readonly Bitmap[]): Bitmap[] {
  const colours = stills.map(({ pixels }) => new Uint32Array(pixels.buffer));
  return colours.map((still) => {
    const changed = still.filter((colour, index) => colour !== colours[0][index]);
    return { width: changed.length, height: 1, pixels: new Uint8Array(changed.buffer) };
  });
}

async function film(session: Session, client: XClient): Promise<Bitmap[]> {
  const stills: Bitmap[] = [];
  const script = perform();
  let hand = OUT_OF_SIGHT;
  let frames = 0;
  for (let cue = script.next(); !cue.done;) {
    hand = cue.value;
    session.run('xdotool', 'mousemove', hand.x, hand.y);
    if (hand.types) type(session, hand.types);
    // While every toon rests no frame comes, and then the film goes on with the last.
    const latest = Date.now() + 1.2 * FILMING_DELAY_MS;
    while (Date.now() < latest && (await fetchStatus(session.env)).frames === frames)
      await sleep(10);
    await sleep(FILMING_DELAY_MS / 5);
    const status = await fetchStatus(session.env);
    const still = client.screenshot().toBitmap();
    if (hand.x !== OUT_OF_SIGHT.x) paintCursor(still, hand);
    stills.push(still);
    frames = status.frames;
    cue = script.next(status);
  }
  return stills;
}

const session = await Session.withXvfb(`${SIZE.width}x${SIZE.height}`);
try {
  const client = new XClient(session.display);
  await setScene(session, client, ['xpenguins', ...ARGUMENTS].join(' '));
  await sleep(2000);
  session.xpenguins(...ARGUMENTS, '--nomenu', '--defaults', '--seed', SEED, '-m', FILMING_DELAY_MS);
  await until('the toons', () => fetchStatus(session.env));
  const stills = await film(session, client);

  const writer = new GifWriter([stills, changesIn(stills)], PLAYING_DELAY_MS);
  for (const still of stills) writer.add(still, [{ x: 0, y: 0, ...SIZE }]);
  const gif = join(session.home, 'film.gif');
  writeFileSync(gif, writer.finish());
  session.run('gifsicle', '-O3', '--loopcount', gif, '-o', join(packageRoot(), 'docs/desktop.gif'));
} finally {
  await session.close();
}
