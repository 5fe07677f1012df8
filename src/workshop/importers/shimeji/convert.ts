// Shimeji characters as ordinary themes.

import type { StoredFile } from '../../../assets/file-source.ts';
import { UserError } from '../../../common/user-error.ts';
import { creditFilesIn } from '../../archives/credit-files.ts';
import type { FileTree } from '../../archives/file-tree.ts';
import { buildOf, makeActivities, themeOf } from '../shared/build-theme.ts';
import { readCredits } from '../shared/credits.ts';
import type { Conversion, Findings, Offer } from '../shared/offer.ts';
import { extentOf, LARGEST_POSE, Pictures } from '../shared/pictures.ts';
import { TICK_MS, type Action } from './actions.ts';
import { planActivities } from './activities.ts';
import { castActions, choosePart } from './cast.ts';
import { findCharacters, findImage, type Character } from './characters.ts';
import { figuresOf } from './figures.ts';
import { readInformation } from './information.ts';
import { describeLosses, describeSource, imageFaults } from './notes.ts';
import { withSidesJoined } from './sides.ts';
import { withoutTwins } from './twins.ts';

/** The characters whose images are in the `taken` folders are passed over. */
export function findShimeji(tree: FileTree, taken: ReadonlySet<string>): Findings {
  const { characters: all, faults } = findCharacters(tree);
  const characters = withoutTwins(
    tree,
    all.filter(({ folder }) => !taken.has(folder)),
  );
  const ownNames = new Set(characters.flatMap(({ name, hasOwnName }) => (hasOwnName ? name : [])));
  const offers = characters.map((character): Offer => {
    // The stock mascot often sits beside the character that the pack is named after.
    const isBeside = !character.hasOwnName && ownNames.has(character.name);
    const name = isBeside ? `${character.name} Shimeji` : character.name;
    return {
      name,
      isUnused: character.isUnused,
      copies: () => [...creditFilesIn(tree, character.homes).values()],
      make: () => convertCharacter(tree, { ...character, name }),
    };
  });
  return { offers, faults };
}

function convertCharacter(tree: FileTree, character: Character): Conversion {
  const { name, folder, homes, weights } = character;
  if (character.actions instanceof UserError) throw character.actions;
  const actions = withSidesJoined(character.actions);
  const find = (image: string): StoredFile | undefined => findImage(tree, folder, image);
  const pictures = new Pictures(find);
  const isDrawn = (action: Action): boolean => figuresOf(action, pictures).length > 0;
  const walk = choosePart('walk', actions, isDrawn) ?? choosePart('stand', actions, isDrawn);
  if (!walk) {
    const cause = imageFaults(pictures).join('; ') || 'no action walks or stands';
    throw new UserError(`it has no image to walk with (${cause}); get a complete pack`);
  }

  const giants = new Set<Action>();
  const cast = castActions(actions, walk, (action) => {
    if (isGiant(action, walk, pictures)) giants.add(action);
    return !giants.has(action) && isDrawn(action);
  });
  const build = buildOf(figuresOf(walk, pictures), TICK_MS);
  const made = makeActivities(planActivities(cast, walk, pictures, weights), build);
  const used = new Set(made.flatMap(({ sources }) => sources));
  const leftOut = actions.filter(
    (action) => !used.has(action.name) && action.poses.some(({ image }) => find(image)),
  );
  return themeOf(made, build, {
    name,
    origin: 'a Shimeji pack',
    notes: [describeSource(character), ...describeLosses(leftOut, giants, pictures)],
    credits: readCredits(creditFilesIn(tree, homes), folder, readInformation(tree, homes).artist),
  });
}

/** The images' own sizes are asked first, so that a huge scene is not even decoded. */
function isGiant(action: Action, walk: Action, pictures: Pictures): boolean {
  const canvas = ({ poses }: Action): number =>
    poses.reduce((most, { image }) => Math.max(most, pictures.sideOf(image)), 0);
  const figure = (each: Action): number => extentOf(figuresOf(each, pictures));
  return (
    canvas(action) > LARGEST_POSE * canvas(walk) || figure(action) > LARGEST_POSE * figure(walk)
  );
}
