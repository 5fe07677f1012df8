// Follows the desktop's dark or light style. GTK 3 follows only the name of a theme, which GNOME's
// Dark Style does not change.

import { Bus, BusError } from '../dbus/bus.ts';
import { Variant } from '../dbus/values.ts';
import type { Gtk } from './library.ts';
import type { Connect } from './signals.ts';

/** The portal and GSettings number them alike. Any other number states no preference. */
const Scheme = { Dark: 1, Light: 2 } as const;
const KEY = 'color-scheme';
const SCHEMA = 'org.gnome.desktop.interface';
const APPEARANCE = 'org.freedesktop.appearance';
const PORTAL_NAME = 'org.freedesktop.portal.Desktop';
const PORTAL = {
  path: '/org/freedesktop/portal/desktop',
  interface: 'org.freedesktop.portal.Settings',
};
/** A portal that is stuck must not keep the window from opening. */
const LONGEST_WAIT_MS = 300;

type Tell = (scheme: unknown) => void;

/**
 * The settings portal speaks for any desktop, and GNOME's own setting counts where no portal runs.
 * `show` gets `null` for no preference. Resolves once it has the first answer.
 */
export function followColourScheme(
  gtk: Gtk,
  connect: Connect,
  show: (isDark: boolean | null) => void,
): Promise<void> {
  const schemes: { portal?: unknown; gnome?: unknown } = {};
  const tell = (source: keyof typeof schemes, told: unknown): void => {
    schemes[source] = told;
    const scheme = schemes.portal ?? schemes.gnome;
    show(scheme === Scheme.Dark ? true : scheme === Scheme.Light ? false : null);
  };
  watchGnome(gtk, connect, (scheme) => tell('gnome', scheme));
  return new Promise((resolve) => {
    setTimeout(resolve, LONGEST_WAIT_MS);
    watchPortal((scheme) => resolve(tell('portal', scheme)));
  });
}

function watchGnome(gtk: Gtk, connect: Connect, tell: Tell): void {
  const source = gtk.g_settings_schema_source_get_default();
  const schema = source && gtk.g_settings_schema_source_lookup(source, SCHEMA, 1);
  // GLib ends the process if it is asked for a schema or a key that is not installed.
  if (!schema || !gtk.g_settings_schema_has_key(schema, KEY)) return;
  const settings = gtk.g_settings_new(SCHEMA);
  const read = (): void => tell(gtk.g_settings_get_enum(settings, KEY));
  connect(settings, `changed::${KEY}`, read);
  read();
}

const unwrapped = (value: unknown): unknown =>
  value instanceof Variant ? unwrapped(value.value) : value;

/** Tells `undefined` while there is no portal, or it knows no such setting. */
function watchPortal(tell: Tell): void {
  const tellNone = (): void => tell(undefined);
  let bus: Bus;
  try {
    bus = Bus.openSession(process.env, tellNone);
  } catch (error) {
    if (!(error instanceof BusError)) throw error;
    return tellNone();
  }
  const changes = { ...PORTAL, sender: PORTAL_NAME, member: 'SettingChanged' };
  bus.onSignal(changes, ([group, key, value]) => {
    if (group === APPEARANCE && key === KEY) tell(unwrapped(value));
  });
  bus.watchName(PORTAL_NAME, (destination) => {
    if (destination === null) return tellNone();
    const read = { ...PORTAL, destination, member: 'Read', signature: 'ss' };
    bus
      .call({ ...read, body: [APPEARANCE, KEY] })
      .then(([value]) => tell(unwrapped(value)), tellNone);
  });
}
