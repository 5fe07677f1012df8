import { appendFileSync, cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BLOCK, blockXpm, COLOURS, writeBlocksTheme } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { until } from '../support/processes.ts';

async function workshop() {
  const desk = await Desk.open();
  const folder = writeBlocksTheme(desk.session.home, 0);
  await desk.startToons();
  const toons = await desk.landed();
  const sees = (colour) => desk.see(`colour ${colour.toString(16)}`, (shot) => shot.count(colour));
  return {
    desk,
    folder,
    toons,
    sees,
    config: join(folder, 'config'),
    walker: join(folder, 'walker.xpm'),
  };
}

test('a save shows, however it is made, and the toons keep their places', async () => {
  const { desk, folder, walker, toons, sees } = await workshop();
  writeFileSync(walker, blockXpm(0x110000));
  await sees(0x110000);

  writeFileSync(`${walker}.new`, blockXpm(0x220000));
  renameSync(`${walker}.new`, walker);
  await sees(0x220000);

  cpSync(folder, `${folder}.new`, { recursive: true });
  writeFileSync(`${folder}.new/walker.xpm`, blockXpm(0x330000));
  renameSync(folder, `${folder}.old`);
  renameSync(`${folder}.new`, folder);
  await sees(0x330000);

  await desk.tell('pause');
  writeFileSync(walker, blockXpm(0x440000));
  await sees(0x440000);
  expect((await desk.status()).toons).toEqual(toons);
});

test('a new size, delay and number take effect, and nobody dies', async () => {
  const { desk, config, toons } = await workshop();
  appendFileSync(config, '\ndelay 20 number 5 define walker height 8 speed 0');
  const flat = toons.slice(0, 5).map((toon) => ({
    ...toon,
    y: 760,
    height: 8,
    picture: { ...toon.picture, y: 760, height: 8 },
  }));
  const isToon = (x, y) => y >= 760 && flat.some((toon) => x >= toon.x && x < toon.x + BLOCK);
  await desk.see('five flat toons', (shot) => {
    return shot.countWhere((x, y) => (shot.at(x, y) === COLOURS.walker) !== isToon(x, y)) === 0;
  });
  const status = await desk.status();
  expect(status.effective).toMatchObject({ delay: 20, penguins: 5 });
  expect(status.toons).toEqual(flat);
});

test('a broken save is reported and changes nothing; the next good one recovers', async () => {
  const { desk, config, walker, toons, sees } = await workshop();
  const good = readFileSync(config);
  writeFileSync(config, 'define walker width 0');
  await until('the diagnostics', () =>
    /config:1:\d+: error: [^]*keeping the last good "Blocks"/.test(desk.toons.stderr()),
  );
  expect((await desk.status()).toons).toEqual(toons);
  await sees(COLOURS.walker);
  writeFileSync(config, good);
  writeFileSync(walker, blockXpm(0x550000));
  await sees(0x550000);
});
