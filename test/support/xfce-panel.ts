// Xfce's panel with only its tray, in the top left corner.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Running } from './processes.ts';
import type { Session } from './session.ts';

const LAYOUT = `<?xml version="1.0" encoding="UTF-8"?>
<channel name="xfce4-panel" version="1.0">
  <property name="configver" type="int" value="2"/>
  <property name="panels" type="array">
    <value type="int" value="1"/>
    <property name="panel-1" type="empty">
      <property name="position" type="string" value="p=6;x=0;y=0"/>
      <property name="position-locked" type="bool" value="true"/>
      <property name="length" type="uint" value="100"/>
      <property name="size" type="uint" value="40"/>
      <property name="plugin-ids" type="array"><value type="int" value="1"/></property>
    </property>
  </property>
  <property name="plugins" type="empty">
    <property name="plugin-1" type="string" value="systray">
      <property name="icon-size" type="int" value="32"/>
    </property>
  </property>
</channel>`;

/** The session must have a bus. Gives a function that starts a panel. */
export async function prepareXfcePanel(session: Session): Promise<() => Running> {
  const folder = join(session.home, '.config/xfce4/xfconf/xfce-perchannel-xml');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'xfce4-panel.xml'), LAYOUT);
  session.start(/^.*\/xfconfd$/m.exec(session.run('dpkg-query', '--listfiles', 'xfconf'))![0]);
  session.run('gdbus', 'wait', '--session', '--timeout=30', 'org.xfce.Xfconf');
  return () => session.start('xfce4-panel', ['--sm-client-disable', '--disable-wm-check']);
}
