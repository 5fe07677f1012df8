// Every subcommand, declared once, for the parser, help, man page and completions.

import { COMMAND_FIELDS, type Values } from '../settings/options.ts';

export interface Command {
  /** The words that name it. */
  readonly name: string;
  /** A last operand in brackets may be left out or repeated. */
  readonly operands: readonly string[];
  /** The options that it takes, and how its usage line shows the main one. */
  readonly options: readonly (keyof Values)[];
  readonly usage?: string;
  /** An option that must be given, and what to say if it is not. */
  readonly needs?: { readonly option: keyof Values; readonly message: string };
  readonly help: string;
  /** For the options that mean something else here than for the toons. */
  readonly optionHelp?: Partial<Record<keyof Values, string>>;
}

export const COMMANDS = [
  {
    name: 'ctl status',
    operands: [],
    options: ['display', 'json'],
    usage: '[--json]',
    help: 'Describe the running toons.',
  },
  {
    name: 'ctl set',
    operands: ['KEY', '[VALUE...]'],
    options: ['display'],
    help: 'Change a setting at once, and remember it.',
  },
  { name: 'ctl pause', operands: [], options: ['display'], help: 'Freeze the toons.' },
  { name: 'ctl resume', operands: [], options: ['display'], help: 'Let them move again.' },
  { name: 'ctl hide', operands: [], options: ['display'], help: 'Put the toons out of sight.' },
  {
    name: 'ctl show',
    operands: [],
    options: ['display'],
    help: 'Bring them back, just where they were.',
  },
  {
    name: 'ctl toggle',
    operands: [],
    options: ['display'],
    help: 'Hide them, or show them. Bind this to a key.',
  },
  {
    name: 'ctl play',
    operands: ['ACTIVITY'],
    options: ['display', 'theme', 'repeat'],
    usage: '[-t THEME] [--repeat]',
    help: 'Have the toons play an activity, a surprise or a scene now.',
    optionHelp: { theme: 'Ask only the toons of this theme. Give it again for more.' },
  },
  {
    name: 'ctl feed',
    operands: [],
    options: ['display'],
    help: 'Drop a treat for them to race for.',
  },
  { name: 'ctl menu', operands: [], options: ['display'], help: 'Open the menu window.' },
  { name: 'ctl stop', operands: [], options: ['display'], help: 'Send the toons away and quit.' },
  {
    name: 'theme install',
    operands: ['FILE'],
    options: ['name', 'force', 'json', 'progress'],
    usage: '[--name NAME] [--force]',
    help: 'Add themes, Shimeji characters, Codex pets, folders of GIFs or Aseprite exports to your own.',
    optionHelp: { json: 'Tell what was installed as JSON.' },
  },
  {
    name: 'theme remove',
    operands: ['THEME'],
    options: [],
    help: 'Delete a theme from your own theme folder.',
  },
  {
    name: 'theme pack',
    operands: ['THEME'],
    options: ['configDir', 'output'],
    usage: '-o FILE',
    needs: { option: 'output', message: '-o is missing; give -o theme.zip or -o theme.tar.gz' },
    help: 'Write a theme as an archive that others can install.',
    optionHelp: { output: 'The .zip, .tar.gz or .tar file to write.' },
  },
  {
    name: 'theme check',
    operands: ['THEME'],
    options: ['configDir'],
    help: 'Report every problem in a theme.',
  },
  {
    name: 'theme preview',
    operands: ['THEME'],
    options: ['configDir', 'output', 'activity', 'seed', 'scale'],
    usage: '-o FILE',
    needs: { option: 'output', message: '-o is missing; give -o sheet.png or -o scene.gif' },
    help: 'Draw a contact sheet (.png) or an animated scene (.gif).',
    optionHelp: {
      output: 'The .png or .gif file to write.',
      scale: 'Enlarge the toons, by 0.25 to 8. The default is 1.',
      seed: 'Film another scene. The default is 1.',
    },
  },
  {
    name: 'theme new',
    operands: ['NAME'],
    options: ['configDir', 'from', 'starter'],
    usage: '[--from THEME] [--starter]',
    help: 'Start a theme of your own, from another one or from a folder of your drawings.',
  },
  {
    name: 'install',
    operands: [],
    options: ['autostart'],
    usage: '[--autostart]',
    help: 'Add the launcher, man page and shell completions for this user, and on GNOME the Shell extension.',
  },
  { name: 'uninstall', operands: [], options: [], help: 'Remove what install added.' },
] as const satisfies readonly Command[];

/** The first words that several commands share. */
export const COMMAND_GROUPS: Readonly<Record<string, string>> = {
  ctl: 'Look at, change, cue, feed, pause, hide or stop the running toons.',
  theme: 'Install, remove, pack, check or preview a theme, or start a new one.',
};

export const OPERANDS: Readonly<Record<string, string>> = {
  KEY: 'A long option without its dashes, such as penguins.',
  '[VALUE...]':
    'What would follow that option, such as 20, off or Cats=2. A signed number, such as +1, changes the present one.',
  ACTIVITY: 'What the theme calls it, such as cheer or busy; or a scene, such as tower.',
  THEME: 'A name that "xpenguins -l" lists, or a folder.',
  FILE: 'A zip, a tar (plain or gzipped), a RAR, a 7z, a folder, or the main file of a character.',
  NAME: 'What to call the new theme.',
};

export type CommandName = (typeof COMMANDS)[number]['name'];

export function findCommand(words: readonly string[]): (typeof COMMANDS)[number] | undefined {
  return COMMANDS.find(({ name }) => name === words.join(' '));
}

export function usageOf({ name, operands, usage }: Command): string {
  return [name, ...operands, ...(usage ? [usage] : [])].join(' ');
}

/** The commands that an option means nothing without. None for an option of the toons. */
export function ownersOf(field: keyof Values): Command[] {
  if (!COMMAND_FIELDS.some((each) => each === field)) return [];
  return COMMANDS.filter(({ options }: Command) => options.includes(field));
}

/** The words that may come next in a command's name. */
export function wordsAfter(start: readonly string[]): string[] {
  const names = COMMANDS.map(({ name }) => name.split(' '));
  const fitting = names.filter((words) => start.every((word, index) => word === words[index]));
  return [...new Set(fitting.flatMap((words) => words.slice(start.length, start.length + 1)))];
}
