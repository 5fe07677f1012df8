// GNOME Shell's version, and its lists of extensions, through its own commands.

import { spawnSync } from 'node:child_process';
import { EXTENSION_UUID } from '../common/gnome-protocol.ts';

const SCHEMA = 'org.gnome.shell';
const TIMEOUT_MS = 15_000;
const OURS = `'${EXTENSION_UUID}'`;
/** A string as gsettings prints it, and takes it back. */
const LITERAL = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g;

type List = 'enabled-extensions' | 'disabled-extensions';

function outputOf(command: string, ...args: string[]): string | null {
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8', timeout: TIMEOUT_MS });
  return status === 0 ? stdout.trim() : null;
}

/** The major version, or `null` with no Shell. */
export function shellVersion(): number | null {
  const major = /\d+/.exec(outputOf('gnome-shell', '--version') ?? '');
  return major && Number(major[0]);
}

export function areUserExtensionsOff(): boolean {
  return outputOf('gsettings', 'get', SCHEMA, 'disable-user-extensions') === 'true';
}

/** An administrator can forbid them. Older Shells have no such setting. */
export function areHomeExtensionsForbidden(): boolean {
  return outputOf('gsettings', 'get', SCHEMA, 'allow-extension-installation') === 'false';
}

export const isListed = (list: List): boolean => read(list)?.includes(OURS) ?? false;

/** Puts our extension on a list or takes it off, and tells whether it is so now. */
export function setListed(list: List, isWanted: boolean): boolean {
  const before = read(list);
  if (before === null) return false;
  if (before.includes(OURS) === isWanted) return true;
  const after = isWanted ? [...before, OURS] : before.filter((each) => each !== OURS);
  outputOf('gsettings', 'set', SCHEMA, list, `[${after.join(', ')}]`);
  // With no bus to save through, gsettings fails and still reports success.
  return read(list)?.includes(OURS) === isWanted;
}

/** `null` unless all of it is understood, so that no entry can be lost. */
function read(list: List): string[] | null {
  const text = outputOf('gsettings', 'get', SCHEMA, list);
  const literals = text?.match(LITERAL) ?? [];
  return text?.replace(/^@as /, '') === `[${literals.join(', ')}]` ? literals : null;
}
