import { Desk } from '../desk.ts';
import { lockThroughLogind, showsLargeClock, SIZES, type Driver, type Scale } from './driver.ts';
import { GnomeUser } from './gnome-user.ts';

export async function openGnome(scale: Scale): Promise<Driver> {
  const desk = await Desk.openShared('GNOME Shell with the extension', SIZES[scale], [
    `MUTTER_DEBUG_DUMMY_MONITOR_SCALES=${scale}`,
  ]);
  await new GnomeUser(desk).startXSettings(scale);
  const { width } = desk.client.screenshot();
  return {
    desk,
    panelHeight: 0,
    clocks: [{ x: width / 2 - 92 * scale, y: 0, width: 184 * scale, height: 32 * scale }],
    goToWorkspace: (number) =>
      desk.session.run('xdotool', 'key', `ctrl+alt+${number === 1 ? 'Left' : 'Right'}`),
    maximise: (window) => window.order('maximize'),
    lock: () => lockThroughLogind(desk),
    showsLock: (shot) => {
      // Its shield fades to black, until the pointer moves.
      if (shot.at(5, shot.height - 5) === 0)
        desk.session.run('xdotool', 'mousemove', 50, 50, 'mousemove', 60, 60);
      return showsLargeClock(shot);
    },
  };
}
