// Finds out why the extension is not on the bus, to tell the user the right mend. Shell knows only
// what was installed when the user logged in, so the disk and the settings have their say too.

import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { EXTENSION_FOLDER, EXTENSION_UUID } from '../../../common/gnome-protocol.ts';
import { Advice } from '../../../common/notice-phrases.ts';
import type { Bus } from '../../dbus/bus.ts';
import { ErrorName, type BusError } from '../../dbus/bus-error.ts';
import { Variant } from '../../dbus/values.ts';

export const THE_EXTENSION = "GNOME Shell's XPenguins extension";
export const SILENT = 'GNOME Shell does not answer';

const MISSING = `GNOME Shell needs an extension to tell where its windows are: ${Advice.Install}`;
const ALL_OFF = `${THE_EXTENSION} is installed, but extensions are off: ${Advice.Allow}`;
const SETTINGS_TIMEOUT_MS = 5000;

/** Shell's own numbers. */
const State = { Failed: 3, OutOfDate: 4 } as const;

export async function whyAbsent(bus: Bus, env: NodeJS.ProcessEnv): Promise<string> {
  let info: unknown;
  try {
    [info] = await bus.call({
      destination: 'org.gnome.Shell',
      path: '/org/gnome/Shell',
      interface: 'org.gnome.Shell.Extensions',
      member: 'GetExtensionInfo',
      signature: 's',
      body: [EXTENSION_UUID],
    });
  } catch (error) {
    // Other desktops are built on mutter too.
    return (error as BusError).errorName === ErrorName.NoReply
      ? SILENT
      : 'cannot ask this desktop where its windows are: GNOME Shell is not on the session bus';
  }
  const fact = (key: string): unknown => {
    const entry: unknown = info instanceof Map ? info.get(key) : undefined;
    return entry instanceof Variant ? entry.value : undefined;
  };
  const path = fact('path');
  const isRemoved = typeof path === 'string' && !existsSync(path);
  switch (isRemoved ? undefined : fact('state')) {
    case undefined:
      return whyNotLoaded(env);
    case State.Failed:
      return `${THE_EXTENSION} failed to start: ${Advice.Install}`;
    case State.OutOfDate:
      return `${THE_EXTENSION} is for another version of Shell: ${Advice.Install}`;
    default:
      return fact('canChange') === false
        ? ALL_OFF
        : `${THE_EXTENSION} is installed but off: ${Advice.Enable}`;
  }
}

async function whyNotLoaded(env: NodeJS.ProcessEnv): Promise<string> {
  const hasCopy = (share: string): boolean => existsSync(join(share, EXTENSION_FOLDER));
  const isInHome = hasCopy(env.XDG_DATA_HOME || join(env.HOME ?? '/', '.local/share'));
  const isInSystem = (env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':').some(hasCopy);
  if (!isInHome && !isInSystem) return MISSING;
  const settings = await readShellSettings(env);
  if (!isInSystem && settings.get('allow-extension-installation') === 'false') {
    return `${THE_EXTENSION} is in your home folder, where allow-extension-installation forbids it: ask your administrator`;
  }
  if (!settings.get('enabled-extensions')?.includes(`'${EXTENSION_UUID}'`)) return MISSING;
  return settings.get('disable-user-extensions') === 'true'
    ? `${ALL_OFF}, then log in again`
    : `${THE_EXTENSION} is installed: ${Advice.LogIn}`;
}

/** Empty if they cannot be read. */
function readShellSettings(env: NodeJS.ProcessEnv): Promise<Map<string, string>> {
  const options = { env, timeout: SETTINGS_TIMEOUT_MS };
  return new Promise((resolve) => {
    execFile('gsettings', ['list-recursively', 'org.gnome.shell'], options, (_, output) => {
      const lines = [...output.matchAll(/^org\.gnome\.shell (\S+) (.*)$/gm)];
      resolve(new Map(lines.map(([, key, value]) => [key, value])));
    });
  });
}
