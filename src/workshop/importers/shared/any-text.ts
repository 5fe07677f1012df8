import { isUtf8 } from 'node:buffer';
import { decodeText, isWideText } from '../../../assets/text.ts';
import { guessCodePages } from '../../archives/code-pages.ts';

/** Text from any country. Editors change the encoding and leave an XML declaration, so the bytes come first. */
export function decodeAnyText(bytes: Buffer): string {
  if (isUtf8(bytes) || isWideText(bytes)) return decodeText(bytes);
  const [, declared] =
    /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 100)) ?? [];
  try {
    return new TextDecoder(declared?.replace(/^utf.*/i, 'utf-8'), { fatal: true }).decode(bytes);
  } catch {
    return guessCodePages(bytes, false)[0](bytes);
  }
}
