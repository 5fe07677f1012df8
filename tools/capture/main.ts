// `npm run capture`: films the built program on a real desktop, for the README.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bitmap } from '../../src/assets/theme.ts';
import { packageRoot } from '../../src/common/package-root.ts';
import { fetchStatus } from '../../src/control/client.ts';
import { GifWriter } from '../../src/workshop/gif-writer.ts';
import { until } from '../../test/support/processes.ts';
import { Session } from '../../test/support/session.ts';
import { XClient } from '../../test/support/x-client.ts';
import { setScene, SIZE } from './scene.ts';

const ARGUMENTS = ['-n', '10'];
const FRAMES = 240;
/** Filmed in slow motion, so that no frame is missed, and played at the theme's own pace. */
const FILMING_DELAY_MS = 200;
const PLAYING_DELAY_MS = 60;
const DRAG = { from: 170, to: 200, left: 470, top: 190, pixelsAFrame: 4 };

/** The pixels that differ from the first still's: the toons, who deserve half of the palette. */
function changesIn(stills: readonly Bitmap[]): Bitmap[] {
  const colours = stills.map(({ pixels }) => new Uint32Array(pixels.buffer));
  return colours.slice(0, DRAG.from).map((still) => {
    const changed = still.filter((colour, index) => colour !== colours[0][index]);
    return { width: changed.length, height: 1, pixels: new Uint8Array(changed.buffer) };
  });
}

const session = await Session.withXvfb(`${SIZE.width}x${SIZE.height}`);
try {
  const client = new XClient(session.display);
  const window = await setScene(session, client, ['xpenguins', ...ARGUMENTS].join(' '));
  await sleep(2000);
  session.xpenguins(...ARGUMENTS, '--nomenu', '--defaults', '--seed', 3, '-m', FILMING_DELAY_MS);
  const stills: Bitmap[] = [];
  for (let frame = 1; frame <= FRAMES; frame++) {
    await until('the next frame', async () => (await fetchStatus(session.env)).frames >= frame);
    await sleep(FILMING_DELAY_MS / 3);
    stills.push(client.screenshot().toBitmap());
    if (frame <= DRAG.from || frame > DRAG.to) continue;
    session.run(
      'xdotool',
      'windowmove',
      window,
      DRAG.left,
      DRAG.top + DRAG.pixelsAFrame * (frame - DRAG.from),
    );
  }

  const writer = new GifWriter([stills, changesIn(stills)], PLAYING_DELAY_MS);
  for (const still of stills) writer.add(still, [{ x: 0, y: 0, ...SIZE }]);
  const film = join(session.home, 'film.gif');
  writeFileSync(film, writer.finish());
  session.run(
    'gifsicle',
    '-O3',
    '--loopcount',
    film,
    '-o',
    join(packageRoot(), 'docs/desktop.gif'),
  );
} finally {
  await session.close();
}
