// Guesses the code page of text that is not UTF-8. Old archivers write names in their maker's, and
// do not say which. Libraries for this need far more text than a few names give.

import { getFileNameLowLevel } from 'yauzl';
import { decodeText } from '../../assets/text.ts';

export type Decode = (bytes: Buffer) => string;

interface CodePage {
  readonly decode: Decode;
  /** Whether people would write this. */
  readonly isLikely: (text: string) => boolean;
  readonly locale?: RegExp;
}

const LEAST_COMMON_SHARE = 0.75;
const beyondAscii = (text: string): string[] => text.match(/[^\0-\x7f]/gu) ?? [];

function mostly(isCommon: (character: string) => boolean): CodePage['isLikely'] {
  return (text) => {
    const characters = beyondAscii(text);
    const common = characters.filter(isCommon).length;
    return !text.includes('\ufffd') && common >= LEAST_COMMON_SHARE * characters.length;
  };
}

/** Accents are few in a word, and a capital does not follow a small one. */
function isWestern(text: string): boolean {
  const isWord = (word: string): boolean =>
    3 * beyondAscii(word).length <= word.length && !/[ß-ÿ][A-Z]|[a-z][À-Þ]/.test(word);
  return !/[^\0-\x7fÀ-ÿ]/.test(text) && text.split(/[^A-Za-zÀ-ÿ]/).every(isWord);
}

/** Nothing, in a Node that was built without it. */
function codePage(label: string, more: (decode: Decode) => Omit<CodePage, 'decode'>): CodePage[] {
  try {
    const decoder = new TextDecoder(label);
    const decode: Decode = (bytes) => decoder.decode(bytes);
    return [{ decode, ...more(decode) }];
  } catch {
    return [];
  }
}

/** Each of these keeps its everyday characters in a few ranges of codes. */
function twoByte(
  label: string,
  locale: RegExp,
  lowestSecond: number,
  ...ranges: number[][]
): CodePage[] {
  return codePage(label, (decode) => {
    const common = new Set<string>();
    for (const [first, last] of ranges) {
      for (let code = first; code <= last; code++) {
        if ((code & 0xff) >= lowestSecond) common.add(decode(Buffer.of(code >> 8, code)));
      }
    }
    return { locale, isLikely: mostly((character) => common.has(character)) };
  });
}

function cyrillic(label: string): CodePage[] {
  return codePage(label, () => ({
    locale: /^(ru|uk|be|bg)/,
    isLikely: (text) => beyondAscii(text).every((character) => /[ЁА-яё№]/.test(character)),
  }));
}

/** Korean shares its codes with Chinese, which read as Korean gives syllables that nobody uses. */
function isUsualHangul(character: string): boolean {
  const [, vowel = '', last = ''] = character.normalize('NFD');
  return /[ᅡ-ᅣᅥ-ᅧᅩᅪᅭ-ᅯᅱ-ᅵ]/.test(vowel) && /^[ᆨᆫᆯᆷᆸᆺᆼ]?$/.test(last);
}

function allCodePages(isFromDos: boolean): CodePage[] {
  const dos: CodePage = {
    decode: (bytes) => getFileNameLowLevel(0, bytes, [], true),
    isLikely: isWestern,
  };
  const windows: CodePage = { decode: decodeText, isLikely: isWestern };
  return [
    ...(isFromDos ? [dos, windows] : [windows, dos]),
    ...twoByte('shift_jis', /^ja/, 0x40, [0x8140, 0x8396], [0x889f, 0x9872]),
    ...codePage('euc-kr', () => ({ locale: /^ko/, isLikely: mostly(isUsualHangul) })),
    ...twoByte('gbk', /^zh_(CN|SG)/, 0xa1, [0xa1a1, 0xa1ff], [0xa3a1, 0xa3ff], [0xb0a1, 0xd7f9]),
    ...twoByte('big5', /^zh_(TW|HK)/, 0x40, [0xa140, 0xa1ff], [0xa440, 0xc67e]),
    ...cyrillic('ibm866'),
    ...cyrillic('windows-1251'),
  ];
}

const SAMPLE_BYTES = 64 * 1024;

/** Every reading of `sample`, the likeliest first. The user's language settles a doubt. */
export function guessCodePages(sample: Buffer, isFromDos: boolean): Decode[] {
  const language = process.env.LC_ALL || process.env.LANG || '';
  const rank = ({ decode, isLikely, locale }: CodePage): number => {
    // Less its last character, which the sample's end may have cut in two.
    const text =
      sample.length > SAMPLE_BYTES
        ? decode(sample.subarray(0, SAMPLE_BYTES)).slice(0, -1)
        : decode(sample);
    if (!isLikely(text)) return 2;
    return locale?.test(language) ? 0 : 1;
  };
  return allCodePages(isFromDos)
    .map((page) => ({ page, rank: rank(page) }))
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ page }) => page.decode);
}
