// A Shimeji character as the files of an ordinary theme.

import { UserError } from '../../../common/user-error.ts';
import { creditFilesIn } from '../../archives/credit-files.ts';
import type { FileTree, StoredFile } from '../../archives/file-tree.ts';
import type { NewFile } from '../../archives/write-archive.ts';
import { buildOf, makeActivities, themeFilesOf } from '../shared/build-theme.ts';
import { Pictures } from '../shared/pictures.ts';
import { TICK_MS } from './actions.ts';
import { planActivities } from './activities.ts';
import { artistIn } from './artist.ts';
import { castActions } from './cast.ts';
import { findImage, type Character } from './characters.ts';
import { figuresOf } from './figures.ts';
import { describeCreditFiles, describeLosses, describeSource, imageFaults } from './notes.ts';

export function convertCharacter(
  tree: FileTree,
  character: Character,
): { files: NewFile[]; notes: string[] } {
  const { actions, folder } = character;
  if (actions instanceof UserError) throw actions;
  const find = (image: string): StoredFile | undefined => findImage(tree, folder, image);
  const pictures = new Pictures(find);
  const cast = castActions(actions, (action) => figuresOf(action, pictures).length > 0);
  const walk = cast.parts.walk ?? cast.parts.stand;
  if (!walk) {
    const cause = imageFaults(pictures).join('; ') || 'no action walks or stands';
    throw new UserError(`it has no image to walk with (${cause}); get a complete pack`);
  }

  const build = buildOf(figuresOf(walk, pictures), TICK_MS);
  const made = makeActivities(planActivities(cast, walk, pictures), build);
  const used = new Set(made.flatMap(({ sources }) => sources));
  const notes = [
    describeSource(character),
    ...describeLosses({
      leftOut: actions.filter(
        (action) => !used.has(action.name) && action.poses.some(({ image }) => find(image)),
      ),
      shortened: made.filter(({ isShortened }) => isShortened).map(({ sources }) => sources[0]),
      pictures,
      scale: build.scale,
    }),
  ];

  const creditFiles = [...creditFilesIn(tree, character.homes)].map(([name, file]) => ({
    name,
    bytes: file.read(),
    savedAt: file.savedAt,
  }));
  const artist = artistIn(creditFiles);
  const description = {
    name: character.name,
    origin: 'a Shimeji pack',
    artist,
    notes,
    creditFiles,
  };
  return {
    files: themeFilesOf(made, build, description),
    notes: [...notes, describeCreditFiles(creditFiles.map(({ name }) => name))],
  };
}
