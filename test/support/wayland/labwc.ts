import { until } from '../processes.ts';
import type { Session } from '../session.ts';
import { WALLPAPER } from '../wallpaper.ts';
import type { XClient } from '../x-client.ts';
import { Login, type Env } from './login.ts';
import { writeWallpaper } from './sway.ts';

/** With two workspaces, which F1 and F2 go to. */
export async function startLabwc(session: Session, client: XClient): Promise<Env> {
  const login = new Login(session, { acceptsRoot: true });
  login.write('.config/labwc/rc.xml', [
    '<labwc_config><desktops number="2"><popupTime>0</popupTime></desktops><keyboard>',
    '<keybind key="F1"><action name="GoToDesktop" to="1"/></keybind>',
    '<keybind key="F2"><action name="GoToDesktop" to="2"/></keybind>',
    '</keyboard></labwc_config>',
  ]);
  login.start(['labwc', '-s', login.greeter], { WLR_BACKENDS: 'x11', WLR_RENDERER: 'pixman' });
  const env = await login.greeted();
  session.start('swaybg', ['-i', writeWallpaper(session), '-m', 'tile'], env);
  await until('the wallpaper', () => client.screenshot().at(5, 300) === WALLPAPER);
  return env;
}
