// Codex pets, which Petdex and OpenPets share: a pet.json, and one atlas of WebP or PNG.

import { basename, dirname, join } from 'node:path';
import { FileFault } from '../../../assets/file-fault.ts';
import type { StoredFile } from '../../../assets/file-source.ts';
import { decodeImage } from '../../../assets/image.ts';
import { LIMITS } from '../../../assets/limits.ts';
import { isText, parseJson } from '../../../common/json-shape.ts';
import { UserError } from '../../../common/user-error.ts';
import { quoted } from '../../../common/wording.ts';
import { creditFilesIn } from '../../archives/credit-files.ts';
import type { FileTree } from '../../archives/file-tree.ts';
import { decodeAnyText } from '../shared/any-text.ts';
import { convertMotions } from '../shared/convert-motions.ts';
import { readCredits } from '../shared/credits.ts';
import { nameOfFolder } from '../shared/naming.ts';
import type { Conversion, Findings, Offer } from '../shared/offer.ts';
import { motionsOfAtlas } from './atlas.ts';
import { decodeWebp, isWebp } from './webp.ts';

/** With the number that a browser gives to a second download. */
const MANIFEST = /^pet( ?\(\d+\))?\.json$/i;
const USUAL_ATLASES = ['spritesheet.webp', 'spritesheet.png'];

export function findPets(tree: FileTree): Findings {
  const offers: Offer[] = [];
  const faults: UserError[] = [];
  for (const manifest of tree.files.filter(({ path }) => MANIFEST.test(basename(path)))) {
    try {
      offers.push(...offerOf(tree, manifest));
    } catch (error) {
      if (!(error instanceof FileFault)) throw error;
      faults.push(error);
    }
  }
  return { offers, faults };
}

/** None for an Aseprite export that happens to have the name. Throws a FileFault. */
function offerOf(tree: FileTree, manifest: StoredFile): Offer[] {
  const refuse = (reason: string): FileFault =>
    new FileFault('unreadable', tree.nameOf(manifest.path), reason);
  const pet = parseJson(decodeAnyText(manifest.read(LIMITS.textBytes))) as Record<string, unknown>;
  if (typeof pet !== 'object' || pet === null) throw refuse('is not JSON; download it again');
  if ('frames' in pet && 'meta' in pet) return [];
  const text = (key: string): string => (isText(pet[key]) ? pet[key].trim() : '');
  const folder = dirname(manifest.path);
  const named = text('spritesheetPath').replaceAll('\\', '/');
  const atlas = [named, basename(named), ...USUAL_ATLASES]
    .map((each) => tree.find(join(folder, each)))
    .find(Boolean);
  if (!atlas) {
    throw refuse(
      `needs ${quoted(named || USUAL_ATLASES[0])}; install the folder that holds them both`,
    );
  }

  const name =
    (text('displayName') || text('id')).replaceAll('/', ' ') || nameOfFolder(tree, folder);
  const creditFiles = (): Map<string, StoredFile> => creditFilesIn(tree, tree.upFrom(folder));
  const make = async (): Promise<Conversion> => {
    const [bytes, file] = [atlas.read(), basename(atlas.path)];
    const image = isWebp(bytes) ? await decodeWebp(bytes, file) : decodeImage(bytes, file);
    return convertMotions(motionsOfAtlas(image, pet.animations, file), {
      name,
      origin: 'a Codex pet',
      comment: text('description'),
      notes: [],
      credits: readCredits(creditFiles(), folder, text('author')),
    });
  };
  return [{ name, mainFiles: [manifest, atlas], copies: () => [...creditFiles().values()], make }];
}
