// `xpenguins ctl`.

import { printLines } from '../common/terminal.ts';
import { isRelative, readSetting } from '../controls/read-setting.ts';
import { withToons, type ControlConnection } from '../controls/socket/client.ts';
import { chooseDisplays } from '../controls/socket/displays.ts';
import type { Request, State, Status } from '../controls/socket/protocol.ts';
import { checkNamedThemes } from '../settings/by-theme.ts';
import { asFlags, findLong, type SettingOption } from '../settings/spellings.ts';
import { withAbsoluteThemes } from '../settings/theme-choice.ts';
import type { CommandLine } from './command-line.ts';

function connected<T>(
  { values }: CommandLine,
  use: (toons: ControlConnection) => Promise<T>,
): Promise<T> {
  return withToons(chooseDisplays(values.display, process.env), process.env, use);
}

export const send = (commandLine: CommandLine, request: Request): Promise<unknown> =>
  connected(commandLine, (toons) => toons.request(request));

export const stop = (commandLine: CommandLine): Promise<void> =>
  connected(commandLine, (toons) => toons.stop());

export function play(commandLine: CommandLine, [activity]: readonly string[]): Promise<unknown> {
  const { theme: themes = [], repeat: repeats = false } = commandLine.values;
  return send(commandLine, { command: 'play', activity, themes, repeats });
}

export function set(
  commandLine: CommandLine,
  [key, ...words]: readonly string[],
): Promise<unknown> {
  if (isRelative(key, words)) return send(commandLine, { command: 'set', key, values: words });
  // Read here too, so that warnings reach this terminal and paths start from this folder.
  const given = readSetting(key, words);
  const { name, field, type } = findLong(key)!.option as SettingOption;
  return connected(commandLine, async (toons) => {
    const { searchPath, themeFolders } = await stateOf(toons);
    checkNamedThemes(given, themeFolders, searchPath);
    const changes = withAbsoluteThemes(given, searchPath);
    return toons.request({ command: 'set', key: name, values: type.format(changes[field]) });
  });
}

/** It tells where the toons look for a name, which their own -c decides. */
async function stateOf(toons: ControlConnection): Promise<State> {
  let found: State | undefined;
  toons.onState = (state) => (found = state);
  await toons.request({ command: 'watch' });
  return found!;
}

export async function printStatus(commandLine: CommandLine): Promise<void> {
  const status = (await send(commandLine, { command: 'status' })) as Status;
  const lines = commandLine.values.json ? [JSON.stringify(status)] : describe(status);
  printLines(lines);
}

function describe({
  pid,
  paused,
  hidden,
  presenter,
  effective,
  settings,
  toons,
  obstacles,
  notice,
}: Status): string[] {
  return [
    `State:     ${paused ? 'paused' : 'running'}${hidden ? ', hidden' : ''} (process ${pid})`,
    `Presenter: ${presenter}`,
    `Themes:    ${effective.themes.join(', ')}`,
    `Toons:     ${toons.length} of ${effective.penguins}`,
    `Delay:     ${effective.delay} ms`,
    `Scale:     ${effective.scale}`,
    `Obstacles: ${obstacles.length}`,
    `Settings:  ${asFlags(settings).join(' ') || 'the defaults'}`,
    ...(notice ? [`Notice:    ${notice}`] : []),
  ];
}
