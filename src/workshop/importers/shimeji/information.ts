// What a character is called and who drew it, as the nearest info.xml says.

import { join } from 'node:path';
import type { FileTree } from '../../archives/file-tree.ts';
import { elementsNamed, readOptionalXml } from './xml.ts';

export function readInformation(
  tree: FileTree,
  homes: readonly string[],
): { name: string; artist: string } {
  const xml = readOptionalXml(homes.map((home) => tree.find(join(home, 'info.xml'))).find(Boolean));
  if (!xml) return { name: '', artist: '' };
  const [[name], [artist]] = [elementsNamed('name', xml), elementsNamed('artist', xml)];
  return {
    name: name?.text.trim().replaceAll('/', ' ') ?? '',
    artist: ['name', 'url'].flatMap((key) => artist?.attributes.get(key) || []).join(', '),
  };
}
