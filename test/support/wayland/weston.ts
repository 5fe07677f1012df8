import { until } from '../processes.ts';
import type { Session } from '../session.ts';
import { WALLPAPER } from '../wallpaper.ts';
import type { XClient } from '../x-client.ts';
import { Login, type Env } from './login.ts';

/** With no panel, whose clock would change by itself. */
export async function startWeston(session: Session, client: XClient): Promise<Env> {
  const login = new Login(session);
  const config = login.write('weston.ini', [
    '[shell]',
    `background-color=0xff${WALLPAPER.toString(16).padStart(6, '0')}`,
    'panel-position=none',
    'startup-animation=none',
    '[autolaunch]',
    `path=${login.greeter}`,
  ]);
  const { width, height } = client.screenshot();
  const nested = ['--backend=x11', '--renderer=pixman', `--width=${width}`, `--height=${height}`];
  login.start(['weston', ...nested, '--xwayland', `--config=${config}`]);
  const env = await login.greeted();
  await until('the wallpaper', () => client.screenshot().at(5, 300) === WALLPAPER);
  return env;
}
