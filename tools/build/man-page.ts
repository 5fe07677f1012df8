import { COMMANDS, OPERANDS, ownersOf, usageOf, type Command } from '../../src/cli/commands.ts';
import { packageVersion } from '../../src/cli/information.ts';
import { explain, NOTES } from '../../src/cli/option-help.ts';
import { OPTION_GROUPS, type Option } from '../../src/settings/options.ts';
import { longNames } from '../../src/settings/spellings.ts';

function roff(text: string): string {
  const escapes: Record<string, string> = { '\\': '\\e', '-': '\\-', '~': '\\(ti', '"': '\\(dq' };
  return text.replaceAll(/[\\~"-]/g, (character) => escapes[character]).replace(/^[.']/, '\\&$&');
}

const paragraph = (text: string): string[] => ['.PP', roff(text)];
const entry = (term: string, text: string): string[] => [
  '.TP',
  `\\fB${roff(term)}\\fR`,
  roff(text),
];

function optionEntry(option: Option): string[] {
  const flags = [...(option.short ? [`-${option.short}`] : []), `--${longNames(option)[0]}`];
  const owners = ownersOf(option.field).map(({ name }) => name);
  const text = explain(option) + (owners.length > 0 ? ` Only with ${owners.join(' or ')}.` : '');
  return entry([flags.join(', '), ...option.type.placeholders].join(' '), text);
}

function commandEntry(command: Command): string[] {
  const operands = command.operands.map((each) => `${each}: ${OPERANDS[each]}`);
  return entry(usageOf(command), [command.help, ...operands].join(' '));
}

const SECTIONS: Record<string, readonly string[]> = {
  NAME: [roff('xpenguins, xpenguins-stop - little toons that walk along the tops of your windows')],
  SYNOPSIS: [
    '.nf',
    '\\fBxpenguins\\fR [\\fIOPTION\\fR...]',
    '\\fBxpenguins\\fR \\fICOMMAND\\fR [\\fIOPTION\\fR...]',
    '\\fBxpenguins\\-stop\\fR [\\fB\\-d\\fR \\fIDISPLAY\\fR] [\\fB\\-q\\fR]',
    '.fi',
  ],
  DESCRIPTION: [
    roff(
      'Toons drop onto your X11 or Wayland desktop and treat its windows as scenery. They walk, climb and idle there, ride on a window that you move, and are flattened by one that you drag over them.',
    ),
    ...paragraph(
      'On GNOME under Wayland they see native windows only through an extension: run "xpenguins install", and log in again.',
    ),
    ...paragraph(
      'A menu window opens with them; closing it quits, unless a tray icon shows. Ctrl-C, SIGTERM and SIGHUP quit too, after an exit animation that a second signal cuts short. xpenguins-stop ends all your instances on the display.',
    ),
  ],
  OPTIONS: [
    roff(NOTES.join(' ')),
    ...[...OPTION_GROUPS].flatMap(([title, options]) => [
      `.SS ${title}`,
      ...options.flatMap(optionEntry),
    ]),
  ],
  COMMANDS: COMMANDS.flatMap(commandEntry),
  THEMES: [
    roff(
      'A theme is a folder with a config file, sprite sheets in XPM or PNG, and an about file of credits. Themes made for XPenguins 2.2 and 3.x run unchanged. In a name, spaces and underscores are alike, and letter case matters only where two names differ by nothing else.',
    ),
    ...paragraph(
      '"xpenguins theme install FILE" adds a theme from an archive, or converts a Shimeji pack, a Codex pet, a folder of GIFs or an Aseprite export. docs/adding-themes.md in the package has the details and limits.',
    ),
    ...paragraph(
      'To make one, run "xpenguins theme new NAME", then "xpenguins -t NAME", and edit the copy: each save shows at once. docs/theme-format.md in the package describes the files.',
    ),
  ],
  FILES: [
    ...entry(
      '~/.xpenguinsrc',
      'Remembered settings, as lines such as "penguins 20" and "blood off". Lines that are not understood are kept. ~/.xpenguinrc is read if it alone exists.',
    ),
    ...entry(
      '~/.xpenguins/themes, $XDG_DATA_HOME/xpenguins/themes',
      'Your themes. They are searched first, then the bundled ones.',
    ),
    ...entry(
      '/usr/local/share/xpenguins/themes, /usr/share/xpenguins/themes',
      'System themes, searched last.',
    ),
    ...entry('~/.config/autostart/xpenguins.desktop', 'Starts the toons at each login.'),
    ...entry(
      '$XDG_RUNTIME_DIR/xpenguins',
      'Control sockets. Without a runtime folder they are in /tmp/xpenguins-UID.',
    ),
  ],
  'EXIT STATUS': [
    ...entry('0', 'All went well, or the toons were asked to stop.'),
    ...entry('1', 'The command line is wrong.'),
    ...entry('2', 'A theme, a file or the display cannot be used, or ctl found no toons.'),
  ],
  EXAMPLES: [
    ...entry('xpenguins -t Penguins -t Turtles -n 30', 'Mix two themes.'),
    ...entry(
      'xpenguins --nomenu --no-blood --lift 56',
      'Keep above a panel, without the menu or gore.',
    ),
    ...entry('make && xpenguins ctl play cheer', 'Have the toons tell you that a build worked.'),
    ...entry('xpenguins ctl set penguins auto', 'Hand the number of toons back to the theme.'),
  ],
  HISTORY: [
    roff(
      'Robin Hogan wrote the original XPenguins. This program is a separate work that takes its options and themes.',
    ),
  ],
};

export function manPage(): string {
  return [
    `.TH XPENGUINS 1 "" "XPenguins ${packageVersion()}" "User Commands"`,
    '.nh',
    '.ad l',
    ...Object.entries(SECTIONS).flatMap(([title, lines]) => [`.SH ${title}`, ...lines]),
    '',
  ].join('\n');
}
