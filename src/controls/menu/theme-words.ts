// What the menu says of a theme: a description under its name, and the credits in a tooltip.

import type { About } from '../../assets/about.ts';
import { printable } from '../../common/terminal.ts';

const LONGEST_CREDIT = 300;

export function descriptionOf({ comment, artist }: About): string {
  // Addresses would crowd the names out; the tooltip has them.
  const names = artist.slice(0, LONGEST_CREDIT).replaceAll(/ ?<[^<>]*@[^<>]*>/g, '');
  return comment.slice(0, LONGEST_CREDIT) || (names && `By ${names}`);
}

export function creditsOf(
  { artist, maintainer, copyright, license, date, comment }: About,
  folder: string,
): string {
  const entries = {
    Artists: artist,
    Maintainer: maintainer,
    Copyright: copyright,
    Licence: license,
    Date: date,
    Comment: comment,
    Folder: printable(folder),
  };
  return Object.entries(entries)
    .filter(([, text]) => text !== '')
    .map(([title, text]) => `${title}: ${text.slice(0, LONGEST_CREDIT)}`)
    .join('\n');
}
