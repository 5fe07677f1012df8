// Ways to press a key five times a second, as a user at work does.

import type { Desk } from '../../test/support/desk.ts';
import { startTyping, stopTyping } from '../../test/support/presence-checks.ts';
import { GnomeUser } from '../../test/support/wayland/gnome-user.ts';

/** Gives the way to stop. */
export type Typist = (desk: Desk) => Promise<() => Promise<unknown>>;

const KEYS_IN_SHELL = `{
  const { Clutter, GLib } = imports.gi;
  const seat = Clutter.get_default_backend().get_default_seat();
  globalThis.keyboard ??= seat.create_virtual_device(Clutter.InputDeviceType.KEYBOARD_DEVICE);
  GLib.timeout_add(GLib.PRIORITY_DEFAULT, 200, () => {
    for (const state of [Clutter.KeyState.PRESSED, Clutter.KeyState.RELEASED])
      keyboard.notify_keyval(GLib.get_monotonic_time(), Clutter.KEY_a, state);
    return GLib.SOURCE_CONTINUE;
  });
}`;

export const typeOnXvfb: Typist = async (desk) => {
  const typist = startTyping(desk);
  return () => stopTyping(desk, typist);
};

/** A headless Shell has no keyboard but those that it makes itself. */
export const typeInShell: Typist = async (desk) => {
  const user = new GnomeUser(desk);
  const timer = await user.evaluate(KEYS_IN_SHELL);
  return () => user.evaluate(`imports.gi.GLib.source_remove(${Number(timer)})`);
};
