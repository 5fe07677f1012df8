// The list of themes, each with its icon, description and tick.

import { readAbout } from '../../assets/about.ts';
import { readImage } from '../../assets/image.ts';
import type { Bitmap } from '../../assets/theme.ts';
import { printable } from '../../common/terminal.ts';
import type { Toolkit, Widget } from '../../platform/gtk/toolkit.ts';
import { ThemeOffers, type OfferedTheme } from '../offered-themes.ts';
import type { State } from '../socket/protocol.ts';
import { ICON_SIZE, themeRowLayout } from './layout.ts';
import { creditsOf, descriptionOf } from './theme-words.ts';

interface Row {
  readonly choice: OfferedTheme;
  readonly row: Widget;
  readonly tick: Widget;
}

export class ThemeList {
  private rows: Row[] = [];
  private readonly offers = new ThemeOffers();

  constructor(
    private readonly toolkit: Toolkit,
    private readonly list: Widget,
    private readonly onChange: (themes: string[]) => void,
  ) {
    // Rows hear of clicks only through their list, and by then the clicked one has the focus.
    list.on('row-activated', () => this.toggleFocused());
    list.on('mnemonic-activate', () => this.rows[0]?.row.set('has-focus', true));
  }

  show(state: State): void {
    const choices = this.offers.list(state);
    const old = new Map(this.rows.map((row) => [row.choice.identity, row]));
    const wanted = new Set(choices.map(({ identity }) => identity));
    for (const [identity, { row }] of old) if (!wanted.has(identity)) row.destroy();
    this.rows = choices.map(
      (choice, index) => old.get(choice.identity) ?? this.addRow(choice, index),
    );
    for (const { choice, tick } of this.rows)
      tick.set('active', state.themeFolders.includes(choice.folder));
  }

  /** The list scrolls to the row that has the focus. */
  focus(folder: string): void {
    this.rows.find(({ choice }) => choice.folder === folder)?.row.set('has-focus', true);
  }

  private toggleFocused(): void {
    for (const { row, tick } of this.rows) {
      if (row.isSet('is-focus')) tick.set('active', !tick.isSet('active'));
    }
  }

  private addRow(choice: OfferedTheme, position: number): Row {
    const { folder, title } = choice;
    const part = this.toolkit.build(themeRowLayout());
    const about = readAbout(folder);
    const description = descriptionOf(about);
    part('name').set('label', printable(title));
    part('description').set('label', description);
    part('description').set('visible', description !== '');
    part('row').set('tooltip-text', creditsOf(about, folder));
    const icon = readIcon(about.icon);
    if (icon) part('icon').showBitmap(icon, ICON_SIZE);
    part('check').on('toggled', () => this.onChange(this.ticked()));
    this.list.insert(part('row'), position);
    return { choice, row: part('row'), tick: part('check') };
  }

  private ticked(): string[] {
    return this.rows.filter(({ tick }) => tick.isSet('active')).map(({ choice }) => choice.request);
  }
}

export function readIcon(path: string): Bitmap | null {
  try {
    return readImage(path);
  } catch {
    // A theme runs just as well without one, and `theme check` says what is wrong.
    return null;
  }
}
