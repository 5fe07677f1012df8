import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const CODEC_LICENCE = 'codec/LICENSE.codec.md';

const COLOUR_NAMES = `X11 colour names

The table of colour names is from X.Org's colour database.
Copyright the X Consortium, The Open Group and X.Org contributors; MIT/X11 licence.
`;

/** The licence of each package that has code among `inputs`. */
export function licenceNotices(root: string, inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  const notices = [...new Set(folders)].toSorted().map((folder) => noticeOf(join(root, folder)));
  return [...notices, COLOUR_NAMES].join(`\n${'-'.repeat(80)}\n\n`);
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const { name, version } = JSON.parse(read('package.json')) as Record<string, string>;
  const licence = readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
  if (!licence) throw new Error(`${name} has no licence file to ship with the bundle`);
  // A codec that is built from C has a licence of its own.
  const texts = [licence, CODEC_LICENCE].filter((file) => existsSync(join(folder, file))).map(read);
  return `${name} ${version}\n\n${texts.map((text) => text.trim()).join('\n\n')}\n`;
}
