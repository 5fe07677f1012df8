// Who drew a character, as its pack's info.xml says.

import { basename } from 'node:path';
import { FileFault } from '../../../assets/file-fault.ts';
import { ARCHIVE_LIMITS } from '../../archives/limits.ts';
import type { NewFile } from '../../archives/write-archive.ts';
import { decodeAnyText } from '../shared/any-text.ts';
import { elementsNamed, parseXml } from './xml.ts';

export function artistIn(creditFiles: readonly NewFile[]): string {
  const info = creditFiles.find(({ name }) => basename(name).toLowerCase() === 'info.xml');
  if (!info || info.bytes.length > ARCHIVE_LIMITS.xmlBytes) return '';
  try {
    const [artist] = elementsNamed('artist', parseXml(decodeAnyText(info.bytes), info.name));
    return ['name', 'url'].flatMap((key) => artist?.attributes.get(key) || []).join(', ');
  } catch (error) {
    // The file itself is kept all the same.
    if (error instanceof FileFault) return '';
    throw error;
  }
}
