// One theme in the list: its tick, its picture and words, and while it runs its number and size.

import type { About } from '../../assets/about.ts';
import { readImage } from '../../assets/image.ts';
import type { Bitmap } from '../../assets/theme.ts';
import { printable } from '../../common/terminal.ts';
import { builderXml, widget } from '../../platform/gtk/builder-xml.ts';
import type { Toolkit } from '../../platform/gtk/toolkit.ts';
import type { Widget } from '../../platform/gtk/widget.ts';
import type { OfferedTheme } from '../offered-themes.ts';
import { COUNT_RANGE, SCALE_RANGE } from './controls.ts';
import { adjustment, box, CENTRED, EXPAND, label, smallPrint, spinButton } from './parts.ts';
import { creditsOf, descriptionOf } from './theme-words.ts';

const ICON_SIZE = 40;
const SIZE_DIGITS = 2;

export type ThemeNumbers = Readonly<Record<'count' | 'size', number>>;

export interface RowListener {
  ticked(): void;
  numbered(theme: OfferedTheme, key: keyof ThemeNumbers, value: number): void;
  removing(theme: OfferedTheme): void;
}

export class ThemeRow {
  readonly widget: Widget;
  private readonly part: (id: string) => Widget;
  /** Built only once the theme runs, as a list of hundreds would be heavy with them. */
  private numbers: ((id: string) => Widget) | null = null;
  /** Widgets signal our own changes just as they do the user's. */
  private isShowing = false;

  constructor(
    private readonly toolkit: Toolkit,
    private readonly theme: OfferedTheme,
    about: About,
    private readonly listener: RowListener,
  ) {
    const part = (this.part = toolkit.build(rowLayout(theme)));
    const description = descriptionOf(about);
    this.widget = part('row');
    part('name').set('label', printable(theme.title));
    part('description').set('label', description);
    part('description').set('visible', description !== '');
    // Xwayland takes the pointer to be in the middle of the screen until it has seen it. A tooltip
    // there would cover the list as the menu opens, so only the picture has one.
    part('icon').set('tooltip-text', creditsOf(about, theme.folder));
    const icon = readIcon(about.icon);
    if (icon) part('icon').showBitmap(icon, ICON_SIZE);
    part('check').on('toggled', () => this.isShowing || listener.ticked());
    if (theme.isOwn) part('remove').on('clicked', () => listener.removing(theme));
  }

  get hasFocus(): boolean {
    return this.widget.isSet('is-focus');
  }

  get isTicked(): boolean {
    return this.part('check').isSet('active');
  }

  toggle(): void {
    this.part('check').set('active', !this.isTicked);
  }

  /** `numbers` is `null` for a theme that does not run, or whose toons are too old to tell them. */
  show(isTicked: boolean, numbers: ThemeNumbers | null): void {
    this.isShowing = true;
    this.part('check').set('active', isTicked);
    if (numbers) this.numbers ??= this.buildNumbers();
    this.numbers?.('numbers').set('visible', numbers !== null);
    for (const [key, value] of Object.entries(numbers ?? {})) {
      this.numbers!(`${key}-value`).set('value', value);
    }
    this.isShowing = false;
  }

  private buildNumbers(): (id: string) => Widget {
    const part = this.toolkit.build(numbersLayout(printable(this.theme.title)));
    for (const key of ['count', 'size'] as const) {
      const shown = part(`${key}-value`);
      shown.on('value-changed', () => {
        const value = Number(shown.number('value').toFixed(SIZE_DIGITS));
        if (!this.isShowing) this.listener.numbered(this.theme, key, value);
      });
      part(key).ignoreWheel();
    }
    this.part('extras').add(part('numbers'));
    return part;
  }
}

function rowLayout({ title, isOwn }: OfferedTheme): string {
  const clipped = { ellipsize: 'end', 'max-width-chars': 1 };
  const square = { 'width-request': ICON_SIZE, 'height-request': ICON_SIZE };
  const remove = widget(
    'GtkButton',
    {
      id: 'remove',
      properties: { relief: 'none', 'tooltip-text': 'Remove this theme', ...CENTRED },
      accessibleName: `Remove ${printable(title)}`,
    },
    widget('GtkImage', { properties: { 'icon-name': 'user-trash-symbolic' } }),
  );
  const content = box(
    'horizontal',
    8,
    { properties: { margin: 1, 'margin-start': 8, 'margin-end': 8 } },
    widget('GtkCheckButton', { id: 'check', properties: { 'can-focus': false, ...CENTRED } }),
    widget('GtkImage', {
      id: 'icon',
      properties: { 'icon-name': 'image-missing', 'icon-size': 5, ...square },
    }),
    box(
      'vertical',
      0,
      { packing: EXPAND, properties: CENTRED },
      label('', { id: 'name', properties: clipped }),
      smallPrint('', { id: 'description', properties: clipped }),
    ),
    box('horizontal', 0, { id: 'extras' }),
    ...(isOwn ? [remove] : []),
  );
  return builderXml(widget('GtkListBoxRow', { id: 'row' }, content));
}

function numbersLayout(title: string): string {
  const narrow = { 'width-chars': 3, 'max-width-chars': 3 };
  return builderXml(
    adjustment('count', COUNT_RANGE),
    adjustment('size', SCALE_RANGE),
    box(
      'horizontal',
      6,
      { id: 'numbers' },
      smallPrint('Number', {}),
      spinButton('count', 0, { properties: narrow, accessibleName: `Number of ${title}` }),
      smallPrint('Size', { properties: { 'margin-start': 4 } }),
      spinButton('size', SIZE_DIGITS, { accessibleName: `Size of ${title}` }),
    ),
  );
}

export function readIcon(path: string): Bitmap | null {
  try {
    return readImage(path);
  } catch {
    // A theme runs just as well without one, and `theme check` says what is wrong.
    return null;
  }
}
