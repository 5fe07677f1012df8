import { OPTION_GROUPS, type Option } from '../settings/options.ts';
import { longNames } from '../settings/spellings.ts';
import { COMMANDS, usageOf } from './commands.ts';

const HELP_COLUMN = 33;
const NARROWEST = 60;
const WIDEST = 100;

export const NOTES = [
  'A long option also works with one dash.',
  'A switch may be followed by on or off.',
  'Settings are remembered in ~/.xpenguinsrc; the command line wins.',
];

/** "-n, --penguins NUMBER". */
export function flagsOf(option: Option): string {
  const flags = [...(option.short ? [`-${option.short}`] : []), `--${longNames(option)[0]}`];
  return [flags.join(', '), ...option.type.placeholders].join(' ');
}

export function explain(option: Option): string {
  const [, undoing] = longNames(option);
  return undoing ? `${option.help} Undo with --${undoing}.` : option.help;
}

export function helpText(columns = 80): string {
  const width = Math.min(Math.max(columns, NARROWEST), WIDEST);
  const entry = (term: string, text: string): string[] => {
    const lines = wrap(text, width - HELP_COLUMN).map((line) => ' '.repeat(HELP_COLUMN) + line);
    const label = `  ${term} `;
    if (label.length > HELP_COLUMN) return [label.trimEnd(), ...lines];
    return lines.with(0, label + lines[0].slice(label.length));
  };
  return [
    'Usage: xpenguins [OPTION...]',
    '       xpenguins COMMAND [OPTION...]',
    '',
    'Little toons that walk along the tops of your windows.',
    ...[...OPTION_GROUPS].flatMap(([title, options]) => [
      '',
      `${title}:`,
      ...options.flatMap((option) =>
        entry((option.short ? '' : '    ') + flagsOf(option), explain(option)),
      ),
    ]),
    '',
    'Commands:',
    ...COMMANDS.flatMap((command) => entry(usageOf(command), command.help)),
    '',
    ...wrap([...NOTES, 'xpenguins-stop stops all your toons on the display.'].join(' '), width),
    '',
  ].join('\n');
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S(.{0,${width - 2}}\\S)?(?= |$)|\\S+`, 'g')) ?? [];
}
