// A nested sway 1.7 cannot switch its output off.

import { test } from 'vitest';
import { hasToons } from '../../support/blocks-theme.ts';
import { Desk } from '../../support/desk.ts';
import { expectNoWakeUp } from '../../support/presence-checks.ts';
import { until } from '../../support/processes.ts';

test('toons cost nothing while the output is off, and go on after it', async () => {
  const desk = await Desk.open('sway');
  const setPower = (state: string) =>
    desk.session.run('swaymsg', '-s', desk.env.SWAYSOCK!, `output * power ${state}`);
  await desk.startToons();
  await desk.landed();
  setPower('off');
  await until('the blank', async () => (await desk.status()).presence === 'unseeing');
  await expectNoWakeUp(desk);
  const { frames } = await desk.status();
  setPower('on');
  await until('more frames', async () => (await desk.status()).frames > frames + 10);
  await desk.see('toons', hasToons);
});
