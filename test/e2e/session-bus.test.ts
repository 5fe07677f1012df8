// The desktops that tell of their windows on the session bus, when that bus is late or hangs up.

import { connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow } from '../support/gtk-window.ts';
import { Hand } from '../support/hand.ts';
import { until } from '../support/processes.ts';

/** The function it gives hangs up on all who have come through so far. */
function relay(from: string, to: string): () => void {
  const sockets: Socket[] = [];
  const server = createServer((near) => {
    const far = connect(to);
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) sockets.push(socket.on('error', () => {}));
  }).listen(from);
  const hangUp = (): void => sockets.splice(0).forEach((socket) => socket.destroy());
  onTestFinished(() => {
    hangUp();
    server.close();
  });
  return hangUp;
}

test.each([
  ['GNOME Shell with the extension', []],
  ['Plasma', ['--presenter', 'toon-overlays']],
] as const)(
  '%s: X11 windows are ledges until the bus comes, and all are again after it hangs up',
  async (name, flags) => {
    const desk = (await Desk.open(name)).standStill();
    const hand = new Hand(desk);
    const old = await GtkWindow.open(desk, {
      title: 'old',
      colour: 0x40a0c0,
      drawsItsFrame: true,
      isX11: true,
    });
    await hand.place(old, 30, 450);
    const native = await GtkWindow.open(desk, {
      title: 'new',
      colour: 0xc08040,
      drawsItsFrame: true,
    });
    await hand.place(native, 560, 300);
    const real = desk.env.DBUS_SESSION_BUS_ADDRESS!.replace('unix:path=', '');
    const late = join(desk.session.home, 'late-bus');
    desk.env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${late}`;
    const seeNewToonsOn = async (window: GtkWindow): Promise<void> => {
      await desk.set('penguins', 0);
      await desk.landed();
      await desk.set('penguins', 24);
      const feet = window.bounds.y - 1;
      await desk.see(`feet on ${feet}`, (shot) => shot.bottomEdges(COLOURS.walker).includes(feet));
    };
    const isSighted = async (): Promise<boolean> => (await desk.status()).notice === null;

    const toons = await desk.startToons('-n', 0, ...flags);
    await until('the notice', () => toons.stderr().includes('cannot reach the session bus'));
    await seeNewToonsOn(old);
    const hangUp = relay(late, real);
    await until('the bus', isSighted);
    await seeNewToonsOn(native);
    expect(toons.stderr().match(/cannot reach/g)).toHaveLength(1);

    hangUp();
    const { x, y } = await hand.place(native, 560, 200);
    await until('the moved window', async () =>
      (await desk.status()).obstacles.some((each) => each.x === x && each.y === y),
    );
    await until('the notice to go', isSighted);
  },
);
