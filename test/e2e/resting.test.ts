// Toons whose pictures last cost nothing in between, and still answer the desktop.

import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { wakeUps } from '../../bench/process-usage.ts';
import { BLOCK, blockXpm, COLOURS, writeBlocksTheme } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { startPicom } from '../support/desktops.ts';
import { watchDamage } from '../support/inspection.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';

const PRESENTERS = ['root', 'shaped', 'overlay', 'toon-overlays'];
const LEDGE = rect(-10, 400, 1044, 100);

/** One walker that stands on the ledge, with these keys. */
async function standing(presenter: string, keys: string) {
  const desk = await Desk.open();
  if (presenter.includes('overlay')) await startPicom(desk.session, desk.client);
  const folder = writeBlocksTheme(desk.session.home, 0);
  writeFileSync(join(folder, 'still.xpm'), blockXpm(COLOURS.walker, 2));
  appendFileSync(join(folder, 'config'), `\ndefine walker pixmap still.xpm speed 0 ${keys}`);
  const ledge = desk.client.open(LEDGE);
  await desk.startToons('--presenter', presenter, '--solid-backdrops', '-n', 1);
  await desk.landed();
  return { desk, ledge, folder };
}

test.each(PRESENTERS)(
  'with %s, a long frame wakes nothing, until its window goes',
  async (presenter) => {
    const { desk, ledge } = await standing(presenter, 'frames 2 duration 3600000');
    await desk.seeFeetOn([LEDGE.y - 1]);
    await until('two seconds without a wake-up', async () => {
      const before = wakeUps(desk.toons.pid);
      await sleep(2000);
      return wakeUps(desk.toons.pid) === before;
    });
    desk.client.destroy(ledge);
    await desk.seeFeetOn([767]);
  },
);

test.each(PRESENTERS)('with %s, steps that change nothing draw nothing', async (presenter) => {
  const { desk } = await standing(presenter, 'show 1,1');
  await desk.settled();
  const takeDamage = watchDamage(desk.client, desk.client.server.root);
  await until('many frames with no damage', async () => {
    const { frames } = await desk.status();
    takeDamage();
    await sleep(500);
    return takeDamage().length === 0 && (await desk.status()).frames > frames + 10;
  });
});

test('a saved body and shift move the picture of a toon at rest, over its window', async () => {
  const { desk, folder } = await standing('shaped', 'frames 2 duration 3600000');
  await desk.seeFeetOn([LEDGE.y - 1]);
  appendFileSync(join(folder, 'config'), ` body ${BLOCK}x12+0+0 shift 0,3`);
  const shot = await desk.seeFeetOn([LEDGE.y - 1 + BLOCK - 12 + 3]);
  expect(shot.count(COLOURS.walker)).toBe(BLOCK * BLOCK);
});
