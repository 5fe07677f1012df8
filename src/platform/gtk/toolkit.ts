// Starts GTK 3, and builds widgets from XML.

import { UserError } from '../../common/user-error.ts';
import type { Address } from '../os/load-library.ts';
import { followColourScheme } from './colour-scheme.ts';
import { loadGtk } from './library.ts';
import { runMainLoop } from './main-loop.ts';
import { openSignals } from './signals.ts';
import { Widget } from './widget.ts';

const PREFERS_DARK = 'gtk-application-prefer-dark-theme';

export class Toolkit {
  private readonly gtk = loadGtk();
  private readonly connect = openSignals(this.gtk);
  private readonly wake: () => void;

  /** `name` becomes WM_CLASS, or Wayland's app id. */
  constructor(name: string) {
    this.gtk.g_set_prgname(name);
    if (!this.gtk.gtk_init_check(null, null)) {
      const { DISPLAY, WAYLAND_DISPLAY } = process.env;
      throw new UserError(`the menu cannot open display ${DISPLAY ?? WAYLAND_DISPLAY}`);
    }
    this.wake = runMainLoop(this.gtk);
  }

  /** Takes GtkBuilder XML, and gives the look-up of its objects by id. */
  build(xml: string): (id: string) => Widget {
    const builder: Address = this.gtk.gtk_builder_new_from_string(xml, -1);
    return (id) => {
      const object: Address | null = this.gtk.gtk_builder_get_object(builder, id);
      if (!object) throw new Error(`The layout has no "${id}"`);
      return this.wrap(object);
    };
  }

  /** The height that panels leave on the smallest monitor, in the pixels that widgets are measured in. */
  get freeHeight(): number {
    const { gtk } = this;
    const display: Address = gtk.gdk_display_get_default();
    const heights = Array.from({ length: gtk.gdk_display_get_n_monitors(display) }, (_, index) => {
      const area = new Int32Array(4);
      gtk.gdk_monitor_get_workarea(gtk.gdk_display_get_monitor(display, index), area);
      return area[3];
    });
    return Math.min(...heights);
  }

  /** Resolves once the style is known, so that a window need not flash in the other one. */
  followDesktopStyle(): Promise<void> {
    const settings = this.wrap(this.gtk.gtk_settings_get_default());
    const usual = settings.isSet(PREFERS_DARK);
    let shown = usual;
    return followColourScheme(this.gtk, this.connect, (isDark) => {
      // Once we have set it, GTK no longer follows its own settings, so we do that only to change it.
      if ((isDark ?? usual) !== shown) settings.set(PREFERS_DARK, (shown = !shown));
    });
  }

  private wrap(object: Address): Widget {
    return new Widget(this.gtk, this.connect, this.wake, object);
  }
}
