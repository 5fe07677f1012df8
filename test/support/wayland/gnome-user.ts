// What a user of a nested GNOME Shell does besides pointing and typing.

import { EXTENSION_UUID } from '../../../src/common/gnome-protocol.ts';
import { Bus } from '../../../src/platform/dbus/bus.ts';
import type { Desk } from '../desk.ts';
import { until } from '../processes.ts';
import { PROGRAM } from '../session.ts';
import { gnomeUserEnv } from './gnome.ts';

/** A flag for Shell, which `evaluate` needs. */
export const ALLOW_EVAL = '--unsafe-mode';

export class GnomeUser {
  constructor(private readonly desk: Desk) {}

  /** What the toons need to see this user's extensions and settings, as their home is another. */
  get settingsEnv(): NodeJS.ProcessEnv {
    const { HOME, GSETTINGS_BACKEND } = gnomeUserEnv(this.desk.session);
    return {
      GSETTINGS_BACKEND,
      XDG_DATA_HOME: `${HOME}/.local/share`,
      XDG_CONFIG_HOME: `${HOME}/.config`,
    };
  }

  /** Gives its output, and throws if it fails. */
  async run(command: string, ...args: (string | number)[]): Promise<string> {
    const running = this.start(command, args.map(String));
    if ((await running.exited) !== 0) throw new Error(`${command} failed: ${running.stderr()}`);
    return running.stdout();
  }

  xpenguins(command: 'install' | 'uninstall'): Promise<string> {
    return this.run(process.execPath, PROGRAM, command);
  }

  async set(schema: string, values: Record<string, string | number | boolean>): Promise<void> {
    for (const [key, value] of Object.entries(values)) {
      await this.run('gsettings', 'set', schema, key, String(value));
    }
  }

  async switchExtension(isOn: boolean, uuid = EXTENSION_UUID): Promise<void> {
    const member = isOn ? 'EnableExtension' : 'DisableExtension';
    const [isKnown] = await this.callShell('org.gnome.Shell.Extensions', member, uuid);
    if (!isKnown) throw new Error(`GNOME Shell does not have the extension ${uuid}`);
  }

  async evaluate(code: string): Promise<unknown> {
    const [isDone, result] = await this.callShell('org.gnome.Shell', 'Eval', code);
    if (!isDone) throw new Error(`GNOME Shell could not run "${code}": ${String(result)}`);
    return result === '' ? undefined : JSON.parse(String(result));
  }

  /** As in any GNOME session, this tells X11's programs the scale. */
  async startXSettings(scale: number): Promise<void> {
    this.start('/usr/libexec/gsd-xsettings', []);
    await until("GNOME's settings for X11", async () =>
      (await this.run('xrdb', '-query')).includes(`Xft.dpi:\t${96 * scale}`),
    );
  }

  private start(command: string, args: readonly string[]) {
    const { session, env } = this.desk;
    return session.start(command, args, { ...env, ...gnomeUserEnv(session) });
  }

  private async callShell(name: string, member: string, argument: string): Promise<unknown[]> {
    const bus = Bus.openSession(this.desk.env, () => {});
    const shell = { destination: 'org.gnome.Shell', path: '/org/gnome/Shell', interface: name };
    try {
      return await bus.call({ ...shell, member, signature: 's', body: [argument] }, 30_000);
    } finally {
      bus.close();
    }
  }
}
