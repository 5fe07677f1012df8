// `xpenguins theme pack`: a theme as one file, for others to install.

import { basename } from 'node:path';
import { DISK } from '../assets/disk.ts';
import { replaceFile } from '../common/replace-file.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { counted, someOf } from '../common/wording.ts';
import { writing } from '../common/write-fault.ts';
import { packerFor } from './archives/write-archive.ts';
import {
  contentsOf,
  describeUnused,
  gatherTheme,
  isInside,
  withSpareImages,
} from './gather-theme.ts';
import { loadOrRefuse } from './load-or-refuse.ts';
import { tidyName } from './user-themes.ts';

/** Gives the lines that say what it did. */
export async function packTheme(path: string, outputFile: string): Promise<string[]> {
  const pack = packerFor(outputFile);
  if (!pack) {
    const mend = 'end the name with .zip, .tar.gz or .tar';
    throw new UserError(`cannot tell what to write to ${outputFile}; ${mend}`, BAD_COMMAND_LINE);
  }
  const { folder } = loadOrRefuse(path, 1);
  const files = withSpareImages(gatherTheme(DISK, folder), DISK, folder);
  const paths = [...files.values()].map((file) => file.path);
  const borrowed = [...files.values()]
    .filter((file) => !isInside(folder, file))
    .map((file) => file.path);
  const unused = DISK.filesIn(folder).filter((file) => !paths.includes(file.path));

  // In a zip, "C:" would be a drive.
  const top = tidyName(basename(folder)).replace(/(?<=^[a-z]):/i, '_');
  const archive = await pack(
    [...contentsOf(files)].map((file) => ({ ...file, name: `${top}/${file.name}` })),
  );
  writing(outputFile, () => replaceFile(outputFile, archive), BAD_COMMAND_LINE);
  return [
    `Packed ${counted(files.size, 'file')} into ${outputFile}.`,
    ...(borrowed.length > 0 ? [`Taken from outside its folder: ${someOf(borrowed)}.`] : []),
    ...describeUnused(unused.map((file) => basename(file.path))),
  ];
}
