// Drags files from a small window, as from a file manager.

import { until } from './processes.ts';
import type { Session } from './session.ts';

const SCRIPT = `
imports.gi.versions.Gtk = imports.gi.versions.Gdk = '3.0';
const { Gdk, Gtk } = imports.gi;
Gtk.init(null);
const window = new Gtk.Window({ type: Gtk.WindowType.POPUP, default_width: 60, default_height: 60 });
window.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, null, Gdk.DragAction.COPY);
window.drag_source_add_uri_targets();
window.connect('drag-data-get', (_, __, data) => data.set_uris(ARGV));
window.connect('map-event', () => print('shown'));
window.connect('drag-begin', () => print('dragging'));
window.connect('drag-end', Gtk.main_quit);
window.move(0, 0);
window.show();
Gtk.main();`;

/** `place` is what follows xdotool's mousemove. */
export async function dragTo(
  session: Session,
  uris: readonly string[],
  place: readonly (string | number)[],
) {
  const source = session.start('gjs', ['-c', SCRIPT, ...uris]);
  await until('the window to drag from', () => source.stdout().includes('shown'));
  session.run('xdotool', 'mousemove', 10, 10, 'mousedown', 1, 'sleep', 0.2, 'mousemove', 50, 50);
  await until('the drag', () => source.stdout().includes('dragging'));
  session.run(
    'xdotool',
    'mousemove',
    ...place,
    'sleep',
    0.5,
    'mousemove_relative',
    2,
    0,
    'sleep',
    0.5,
    'mouseup',
    1,
  );
  await source.exited;
}
