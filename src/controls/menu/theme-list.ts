// The list of themes, and the search that narrows it. A row is built only when it comes near the
// view, so that hundreds of themes cost little time and memory.

import { readAbout, type About } from '../../assets/about.ts';
import { isSameName } from '../../assets/find-themes.ts';
import type { Toolkit } from '../../platform/gtk/toolkit.ts';
import type { Widget } from '../../platform/gtk/widget.ts';
import { valueFor } from '../../settings/by-theme.ts';
import { ThemeOffers, type OfferedTheme } from '../offered-themes.ts';
import type { State } from '../socket/protocol.ts';
import { ThemeRow, type RowListener, type ThemeNumbers } from './theme-row.ts';
import { matchesSearch, searchTextOf } from './theme-words.ts';

const ROWS_AT_A_TIME = 20;

interface Entry {
  readonly theme: OfferedTheme;
  readonly about: About;
  readonly searchText: string;
  row: ThemeRow | null;
}

export class ThemeList {
  /** In the order of the theme folders. */
  private entries: Entry[] = [];
  private state: State | null = null;
  /** The folders that head the list: what ran when it opened, and what has been added since. */
  private leading: readonly string[] = [];
  private mostShown = ROWS_AT_A_TIME;
  private readonly offers = new ThemeOffers();
  private readonly list: Widget;
  private readonly search: Widget;

  constructor(
    private readonly toolkit: Toolkit,
    part: (id: string) => Widget,
    private readonly listener: RowListener,
  ) {
    this.list = part('themes');
    this.search = part('search');
    // Rows hear of clicks only through their list, and by then the clicked one has the focus.
    this.list.on('row-activated', () => this.rows.find(({ hasFocus }) => hasFocus)?.toggle());
    this.search.on('changed', () => this.showFirst(ROWS_AT_A_TIME));
    this.search.on('activate', () => this.focus());
    this.search.on('stop-search', () => this.search.set('text', ''));
    const view = part('themes-value');
    for (const signal of ['changed', 'value-changed']) view.on(signal, () => this.followView(view));
  }

  /** While a request is under way, the rows are ahead of the state. */
  get ticked(): OfferedTheme[] {
    const isTicked = ({ theme, row }: Entry): boolean =>
      row?.isTicked ?? this.state!.themeFolders.includes(theme.folder);
    return this.entries.filter(isTicked).map(({ theme }) => theme);
  }

  show(state: State): void {
    if (this.state === null) this.leading = state.themeFolders;
    this.state = state;
    const old = new Map(this.entries.map((entry) => [entry.theme.identity, entry]));
    this.entries = this.offers.list(state).map((theme) => old.get(theme.identity) ?? enter(theme));
    for (const entry of old.values())
      if (!this.entries.includes(entry)) entry.row?.widget.destroy();
    for (const { theme, row } of this.entries) row?.show(...standingOf(theme, state));
    this.showFirst(this.mostShown);
  }

  /** Moves the focus to the first row, and the list scrolls there. A `folder` is made the first. */
  focus(folder?: string): void {
    const entry = this.entries.find(({ theme }) => theme.folder === folder);
    if (entry) {
      entry.row?.widget.destroy();
      entry.row = null;
      this.leading = [entry.theme.folder, ...this.leading];
      this.search.set('text', '');
      this.showFirst(ROWS_AT_A_TIME);
    }
    this.rows.find(({ widget }) => widget.isSet('visible'))?.widget.focus();
  }

  private get inOrder(): Entry[] {
    const first = this.leading.flatMap((folder) =>
      this.entries.filter(({ theme }) => theme.folder === folder),
    );
    return [...new Set([...first, ...this.entries])];
  }

  private get rows(): ThemeRow[] {
    return this.inOrder.flatMap(({ row }) => row ?? []);
  }

  private showFirst(count: number): void {
    const typed = this.search.text('text');
    let [shown, built] = [0, 0];
    this.mostShown = count;
    for (const entry of this.inOrder) {
      const isShown = matchesSearch(entry.searchText, typed) && shown++ < count;
      if (isShown) entry.row ??= this.buildRow(entry, built);
      entry.row?.widget.set('visible', isShown);
      if (entry.row) built++;
    }
  }

  /** Adds rows once less than a screenful of them is left below the view. */
  private followView(view: Widget): void {
    const below = view.number('upper') - view.number('value') - view.number('page-size');
    if (below >= view.number('page-size') || this.mostShown >= this.entries.length) return;
    // GTK may be laying the list out just now, and must not be given rows in the midst of that.
    const count = this.mostShown + ROWS_AT_A_TIME;
    setImmediate(() => this.showFirst(count));
  }

  private buildRow({ theme, about }: Entry, position: number): ThemeRow {
    const row = new ThemeRow(this.toolkit, theme, about, this.listener);
    row.show(...standingOf(theme, this.state!));
    this.list.insert(row.widget, position);
    return row;
  }
}

function enter(theme: OfferedTheme): Entry {
  const about = readAbout(theme.folder);
  return { theme, about, searchText: searchTextOf(theme.title, about), row: null };
}

function standingOf(
  { folder }: OfferedTheme,
  { themeFolders, settings, effective }: State,
): [isTicked: boolean, numbers: ThemeNumbers | null] {
  if (!themeFolders.includes(folder)) return [false, null];
  const at = effective.themes.findIndex((name) => isSameName(name, folder));
  // Toons that started before an upgrade may know no such settings.
  if (at < 0 || !Object.hasOwn(settings, 'size')) return [true, null];
  return [true, { count: effective.counts[at], size: valueFor(settings.size, folder) ?? 1 }];
}
