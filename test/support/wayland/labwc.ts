import { join } from 'node:path';
import { until } from '../processes.ts';
import type { Session } from '../session.ts';
import { WALLPAPER, WALLPAPER_NAME } from '../wallpaper.ts';
import type { XClient } from '../x-client.ts';
import { Login, type Env } from './login.ts';

/** With two workspaces, which F1 and F2 go to. F3 minimises a window. */
export async function startLabwc(session: Session, client: XClient): Promise<Env> {
  const login = new Login(session);
  login.write('.config/labwc/rc.xml', [
    '<labwc_config><desktops number="2"><popupTime>0</popupTime></desktops><keyboard>',
    '<keybind key="F1"><action name="GoToDesktop" to="1"/></keybind>',
    '<keybind key="F2"><action name="GoToDesktop" to="2"/></keybind>',
    '<keybind key="F3"><action name="Iconify"/></keybind>',
    '</keyboard></labwc_config>',
  ]);
  login.start(['labwc', '-s', login.greeter], { WLR_BACKENDS: 'x11', WLR_RENDERER: 'pixman' });
  const env = await login.greeted();
  // A plain colour is one pixel, stretched, which labwc's software renderer blurs.
  const picture = join(session.home, 'wallpaper.png');
  session.run('convert', '-size', '64x64', `xc:${WALLPAPER_NAME}`, picture);
  session.start('swaybg', ['-i', picture, '-m', 'tile'], env);
  await until('the wallpaper', () => client.screenshot().at(5, 300) === WALLPAPER);
  return env;
}
