// The list of themes, each with its icon, credits and tick.

import { readAbout, type About } from '../assets/about.ts';
import { listThemes, themeName } from '../assets/find-themes.ts';
import { readImage } from '../assets/image.ts';
import type { Bitmap } from '../assets/theme.ts';
import { printable } from '../common/terminal.ts';
import type { State } from '../control/protocol.ts';
import type { Toolkit, Widget } from '../platform/gtk/toolkit.ts';
import { ICON_SIZE, themeRowLayout } from './layout.ts';

const LONGEST_CREDIT = 300;

export class ThemeList {
  private readonly rows = new Map<string, { row: Widget; tick: Widget }>();
  /** How to ask for each listed folder: by name, which survives a move of the theme or of us. */
  private readonly names = new Map<string, string>();

  constructor(
    private readonly toolkit: Toolkit,
    private readonly list: Widget,
    private readonly onChange: (themes: string[]) => void,
  ) {
    // Rows hear of clicks only through their list, and by then the clicked one has the focus.
    list.on('row-activated', () => this.toggleFocused());
    list.on('mnemonic-activate', () => [...this.rows.values()][0]?.row.set('has-focus', true));
  }

  show({ searchPath, themeFolders }: State): void {
    for (const { name, folder } of listThemes(searchPath))
      this.names.set(folder, name.replaceAll(' ', '_'));
    for (const folder of [...this.names.keys(), ...themeFolders]) {
      if (!this.rows.has(folder)) this.addRow(folder);
    }
    for (const [folder, { tick }] of this.rows) tick.set('active', themeFolders.includes(folder));
  }

  private toggleFocused(): void {
    for (const { row, tick } of this.rows.values()) {
      if (row.isSet('is-focus')) tick.set('active', !tick.isSet('active'));
    }
  }

  private addRow(folder: string): void {
    const part = this.toolkit.build(themeRowLayout());
    const about = readAbout(folder);
    const details = {
      // Addresses would crowd the names out; the tooltip has them.
      artist: about.artist.slice(0, LONGEST_CREDIT).replaceAll(/ ?<[^<>]*@[^<>]*>/g, ''),
      terms: [about.license, about.date].filter(Boolean).join(' · '),
    };
    part('name').set('label', printable(themeName(folder)));
    for (const [id, text] of Object.entries(details)) {
      part(id).set('label', text.slice(0, LONGEST_CREDIT));
      part(id).set('visible', text !== '');
    }
    part('row').set('tooltip-text', credits(about, folder));
    const icon = readIcon(about.icon);
    if (icon) part('icon').showBitmap(icon, ICON_SIZE);
    part('check').on('toggled', () => this.onChange(this.ticked()));
    this.list.add(part('row'));
    this.rows.set(folder, { row: part('row'), tick: part('check') });
  }

  private ticked(): string[] {
    const folders = [...this.rows].filter(([, { tick }]) => tick.isSet('active'));
    return folders.map(([folder]) => this.names.get(folder) ?? folder);
  }
}

function credits(
  { artist, maintainer, copyright, license, comment }: About,
  folder: string,
): string {
  const entries = {
    Artists: artist,
    Maintainer: maintainer,
    Copyright: copyright,
    Licence: license,
    Comment: comment,
    Folder: printable(folder),
  };
  return Object.entries(entries)
    .filter(([, text]) => text !== '')
    .map(([title, text]) => `${title}: ${text.slice(0, LONGEST_CREDIT)}`)
    .join('\n');
}

export function readIcon(path: string): Bitmap | null {
  try {
    return readImage(path);
  } catch {
    // A theme runs just as well without one, and `theme check` says what is wrong.
    return null;
  }
}
