// The menu process: a client of the control socket that ends when the socket does.

import { createInterface } from 'node:readline';
import { UserError } from '../../common/user-error.ts';
import { Toolkit } from '../../platform/gtk/toolkit.ts';
import { ControlConnection } from '../socket/client.ts';
import { MenuWindow } from './menu-window.ts';
import { ICONIFY, READY, type MenuOrder } from './order.ts';

async function main({ socket, quitsOnClose, iconified }: MenuOrder): Promise<void> {
  process.title = 'xpenguins-menu';
  const toons = await ControlConnection.open(socket);
  if (!toons) throw new UserError(`the menu cannot reach the toons at ${socket}`);
  void toons.closed.then(() => process.exit());

  const toolkit = new Toolkit('xpenguins');
  await toolkit.followDesktopStyle();
  const menu = new MenuWindow(toolkit, toons);
  await toons.request({ command: 'watch' });
  menu.window.on('delete-event', () =>
    quitsOnClose && !menu.areToonsInTray ? menu.quit() : setImmediate(process.exit),
  );
  menu.show(iconified);

  createInterface({ input: process.stdin }).on('line', (line) =>
    line === ICONIFY ? menu.window.iconify() : menu.window.present(),
  );
  process.stdout.write(READY);
}

main(JSON.parse(process.argv[2]) as MenuOrder).catch((error: unknown) => {
  if (!(error instanceof UserError)) throw error;
  process.stdout.write(error.message, () => process.exit(error.status));
});
