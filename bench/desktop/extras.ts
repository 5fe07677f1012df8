// What the tray icon and the menu add in memory, with the default toons and a real panel.

import { setTimeout as sleep } from 'node:timers/promises';
import { fetchStatus, sendRequest } from '../../src/controls/socket/client.ts';
import { addPrivateBus } from '../../test/support/private-bus.ts';
import { until } from '../../test/support/processes.ts';
import { prepareXfcePanel } from '../../test/support/xfce-panel.ts';
import { residentMegabytes } from '../process-usage.ts';
import { median, printTable, verdict } from '../report.ts';
import type { Effort } from './periods.ts';
import { Rig } from './rig.ts';

interface Sizes {
  readonly toons: number;
  readonly menu: number;
}

export async function measureExtras({ rounds, warmup }: Effort): Promise<void> {
  const runs: Sizes[][] = [];
  for (let round = 0; round < rounds; round++) {
    runs.push(await Promise.all([sizesAfter(warmup, false), sizesAfter(warmup, true)]));
  }
  const plain = median(runs.map(([without]) => without.toons));
  const added = median(runs.map(([, withIcon]) => withIcon.toons)) - plain;
  const menu = median(runs.flat().map((sizes) => sizes.menu));
  printTable([
    ['resident MB, 8 toons, overlay', '', 'target'],
    ['the toons', plain.toFixed(1)],
    ['more with the tray icon', added.toFixed(1), verdict(added, 5, ' MB')],
    ['the menu', menu.toFixed(1), verdict(menu, 100, ' MB')],
  ]);
}

function sizesAfter(seconds: number, hasIcon: boolean): Promise<Sizes> {
  return Rig.use(true, async (rig) => {
    const { session } = rig;
    await addPrivateBus(session);
    (await prepareXfcePanel(session))();
    const { pid } = rig.ours('--tray', String(hasIcon));
    await until('the icon', async () => (await fetchStatus(session.env)).inTray === hasIcon);
    await sendRequest({ command: 'menu' }, session.env);
    await sleep(1000 * seconds);
    const menu = Number(session.run('pgrep', '--parent', pid));
    return { toons: residentMegabytes(pid), menu: residentMegabytes(menu) };
  });
}
