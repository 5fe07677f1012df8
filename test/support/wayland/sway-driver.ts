import { Desk } from '../desk.ts';
import { SIZES, type Driver, type Scale } from './driver.ts';

export async function openSway(scale: Scale): Promise<Driver> {
  const bar = (edge: string): string[] => ['bar {', `position ${edge}`, 'height 30', '}'];
  const desk = await Desk.openShared('sway', SIZES[scale], [
    `output * mode ${SIZES[scale]} scale ${scale}`,
    'for_window [title=".*"] floating enable',
    ...bar('top'),
    ...bar('bottom'),
  ]);
  const sway = (command: string): string =>
    desk.session.run('swaymsg', '-s', desk.env.SWAYSOCK!, command);
  return {
    desk,
    panelHeight: 30,
    clocks: [],
    goToWorkspace: (number) => sway(`workspace ${number}`),
    // A lone tile is as near as sway comes.
    maximise: ({ look }) => sway(`[title="${look.title}"] floating disable`),
    lock: () => {
      const locker = desk.session.start('swaylock', ['--color', '112233'], desk.env);
      // This unlocks. Newer sways stay locked if the locker only dies.
      return () => {
        locker.child.kill('SIGUSR1');
        return locker.exited;
      };
    },
    showsLock: (shot) => shot.at(5, 5) === 0x112233,
  };
}
