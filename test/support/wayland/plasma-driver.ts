import { Desk } from '../desk.ts';
import {
  callBus,
  lockThroughLogind,
  showsLargeClock,
  SIZES,
  type Driver,
  type Scale,
} from './driver.ts';

export async function openPlasma(scale: Scale): Promise<Driver> {
  const desk = await Desk.openShared('Plasma', SIZES[scale], [`--scale=${scale}`]);
  const kwin = (...call: string[]): void => callBus(desk, 'SESSION', 'org.kde.KWin', ...call);
  const create = 'org.kde.KWin.VirtualDesktopManager.createDesktop';
  kwin('/VirtualDesktopManager', create, 'uint32:1', 'string:Second');
  const { width, height } = desk.client.screenshot();
  return {
    desk,
    panelHeight: 44,
    clocks: [
      { x: width - 284 * scale, y: height - 44 * scale, width: 284 * scale, height: 44 * scale },
    ],
    goToWorkspace: (number) => kwin('/KWin', 'org.kde.KWin.setCurrentDesktop', `int32:${number}`),
    maximise: (window) => window.order('maximize'),
    lock: () => lockThroughLogind(desk),
    showsLock: showsLargeClock,
  };
}
