// The look of the menu's window: the themes and the everyday choices first, and the rest behind tabs.

import { clamp } from '../../common/geometry.ts';
import { builderXml, widget, type Accelerator, type Node } from '../../platform/gtk/builder-xml.ts';
import {
  EVERYDAY,
  LOGIN_CONTROL,
  MONITOR_CONTROL,
  NUMBER_CONTROLS,
  PAGES,
  SWITCH_CONTROLS,
  type NumberControl,
} from './controls.ts';
import {
  adjustment,
  box,
  button,
  CENTRED,
  EXPAND,
  infoBar,
  labelFor,
  smallPrint,
  spinButton,
} from './parts.ts';

const WIDTH = 620;
/** With its title bar, the lowest window leaves a screen of 960x500 room for toons on top. */
const HEIGHT = { least: 380, most: 480, shareOfScreen: 0.6 };
const MARGIN = 10;

/** The ids of the boxes that scroll. The adjustment of each is `ID-value`. */
export const SCROLLING_PAGES = Object.keys(PAGES).map((_, index) => `page${index}`);

interface Control {
  readonly key: string;
  readonly label: string;
  readonly hint: string;
  readonly widgets: readonly Node[];
}

const withControl = (key: string, signal: string): Accelerator => ({
  key,
  modifiers: 'GDK_CONTROL_MASK',
  signal,
});

function numberWidgets({ key, label, digits, automatic }: NumberControl): Node[] {
  if (!automatic) return [spinButton(key, digits)];
  const auto = widget('GtkCheckButton', {
    id: `${key}-auto`,
    properties: { label: 'Auto', 'tooltip-text': automatic, ...CENTRED },
    accessibleName: `Automatic ${label.replace('_', '').toLowerCase()}`,
  });
  return [auto, spinButton(key, digits)];
}

const CONTROLS: readonly Control[] = [
  ...NUMBER_CONTROLS.map((control) => ({ ...control, widgets: numberWidgets(control) })),
  ...[...SWITCH_CONTROLS, LOGIN_CONTROL].map((control) => ({
    ...control,
    widgets: [widget('GtkSwitch', { id: control.key, properties: CENTRED })],
  })),
  {
    ...MONITOR_CONTROL,
    widgets: [
      widget('GtkComboBoxText', {
        id: MONITOR_CONTROL.key,
        // Otherwise it goes grey while its choices are replaced, and so loses the focus.
        properties: { 'button-sensitivity': 'on', ...CENTRED },
      }),
    ],
  },
];

const controlOf = (wanted: string): Control => CONTROLS.find(({ key }) => key === wanted)!;

/** It has no room for its hint, which becomes a tooltip. */
function inlineControl({ key, label, hint, widgets }: Control): Node {
  const properties = { 'tooltip-text': hint[0].toUpperCase() + hint.slice(1), halign: 'center' };
  return box('horizontal', 8, { properties, packing: EXPAND }, labelFor(key, label), ...widgets);
}

function controlRow({ key, label, hint, widgets }: Control): Node {
  const words = box(
    'horizontal',
    8,
    { packing: EXPAND, properties: CENTRED },
    labelFor(key, label),
    smallPrint(hint, { properties: { valign: 'baseline', ellipsize: 'end' } }),
  );
  const margins = { margin: 3, 'margin-start': 12, 'margin-end': 12 };
  return box('horizontal', 8, { packing: EXPAND, properties: margins }, words, ...widgets);
}

function settingsPage(id: string, keys: readonly string[]): Node {
  const rows = keys.flatMap((key) => [widget('GtkSeparator', {}), controlRow(controlOf(key))]);
  return widget(
    'GtkScrolledWindow',
    { properties: { 'hscrollbar-policy': 'never', vadjustment: `${id}-value` } },
    box('vertical', 0, { id }, ...rows.slice(1)),
  );
}

function toonsPage(): Node {
  const search = widget('GtkSearchEntry', {
    id: 'search',
    packing: EXPAND,
    properties: { 'placeholder-text': 'Search the themes' },
    accessibleName: 'Search the themes',
    accelerators: [withControl('f', 'grab-focus')],
  });
  const add = button('GtkButton', 'add', '_Add theme...', {
    properties: { 'tooltip-text': 'You can also drop an archive or a folder on this window' },
  });
  const themes = widget(
    'GtkScrolledWindow',
    {
      packing: EXPAND,
      properties: {
        'hscrollbar-policy': 'never',
        'shadow-type': 'in',
        vadjustment: 'themes-value',
      },
    },
    widget(
      'GtkListBox',
      { id: 'themes', properties: { 'selection-mode': 'none' }, accessibleName: 'Themes' },
      {
        ...smallPrint('No theme has these words.', { properties: { xalign: 0.5, margin: 24 } }),
        role: { type: 'placeholder' },
      },
    ),
  );
  return box(
    'vertical',
    8,
    { properties: { margin: MARGIN } },
    box('horizontal', 8, {}, search, add),
    themes,
    box('horizontal', 12, {}, ...EVERYDAY.map(controlOf).map(inlineControl)),
  );
}

const tabLabel = (id: string, label: string): Node =>
  widget('GtkLabel', { id, properties: { label, 'use-underline': true }, packing: EXPAND });

function tabs(): Node {
  const pages = Object.entries(PAGES).map(
    ([title, keys], index) => [title, settingsPage(SCROLLING_PAGES[index], keys)] as const,
  );
  const children = [['_Toons', toonsPage()] as const, ...pages].flatMap(([title, page], index) => [
    page,
    // The notebook takes the Alt key of a bare label before we hear of it, so each label is in a box.
    { ...box('vertical', 0, {}, tabLabel(`tab${index}`, title)), role: { type: 'tab' } },
  ]);
  const properties = { 'show-border': false };
  return widget('GtkNotebook', { id: 'tabs', packing: EXPAND, properties }, ...children);
}

function actions(): Node {
  const atEnd = { packing: { 'pack-type': 'end' }, properties: { 'width-request': 80 } };
  return widget(
    'GtkActionBar',
    {},
    button('GtkButton', 'defaults', '_Restore defaults'),
    button('GtkButton', 'quit', '_Quit', { ...atEnd, accelerators: [withControl('q', 'clicked')] }),
    button('GtkToggleButton', 'pause', '_Pause', atEnd),
    button('GtkToggleButton', 'hide', '_Hide', atEnd),
    button('GtkButton', 'feed', '_Feed', atEnd),
  );
}

/** `freeHeight` is what the screen has room for. */
export function windowLayout(freeHeight: number): string {
  const height = clamp(Math.round(HEIGHT.shareOfScreen * freeHeight), HEIGHT.least, HEIGHT.most);
  const clipped = { lines: 3, ellipsize: 'end' };
  const closable = { 'show-close-button': true };
  const refusal = infoBar(
    'refusal',
    { ...closable, 'message-type': 'warning', valign: 'start' },
    clipped,
  );
  // It may hold a command to copy.
  const notice = infoBar('notice', { ...closable, 'message-type': 'info' }, { selectable: true });
  const report = infoBar('report', { ...closable, 'message-type': 'info' }, clipped);
  const properties = {
    visible: false,
    title: 'XPenguins',
    'window-position': 'center',
    'default-width': WIDTH,
    'default-height': height,
  };
  return builderXml(
    ...NUMBER_CONTROLS.map(({ key, range }) => adjustment(key, range)),
    ...['themes', ...SCROLLING_PAGES].map((id) => adjustment(id)),
    widget(
      'GtkWindow',
      { id: 'window', properties },
      // A refusal floats, so that nothing moves under the pointer when it comes and goes.
      widget('GtkOverlay', {}, box('vertical', 0, {}, tabs(), notice, report, actions()), {
        ...refusal,
        role: { type: 'overlay' },
      }),
    ),
  );
}
