// What the lines of ~/.xpenguinsrc add up to, and how to change that. XPenguins 3.2.3 may share the
// file, so its lines, and any that we do not understand, are kept byte for byte.

import { decodeText, isWideText } from '../assets/text.ts';
import { withOtherThemes } from './by-theme.ts';
import { formatLines, parseLine, type SettingLine } from './settings-line.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';
import { isDefault, REMEMBERED_OPTIONS, type SettingOption } from './spellings.ts';

/** XPenguins 3.2.3 writes these unasked. Taken for choices, they would overrule every theme. */
const UNCHOSEN_DELAY = 60;
const UNCHOSEN_PENGUINS = 8;

interface Line extends SettingLine {
  readonly bytes: Buffer;
}

interface ParsedSettings {
  readonly settings: Partial<Settings>;
  readonly faults: readonly { readonly line: number; readonly message: string }[];
}

export function parseSettings(file: Uint8Array): ParsedSettings {
  const lines = readLines(file);
  const own = sumOf(lines.filter(({ isInherited }) => !isInherited));
  // A bad line is never removed, so it stops nagging once a good one has taken its place.
  const isReplaced = ({ option, isInherited }: Line): boolean =>
    option !== undefined && option.field in own && (isInherited || !option.type.repeats);
  const faults = lines.flatMap((line, index) =>
    line.fault && !isReplaced(line) ? [{ line: index + 1, message: line.fault }] : [],
  );
  return { settings: { ...inheritedFrom(lines), ...own }, faults };
}

/** The file with `changes` written in. A default needs a line only to overrule an inherited one. */
export function updateSettings(file: Uint8Array, changes: Partial<Settings>): Buffer {
  const lines = readLines(file);
  const inherited = inheritedFrom(lines);
  const linesFor = (option: SettingOption): string[] => {
    const value = changes[option.field];
    return isDefault(option, value) && !(option.field in inherited)
      ? []
      : formatLines(option, value);
  };
  const lineEnd = /\r\n?|\n/.exec(lines[0]?.bytes.toString('latin1') ?? '')?.[0] ?? '\n';
  const toBytes = (texts: readonly string[]): Buffer =>
    Buffer.from(texts.map((text) => text + lineEnd).join(''));
  const unwritten = new Set(REMEMBERED_OPTIONS.filter(({ field }) => field in changes));

  const edited = lines.map(({ bytes, isInherited, option, value, comment }) => {
    if (isInherited || !option || !value || !(option.field in changes)) return bytes;
    const texts = unwritten.delete(option) ? linesFor(option) : [];
    if (comment) texts[0] = texts[0] ? `${texts[0]} ${comment}` : comment;
    return toBytes(texts);
  });
  const kept = Buffer.concat(edited);
  const added = [...unwritten].flatMap(linesFor);
  const isUnended = /[^\r\n]/.test(kept.subarray(-1).toString('latin1'));
  return Buffer.concat([kept, toBytes(isUnended && added.length > 0 ? ['', ...added] : added)]);
}

function sumOf(lines: readonly Line[]): Partial<Settings> {
  const settings: Partial<Settings> = {};
  for (const { value = {} } of lines) {
    const theme = value.theme && [...(settings.theme ?? []), ...value.theme];
    Object.assign(settings, withOtherThemes(value, settings), theme && { theme });
  }
  return settings;
}

/** What the user chose in XPenguins 3.2.3, which writes every key and may name a theme twice. */
function inheritedFrom(lines: readonly Line[]): Partial<Settings> {
  const written = sumOf(lines.filter(({ isInherited }) => isInherited));
  const theme = [...new Set(written.theme ?? DEFAULT_SETTINGS.theme)];
  // Other themes ask for other numbers, so with those even this one may be a choice.
  const hasUsualFlock =
    written.penguins === UNCHOSEN_PENGUINS && theme.join() === DEFAULT_SETTINGS.theme.join();
  const settings: Settings = {
    ...DEFAULT_SETTINGS,
    ...written,
    theme,
    ...(hasUsualFlock && { penguins: null }),
    ...(written.delay === UNCHOSEN_DELAY && { delay: null }),
  };
  const chosen = REMEMBERED_OPTIONS.filter((option) => !isDefault(option, settings[option.field]));
  return Object.fromEntries(chosen.map(({ field }) => [field, settings[field]]));
}

function readLines(file: Uint8Array): Line[] {
  const whole = Buffer.from(wideText(file) ?? file).toString('latin1');
  return (whole.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? [])
    .map((line) => Buffer.from(line, 'latin1'))
    .map((bytes) => ({ bytes, ...parseLine(decodeText(bytes).trim()) }));
}

/** A binary file can start as UTF-16 does, and converting it would ruin it. */
function wideText(file: Uint8Array): string | null {
  if (!isWideText(file) || file.length % 2 !== 0) return null;
  const text = decodeText(file);
  return text.replaceAll(/[ -~\s]/g, '').length <= text.length / 2 ? text : null;
}
