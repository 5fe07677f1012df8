// `xpenguins theme install`: from an archive or a folder to the user's own themes.

import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isSameName } from '../assets/find-themes.ts';
import type { Installation } from '../common/installation.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { someOf } from '../common/wording.ts';
import { FreeNames } from './archives/free-names.ts';
import { ARCHIVE_LIMITS, pastLimit } from './archives/limits.ts';
import { openArchive } from './archives/open-archive.ts';
import { findOffers, type Offer } from './offers.ts';
import { folderNameFor, namesakeOf, themeHome, tidyName } from './user-themes.ts';
import { writeThemes, type Destination } from './write-themes.ts';

interface InstallOptions {
  readonly name?: string;
  readonly force?: boolean;
}

/** Installs every theme that works. If none does, throws a UserError and leaves nothing behind. */
export async function installThemes(
  source: string,
  { name, force = false }: InstallOptions = {},
  env: NodeJS.ProcessEnv = process.env,
): Promise<Installation> {
  const chosenName = name === undefined ? undefined : folderNameFor(name);
  const tree = await openArchive(source);
  const { offers, faults } = findOffers(tree, source, statSync(source).isDirectory());
  const { wanted, unused } = chooseOffers(offers, chosenName, source);
  const placements = wanted.map((offer) => place(offer, source, env));
  if (!force) refuseOverwriting(placements);

  const { themes, failures } = await writeThemes(placements, source);
  const links = tree.strayLinks.map((path) => tree.nameOf(path));
  const linkNote = `links that lead to no file in it: ${someOf(links)}`;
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
  return { themes, notes };
}

/** Gives each its folder's name. Of several, `chosenName` picks one. */
function chooseOffers(
  offers: readonly Offer[],
  chosenName: string | undefined,
  source: string,
): { wanted: Offer[]; unused: string[] } {
  const names = new FreeNames([]);
  const named = offers
    .toSorted((a, b) => Number(a.isUnused) - Number(b.isUnused))
    .map((offer) => {
      const name = tidyName(offer.name);
      return { ...offer, name: names.claim(name, (count) => `${name}_${count}`) };
    });
  const picked = named.find(({ name }) => chosenName !== undefined && isSameName(name, chosenName));
  if (picked) return { wanted: [{ ...picked, name: chosenName! }], unused: [] };

  const wanted = named.filter(({ isUnused }) => isUnused === named[0].isUnused);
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

function refuseOverwriting(placements: readonly Destination[]): void {
  const taken = placements.flatMap(({ replaces }) => replaces ?? []);
  if (taken.length === 0) return;
  const [exist, them] = taken.length === 1 ? ['exists', 'it'] : ['exist', 'them'];
  const other = placements.length === 1 ? 'choose another --name' : 'pick one theme with --name';
  const message = `${someOf(taken)} already ${exist}; replace ${them} with --force, or ${other}`;
  throw new UserError(message, BAD_COMMAND_LINE);
}
