// A theme's words in the menu: a description under its name, the credits in a tooltip, and what a
// search finds it by.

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

/** Neither letter case nor accents count in a search, and an underscore is a space. */
const plain = (text: string): string =>
  text.normalize('NFKD').replaceAll(/\p{M}/gu, '').replaceAll('_', ' ').toLowerCase();

export const searchTextOf = (title: string, about: About): string =>
  plain([title, descriptionOf(about), about.artist.slice(0, LONGEST_CREDIT)].join(' '));

export const matchesSearch = (searchText: string, typed: string): boolean =>
  plain(typed)
    .split(/\s+/)
    .every((word) => searchText.includes(word));
