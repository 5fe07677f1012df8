import { IS_DEBIAN_12 } from '../debian.ts';
import { Desk } from '../desk.ts';
import {
  callBus,
  lockThroughLogind,
  showsLargeClock,
  SIZES,
  type Driver,
  type Scale,
} from './driver.ts';

/** Of the default panel, which floats from Plasma 6 on. */
export const PANEL = IS_DEBIAN_12 ? { height: 44, gap: 0 } : { height: 40, gap: 8 };

export async function openPlasma(scale: Scale): Promise<Driver> {
  const desk = await Desk.openShared('Plasma', SIZES[scale], [`--scale=${scale}`]);
  const kwin = (...call: string[]): void => callBus(desk, 'SESSION', 'org.kde.KWin', ...call);
  const create = 'org.kde.KWin.VirtualDesktopManager.createDesktop';
  kwin('/VirtualDesktopManager', create, 'uint32:1', 'string:Second');
  const { width, height } = desk.client.screenshot();
  const strip = (PANEL.height + PANEL.gap) * scale;
  return {
    desk,
    panelHeight: PANEL.height,
    panelGap: PANEL.gap,
    clocks: [{ x: width - 284 * scale, y: height - strip, width: 284 * scale, height: strip }],
    goToWorkspace: (number) => kwin('/KWin', 'org.kde.KWin.setCurrentDesktop', `int32:${number}`),
    maximise: (window) => window.order('maximize'),
    lock: () => lockThroughLogind(desk),
    showsLock: showsLargeClock,
  };
}
