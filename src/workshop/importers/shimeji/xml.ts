// A pack's XML as plain elements. No entity is fetched or expanded, and no script is run.

import sax from 'sax';
import { FileFault } from '../../../assets/file-fault.ts';
import type { StoredFile } from '../../../assets/file-source.ts';
import { ARCHIVE_LIMITS } from '../../archives/limits.ts';
import { decodeAnyText } from '../shared/any-text.ts';

/** Names are in lower case, without a prefix, and in English where `ENGLISH` has them. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  text: string;
}

const ENGLISH = new Map(
  Object.entries({
    動作リスト: 'actionlist',
    動作: 'action',
    動作参照: 'actionreference',
    行動: 'behavior',
    行動参照: 'behaviorreference',
    behaviour: 'behavior',
    behaviourreference: 'behaviorreference',
    頻度: 'frequency',
    名前: 'name',
    種類: 'type',
    クラス: 'class',
    枠: 'bordertype',
    アニメーション: 'animation',
    条件: 'condition',
    ポーズ: 'pose',
    画像: 'image',
    基準座標: 'imageanchor',
    移動速度: 'velocity',
    長さ: 'duration',
    重力: 'gravity',
    空気抵抗y: 'resistancey',
    registancey: 'resistancey',
    速度: 'velocityparam',
    静止: 'stay',
    移動: 'move',
    固定: 'animate',
    組み込み: 'embedded',
    地面: 'floor',
    壁: 'wall',
    天井: 'ceiling',
  }),
);

const DEEPEST = 100;

export function inEnglish(word: string): string {
  const plain = word.replace(/^.*:/s, '').trim().toLowerCase();
  return ENGLISH.get(plain) ?? plain;
}

export const readXmlText = (file: StoredFile): string =>
  decodeAnyText(file.read(ARCHIVE_LIMITS.xmlBytes));

/** Gives an element that holds the root, or throws a FileFault. */
export function parseXml(text: string, file: string): XmlElement {
  const parser = sax.parser(true);
  const top: XmlElement = { name: '', attributes: new Map(), children: [], text: '' };
  const open = [top];
  const refuse = (reason: string): never => {
    const position = { line: parser.line + 1, column: Math.max(1, parser.column) };
    throw new FileFault('unreadable', file, reason, position);
  };
  parser.onerror = ({ message }) => refuse(`is not well-formed XML (${message.split('\n', 1)[0]})`);
  parser.onopentag = ({ name, attributes }) => {
    if (open.length > DEEPEST) refuse(`nests more than ${DEEPEST} elements, the limit`);
    const pairs = Object.entries(attributes as Record<string, string>);
    const element: XmlElement = {
      name: inEnglish(name),
      attributes: new Map(pairs.map(([key, value]) => [inEnglish(key), value])),
      children: [],
      text: '',
    };
    open.at(-1)!.children.push(element);
    open.push(element);
  };
  parser.ontext = (words) => (open.at(-1)!.text += words);
  parser.onclosetag = () => open.pop();
  parser.write(text).close();
  return top;
}

/** Null if it cannot be read, for a file that a character can do without. */
export function readOptionalXml(file: StoredFile | undefined): XmlElement | null {
  try {
    return file ? parseXml(readXmlText(file), file.path) : null;
  } catch (error) {
    if (error instanceof FileFault) return null;
    throw error;
  }
}

/** At any depth, in the order of the file. */
export function elementsNamed(name: string, { children }: XmlElement): XmlElement[] {
  return children.flatMap((child) => [
    ...(child.name === name ? [child] : []),
    ...elementsNamed(name, child),
  ]);
}
