// A Shimeji character as the files of an ordinary theme.

import type { FileTree, StoredFile } from '../../archives/file-tree.ts';
import { creditFilesIn } from '../../archives/credit-files.ts';
import type { NewFile } from '../../archives/write-archive.ts';
import { UserError } from '../../../common/user-error.ts';
import { aboutText } from '../common/about-text.ts';
import { planActivities } from './activities.ts';
import { castActions } from './cast.ts';
import { findImage, type Character } from './characters.ts';
import { configText } from '../common/config-text.ts';
import { frameFigures, type Alignment } from '../common/framing.ts';
import { describeLosses, describeCreditFiles, describeSource, imageFaults } from './notes.ts';
import { Pictures } from '../common/pictures.ts';
import { renderActivity, renderIcon } from '../common/render.ts';

/** Art up to this height is left as it is. Taller art is halved, so that it is its own `@2x`. */
const TALLEST_UNSCALED = 64;
const TALLEST_TOON = 96;
const ESSENTIAL: ReadonlySet<string> = new Set(['walker', 'faller']);

export function convertCharacter(
  tree: FileTree,
  character: Character,
): { files: NewFile[]; notes: string[] } {
  const { actions, folder } = character;
  if (actions instanceof UserError) throw actions;
  const find = (image: string): StoredFile | undefined => findImage(tree, folder, image);
  const pictures = new Pictures(find);
  const cast = castActions(actions, (action) => pictures.figuresOf(action).length > 0);
  const walk = cast.parts.walk ?? cast.parts.stand;
  if (!walk) {
    const cause = imageFaults(pictures).join('; ') || 'no action walks or stands';
    throw new UserError(`it has no image to walk with (${cause}); get a complete pack`);
  }

  const stride = pictures.figuresOf(walk);
  const { frame } = frameFigures(stride, 'tight');
  const side = Math.max(frame.height, frame.width / 2);
  const scale = side <= TALLEST_UNSCALED ? 1 : Math.min(1 / 2, TALLEST_TOON / side);
  const middle: Alignment = { middle: frame.x + frame.width / 2 };
  const made = planActivities(cast, walk, pictures, scale).flatMap((plan) => {
    const [name] = plan.names;
    const rendered = renderActivity(plan, name === 'climber' ? 'wall' : middle, scale);
    if (rendered) return [{ ...plan, ...rendered }];
    if (!ESSENTIAL.has(name)) return [];
    throw new UserError(
      `the poses of ${plan.from[0].name} are too large or far apart; check their anchors`,
    );
  });

  const used = new Set(made.flatMap(({ from }) => from));
  const notes = [
    describeSource(character),
    ...describeLosses({
      leftOut: actions.filter(
        (action) => !used.has(action) && action.poses.some(({ image }) => find(image)),
      ),
      shortened: made.filter(({ isShortened }) => isShortened).map(({ from }) => from[0]),
      pictures,
      scale,
    }),
  ];

  const creditFiles = [...creditFilesIn(tree, character.homes)].map(([name, file]) => ({
    name,
    bytes: file.read(),
    savedAt: file.savedAt,
  }));
  const definitions = made.flatMap((each) => each.definitions);
  const own = [
    ['config', Buffer.from(configText(character.name, definitions, notes))],
    ['about', Buffer.from(aboutText(creditFiles))],
    ['icon.png', renderIcon(stride[0], scale)],
    ...made.flatMap(({ images }) => images),
  ] as const;
  // One time for all, or a slow disk would make a sheet newer than its @2x.
  const savedAt = new Date();
  return {
    files: [...own.map(([name, bytes]) => ({ name, bytes, savedAt })), ...creditFiles],
    notes: [...notes, describeCreditFiles(creditFiles.map(({ name }) => name))],
  };
}
