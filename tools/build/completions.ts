// Completion scripts for bash, zsh and fish. Theme names are offered with underscores, and are
// never evaluated by the shell.

import { FLOCK_CUES } from '../../src/assets/activities.ts';
import { COMMANDS, wordsAfter } from '../../src/cli/commands.ts';
import { OPTIONS, type Option } from '../../src/settings/options.ts';
import { isSwitch, longNames, SETTING_OPTIONS } from '../../src/settings/spellings.ts';
import type { ValueType } from '../../src/settings/value-types.ts';

type Offer = NonNullable<ValueType<unknown>['completes']>;

const LIST_THEMES = "xpenguins --list-themes 2>/dev/null | tr ' ' _";

const offerOf = ({ type }: Option): Offer => type.completes ?? [];

/** What to offer after each run of plain words. */
const AFTER_WORDS: readonly (readonly [string, Offer])[] = [
  ['', wordsAfter([])],
  ...wordsAfter([])
    .map((word) => [word, wordsAfter([word])] as const)
    .filter(([, next]) => next.length > 0),
  ...COMMANDS.filter(({ operands }) => operands[0] === 'THEME').map(
    ({ name }) => [name, 'themes'] as const,
  ),
  ['theme install', 'files'],
  ['ctl play', ['busy', 'cheer', 'droop', 'walker', ...FLOCK_CUES]],
  ['ctl set', SETTING_OPTIONS.map(({ name }) => name)],
  ...SETTING_OPTIONS.map(
    (option) =>
      [`ctl set ${option.name}`, isSwitch(option) ? ['on', 'off'] : offerOf(option)] as const,
  ),
];

interface Flag {
  readonly long: string;
  readonly short?: string;
  readonly summary: string;
  readonly placeholders: readonly string[];
  readonly offer: Offer;
}

const FLAGS = OPTIONS.flatMap((option): Flag[] => {
  const [long, undoing] = longNames(option);
  const summary = option.help.replace(/\.( .*)?$/, '');
  const { short, type } = option;
  const main = { long, short, summary, placeholders: type.placeholders, offer: offerOf(option) };
  if (!undoing) return [main];
  return [main, { long: undoing, summary: `Undo --${long}`, placeholders: [], offer: [] }];
});
const VALUED = FLAGS.filter(({ placeholders }) => placeholders.length > 0);

const documented = ({ long, short }: Flag): string[] => [
  `--${long}`,
  ...(short ? [`-${short}`] : []),
];
const spellings = (flag: Flag): string[] => [...documented(flag), `-${flag.long}`];
const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

export function bashCompletion(): string {
  const offering = (offer: Offer): string => {
    if (offer === 'themes') return '_xpenguins_themes';
    if (offer === 'folders') return '_xpenguins_paths -d';
    if (offer === 'files') return '_xpenguins_paths -f';
    return ['_xpenguins_offer', ...offer].join(' ');
  };
  return `_xpenguins_offer() {
  local word
  for word; do
    [[ $word == "$current"* ]] && COMPREPLY+=("$(printf %q "$word")")
  done
  return 0
}

_xpenguins_paths() {
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen "$1" -- "$current")
}

_xpenguins_themes() {
  [[ $current == */* ]] && { _xpenguins_paths -d; return; }
  local names
  mapfile -t names < <(${LIST_THEMES})
  _xpenguins_offer "\${names[@]}"
}

_xpenguins() {
  local current=\${COMP_WORDS[COMP_CWORD]} flag=\${COMP_WORDS[COMP_CWORD-1]} index words=()
  COMPREPLY=()
  # Bash splits --theme=Name at the equals sign.
  [[ $flag == = ]] && flag=\${COMP_WORDS[COMP_CWORD-2]}
  [[ $current == = ]] && current=
  case $flag in
${VALUED.map((flag) => `    ${spellings(flag).join('|')}) ${offering(flag.offer)}; return ;;`).join('\n')}
  esac
  if [[ $current == -* ]]; then
    _xpenguins_offer ${FLAGS.flatMap(documented).join(' ')}
    return
  fi
  for ((index = 1; index < COMP_CWORD; index++)); do
    case \${COMP_WORDS[index]} in
      ${VALUED.flatMap(spellings).join('|')}|:) ((index++)) ;;
      -*) ;;
      *) words+=("\${COMP_WORDS[index]}") ;;
    esac
  done
  case "\${words[*]}" in
${AFTER_WORDS.map(([words, offer]) => `    '${words}') ${offering(offer)} ;;`).join('\n')}
  esac
}

complete -F _xpenguins xpenguins
`;
}

export function zshCompletion(): string {
  const offering = (offer: Offer): string => {
    if (offer === 'themes') return '_xpenguins_themes';
    if (offer === 'folders') return '_files -/';
    if (offer === 'files') return '_files';
    return offer.length > 0 ? `compadd ${offer.join(' ')}` : ' ';
  };
  const specifications = FLAGS.flatMap((flag) => {
    const summary = flag.summary.replaceAll(/[[\]:]/g, '\\$&');
    const values = flag.placeholders.map(
      (name) => `:${name.toLowerCase()}:${offering(flag.offer)}`,
    );
    return documented(flag).map((name) => {
      const equals = values.length > 0 && name.startsWith('--') ? '=' : '';
      return quote(`*${name}${equals}[${summary}]${values.join('')}`);
    });
  });
  return `#compdef xpenguins

_xpenguins_themes() {
  [[ $PREFIX == */* ]] && { _files -/; return; }
  local -a names=(\${(f)"$(${LIST_THEMES})"})
  compadd -a names
}

local context state state_descr line
local -A opt_args
_arguments \\
${specifications.map((specification) => `  ${specification} \\`).join('\n')}
  '*: :->word' && return

[[ $state == word ]] || return 1
case "\${line[1,-2]}" in
${AFTER_WORDS.map(([words, offer]) => `  '${words}') ${offering(offer)} ;;`).join('\n')}
esac
`;
}

export function fishCompletion(): string {
  const offering = (offer: Offer): string => {
    if (offer === 'themes') return "-a '(__xpenguins_themes)'";
    if (offer === 'folders') return "-a '(__fish_complete_directories)'";
    if (offer === 'files') return '-F';
    return `-a '${offer.join(' ')}'`;
  };
  const flags = FLAGS.map(({ long, short, summary, placeholders, offer }) => {
    const value =
      placeholders.length > 0 ? ` ${offer === 'files' ? '-r' : '-x'} ${offering(offer)}` : '';
    return `complete -c xpenguins${short ? ` -s ${short}` : ''} -l ${long}${value} -d ${quote(summary)}`;
  });
  const words = AFTER_WORDS.map(
    ([before, offer]) =>
      `complete -c xpenguins -n '__xpenguins_after "${before}"' ${offering(offer)}`,
  );
  return `function __xpenguins_themes
    ${LIST_THEMES}
    string match -q '*/*' -- (commandline -ct); and __fish_complete_directories
end

function __xpenguins_after
    set -l words
    set -l is_value 0
    for token in (commandline -opc)[2..]
        if test $is_value = 1
            set is_value 0
        else if contains -- $token ${VALUED.flatMap(spellings).join(' ')}
            set is_value 1
        else if not string match -q -- '-*' $token
            set -a words $token
        end
    end
    test "$words" = "$argv[1]"
end

complete -c xpenguins -f
${[...flags, ...words].join('\n')}
`;
}
