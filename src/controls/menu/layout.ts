// The look of the menu. It uses only stock widgets and style classes, so it suits any GTK theme.

import {
  builderXml,
  widget,
  type BuilderElement,
  type Node,
} from '../../platform/gtk/builder-xml.ts';
import {
  LOGIN_CONTROL,
  MANNERS_CONTROLS,
  NUMBER_CONTROLS,
  SWITCH_CONTROLS,
  TRAY_CONTROL,
  type NumberControl,
  type SwitchControl,
} from './controls.ts';

export const ICON_SIZE = 48;
const SMALL = { scale: 0.85 };
const EXPAND = { expand: true };

function box(
  orientation: string,
  spacing: number,
  element: BuilderElement,
  ...children: Node[]
): Node {
  const properties = { orientation, spacing, ...element.properties };
  return widget('GtkBox', { ...element, properties }, ...children);
}

function label(text: string, element: BuilderElement = {}): Node {
  return widget('GtkLabel', {
    ...element,
    properties: { label: text, xalign: 0, ...element.properties },
  });
}

const mnemonicFor = (id: string): BuilderElement['properties'] => ({
  'use-underline': true,
  'mnemonic-widget': id,
});

function section(
  title: string,
  target: string | null,
  packing: BuilderElement['packing'],
  content: Node,
): Node {
  const heading = label(title, {
    attributes: { weight: 'bold' },
    properties: target ? mnemonicFor(target) : {},
  });
  return box('vertical', 6, { packing }, heading, { ...content, packing: EXPAND });
}

function rows(contents: readonly Node[]): Node {
  const separated = contents.flatMap((row, index) =>
    index > 0 ? [widget('GtkSeparator', {}), row] : [row],
  );
  return box('vertical', 0, { styles: ['view', 'frame'] }, ...separated);
}

function row(
  id: string,
  title: string,
  hint: string | undefined,
  margin: number,
  ...controls: Node[]
): Node {
  const margins = {
    'margin-start': 12,
    'margin-end': 12,
    'margin-top': margin,
    'margin-bottom': margin,
  };
  const words = box(
    'horizontal',
    8,
    { packing: EXPAND, properties: { valign: 'center' } },
    label(title, { properties: { ...mnemonicFor(id), valign: 'baseline' } }),
    label(hint ?? '', {
      styles: ['dim-label'],
      attributes: SMALL,
      properties: { valign: 'baseline' },
    }),
  );
  return box('horizontal', 6, { properties: margins }, words, ...controls);
}

function numberRow({ key, label: title, unit, digits, automatic }: NumberControl): Node {
  const spin = widget('GtkSpinButton', {
    id: key,
    properties: { adjustment: `${key}-value`, digits, numeric: true, 'width-chars': 4, xalign: 1 },
  });
  if (!automatic) return row(key, title, unit, 5, spin);
  const auto = widget('GtkCheckButton', {
    id: `${key}-auto`,
    properties: {
      label: 'Auto',
      'margin-start': 8,
      'margin-end': 4,
      valign: 'center',
      'tooltip-text': automatic,
    },
    accessibleName: `Automatic ${title.replace('_', '').toLowerCase()}`,
  });
  return row(key, title, unit, 5, auto, spin);
}

function switchRow({ key, label: title, hint }: SwitchControl<string>): Node {
  return row(
    key,
    title,
    hint,
    7,
    widget('GtkSwitch', { id: key, properties: { valign: 'center' } }),
  );
}

function button(type: string, id: string, title: string, element: BuilderElement = {}): Node {
  const properties = { label: title, 'use-underline': true, 'width-request': 90 };
  return widget(type, { ...element, id, properties });
}

/** Hidden at first. Its label is `ID-text`. */
function infoBar(
  id: string,
  own: BuilderElement['properties'],
  ofText: BuilderElement['properties'],
  ...buttons: Node[]
): Node {
  const text = label('', {
    id: `${id}-text`,
    packing: EXPAND,
    properties: {
      wrap: true,
      'wrap-mode': 'word-char',
      'max-width-chars': 1,
      hexpand: true,
      ...ofText,
    },
  });
  return widget(
    'GtkInfoBar',
    { id, properties: { visible: false, ...own } },
    { ...box('horizontal', 12, {}, text, ...buttons), role: { 'internal-child': 'content_area' } },
  );
}

export function windowLayout(): string {
  const themes = widget(
    'GtkScrolledWindow',
    { properties: { 'hscrollbar-policy': 'never', 'shadow-type': 'in', 'width-request': 330 } },
    widget('GtkListBox', { id: 'themes', properties: { 'selection-mode': 'none' } }),
  );
  const settings = box(
    'vertical',
    14,
    {},
    section('Toons', null, {}, rows(NUMBER_CONTROLS.map(numberRow))),
    section('Behaviour', null, {}, rows(SWITCH_CONTROLS.map(switchRow))),
  );
  const refusal = infoBar(
    'refusal',
    { 'message-type': 'warning', 'show-close-button': true, valign: 'start' },
    { lines: 3, ellipsize: 'end' },
  );
  // It may hold a command to copy.
  const notice = infoBar('notice', { 'message-type': 'info' }, { selectable: true });
  const added = infoBar(
    'added',
    { 'message-type': 'info', 'show-close-button': true },
    { lines: 4, ellipsize: 'end' },
    box(
      'vertical',
      0,
      { id: 'offer', properties: { valign: 'center' } },
      button('GtkButton', 'replace', '_Yes, replace'),
    ),
  );
  const atEnd = { 'pack-type': 'end' };
  const actions = widget(
    'GtkActionBar',
    {},
    button('GtkButton', 'add', 'A_dd theme...'),
    button('GtkButton', 'defaults', '_Restore defaults'),
    button('GtkButton', 'quit', '_Quit', {
      packing: atEnd,
      accelerators: [{ key: 'q', modifiers: 'GDK_CONTROL_MASK', signal: 'clicked' }],
    }),
    button('GtkToggleButton', 'pause', '_Pause', { packing: atEnd }),
    button('GtkToggleButton', 'hide', '_Hide', { packing: atEnd }),
    button('GtkButton', 'feed', '_Feed', { packing: atEnd }),
  );
  const body = box(
    'horizontal',
    18,
    { packing: EXPAND, properties: { margin: 16 } },
    box(
      'vertical',
      14,
      { packing: EXPAND },
      section('_Themes', 'themes', EXPAND, themes),
      section(
        'Desktop',
        null,
        {},
        rows([...MANNERS_CONTROLS, LOGIN_CONTROL, TRAY_CONTROL].map(switchRow)),
      ),
    ),
    settings,
  );
  return builderXml(
    ...NUMBER_CONTROLS.map(({ key, range }) => ({
      type: 'GtkAdjustment',
      id: `${key}-value`,
      properties: range,
    })),
    widget(
      'GtkWindow',
      {
        id: 'window',
        properties: { visible: false, title: 'XPenguins', 'window-position': 'center' },
      },
      // A refusal floats, so that nothing moves under the pointer when it comes and goes.
      widget('GtkOverlay', {}, box('vertical', 0, {}, body, notice, added, actions), {
        ...refusal,
        role: { type: 'overlay' },
      }),
    ),
  );
}

export function themeRowLayout(): string {
  const clipped = { ellipsize: 'end', 'max-width-chars': 1 };
  const description = label('', {
    id: 'description',
    styles: ['dim-label'],
    attributes: SMALL,
    properties: { ...clipped, wrap: true, 'wrap-mode': 'word-char', lines: 2 },
  });
  const content = box(
    'horizontal',
    10,
    { properties: { margin: 6, 'margin-start': 12, 'margin-end': 12 } },
    widget('GtkCheckButton', { id: 'check', properties: { 'can-focus': false, valign: 'center' } }),
    widget('GtkImage', {
      id: 'icon',
      properties: {
        'icon-name': 'image-missing',
        'icon-size': 5,
        'width-request': ICON_SIZE,
        'height-request': ICON_SIZE,
      },
    }),
    box(
      'vertical',
      0,
      { packing: EXPAND, properties: { valign: 'center' } },
      label('', { id: 'name', properties: clipped }),
      description,
    ),
  );
  return builderXml(widget('GtkListBoxRow', { id: 'row' }, content));
}
