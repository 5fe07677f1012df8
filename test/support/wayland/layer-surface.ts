// Another program's layer surface, of one flat colour.

import type { Desk } from '../desk.ts';
import type { Running } from '../processes.ts';

export interface LayerLook {
  readonly layer: 'BACKGROUND' | 'BOTTOM' | 'TOP' | 'OVERLAY';
  /** In CSS, and so maybe clear. */
  readonly background: string;
  /** With none it lies in the middle, and with all it fills the screen. */
  readonly edges: readonly ('TOP' | 'BOTTOM' | 'LEFT' | 'RIGHT')[];
  /** How much room it reserves. With -1 it also covers what others reserve. */
  readonly zone: number;
  readonly size?: readonly [width: number, height: number];
  readonly namespace?: string;
}

const SCRIPT = `
imports.gi.versions.Gtk = '3.0';
const { Gtk, GtkLayerShell: Shell } = imports.gi;
const { layer, background, edges, zone, size = [1, 1], namespace = 'other' } = JSON.parse(ARGV[0]);
Gtk.init(null);
const window = new Gtk.Window({ width_request: size[0], height_request: size[1] });
const style = new Gtk.CssProvider();
style.load_from_data('window { background: ' + background + '; }');
window.get_style_context().add_provider(style, Gtk.STYLE_PROVIDER_PRIORITY_USER);
Shell.init_for_window(window);
Shell.set_layer(window, Shell.Layer[layer]);
Shell.set_namespace(window, namespace);
Shell.set_exclusive_zone(window, zone);
for (const edge of edges) Shell.set_anchor(window, Shell.Edge[edge], true);
window.show_all();
Gtk.main();`;

export function startLayerSurface(desk: Desk, look: LayerLook): Running {
  const env = { ...desk.env, GSETTINGS_BACKEND: 'memory', DBUS_SESSION_BUS_ADDRESS: 'disabled:' };
  return desk.session.start('gjs', ['-c', SCRIPT, JSON.stringify(look)], env);
}
