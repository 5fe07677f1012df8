// `xpenguins theme install`: from an archive or a folder to the user's own themes.

import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isSameName } from '../assets/find-themes.ts';
import type { Installation } from '../common/installation.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { counted, someOf } from '../common/wording.ts';
import { FreeNames } from './archives/free-names.ts';
import { ARCHIVE_LIMITS, inMebibytes, pastLimit } from './archives/limits.ts';
import { openArchive, type Archive } from './archives/open-archive.ts';
import { Spool } from './archives/spool.ts';
import type { Offer } from './importers/shared/offer.ts';
import { findOffers } from './offers.ts';
import { folderNameFor, namesakeOf, themeHome, tidyName } from './user-themes.ts';
import { writeThemes, type Destination } from './write-themes.ts';

interface InstallOptions {
  readonly name?: string;
  readonly force?: boolean;
  /** Hears what is being done now, in a few words. */
  readonly onProgress?: (doing: string) => void;
}

/** Installs every theme that works. If none does, throws a UserError and leaves nothing behind. */
export async function installThemes(
  source: string,
  options: InstallOptions = {},
  env: NodeJS.ProcessEnv = process.env,
): Promise<Installation> {
  const chosenName = options.name === undefined ? undefined : folderNameFor(options.name);
  const spool = new Spool();
  try {
    options.onProgress?.(`Reading ${basename(source)}`);
    const archive = await openArchive(source, spool);
    return await installFrom(archive, source, { ...options, name: chosenName }, env);
  } finally {
    spool.close();
  }
}

async function installFrom(
  archive: Archive,
  source: string,
  { name, force = false, onProgress = () => {} }: InstallOptions,
  env: NodeJS.ProcessEnv,
): Promise<Installation> {
  const { tree } = archive;
  const { offers, faults } = findOffers(archive, source);
  const { wanted, unused } = chooseOffers(offers, name, source);
  const placements = wanted.map((offer) => place(offer, source, env));
  const free = placements.filter(({ replaces }) => force || !replaces);
  const clash = force ? undefined : describeClash(placements);
  if (free.length === 0) throw new UserError(clash!, BAD_COMMAND_LINE);
  refuseTooManyCopies(free, source);

  const { themes, failures } = await writeThemes(free, onProgress);
  const links = tree.strayLinks.map((path) => tree.nameOf(path));
  const linkNote = `links that lead to no file in it: ${someOf(links)}`;
  if (themes.length === 0 && clash) throw new UserError(clash, BAD_COMMAND_LINE);
  if (themes.length === 0) {
    throw new UserError(
      `cannot install ${failures[0]}${links.length > 0 ? ` (${source} has ${linkNote})` : ''}`,
    );
  }
  const notes = [
    ...failures.map((failure) => `Not installed: ${failure}.`),
    ...faults.map(({ message }) => `Not read: ${message}.`),
    ...(unused.length > 0
      ? [`Left out, as the pack marks them unused: ${someOf(unused)}. --name installs one.`]
      : []),
    ...(links.length > 0 ? [`Left out, as they are ${linkNote}.`] : []),
  ];
  return { themes, notes, clash };
}

/** Gives each its folder's name. Of several, `chosenName` picks one. */
function chooseOffers(
  offers: readonly Offer[],
  chosenName: string | undefined,
  source: string,
): { wanted: Offer[]; unused: string[] } {
  const names = new FreeNames([]);
  const named = offers
    .toSorted((a, b) => Number(a.isUnused ?? false) - Number(b.isUnused ?? false))
    .map((offer) => {
      const name = tidyName(offer.name);
      return { ...offer, name: names.claim(name, (count) => `${name}_${count}`) };
    });
  const picked = named.find(({ name }) => chosenName !== undefined && isSameName(name, chosenName));
  if (picked) return { wanted: [{ ...picked, name: chosenName! }], unused: [] };

  const wanted = named.filter(({ isUnused }) => !isUnused === !named[0].isUnused);
  const unused = named.slice(wanted.length).map(({ name }) => name);
  if (wanted.length > ARCHIVE_LIMITS.themes) {
    throw pastLimit(source, `has more than ${ARCHIVE_LIMITS.themes} themes, the limit`);
  }
  if (chosenName === undefined) return { wanted, unused };
  if (wanted.length === 1) return { wanted: [{ ...wanted[0], name: chosenName }], unused };
  const choice = someOf(wanted.map(({ name }) => name));
  const mend = 'give --name one of those to install it alone, or leave --name out';
  throw new UserError(`${source} holds several themes (${choice}); ${mend}`, BAD_COMMAND_LINE);
}

function place(offer: Offer, source: string, env: NodeJS.ProcessEnv): Destination {
  const replaces = namesakeOf(offer.name, env);
  if (!replaces) return { offer, folder: join(themeHome(env), offer.name) };
  const [old, given] = [
    join(realpathSync(dirname(replaces)), basename(replaces), '/'),
    join(realpathSync(source), '/'),
  ];
  if (given.startsWith(old) || old.startsWith(given)) {
    throw new UserError(`${replaces} would be replaced by itself; give the copy another --name`);
  }
  return { offer, folder: join(dirname(replaces), offer.name), replaces };
}

function describeClash(placements: readonly Destination[]): string | undefined {
  const taken = placements.flatMap(({ replaces }) => replaces ?? []);
  if (taken.length === 0) return undefined;
  const [exist, them] = taken.length === 1 ? ['exists', 'it'] : ['exist', 'them'];
  const other = placements.length === 1 ? 'choose another --name' : 'pick one theme with --name';
  return `${someOf(taken)} already ${exist}; replace ${them} with --force, or ${other}`;
}

/** Links, and credit files that many themes share, can make more than the archive holds. */
function refuseTooManyCopies(placements: readonly Destination[], source: string): void {
  let [files, bytes] = [0, 0];
  for (const { offer } of placements) {
    try {
      for (const { size } of offer.copies()) [files, bytes] = [files + 1, bytes + size];
    } catch (error) {
      // Making the theme will say what is wrong with it.
      if (!(error instanceof UserError)) throw error;
    }
  }
  const { entries, copiedBytes } = ARCHIVE_LIMITS;
  if (files <= entries && bytes <= copiedBytes) return;
  const excess =
    files > entries
      ? `${files} files, and the limit is ${entries}`
      : `${inMebibytes(bytes)}, and the limit is ${inMebibytes(copiedBytes)}`;
  const themes = counted(placements.length, 'theme');
  throw pastLimit(source, `has ${themes} whose images and credit files would take ${excess}`);
}
