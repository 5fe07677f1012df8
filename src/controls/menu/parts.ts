// The pieces that the menu's layouts are made of. They are stock widgets, so they suit any GTK theme.

import { widget, type BuilderElement, type Node } from '../../platform/gtk/builder-xml.ts';

export const EXPAND = { expand: true };
export const CENTRED = { valign: 'center' };

export function box(
  orientation: string,
  spacing: number,
  element: BuilderElement,
  ...children: Node[]
): Node {
  const properties = { orientation, spacing, ...element.properties };
  return widget('GtkBox', { ...element, properties }, ...children);
}

export function label(text: string, element: BuilderElement = {}): Node {
  return widget('GtkLabel', {
    ...element,
    properties: { label: text, xalign: 0, ...element.properties },
  });
}

export const smallPrint = (text: string, element: BuilderElement): Node =>
  label(text, { ...element, styles: ['dim-label'], attributes: { scale: 0.85 } });

/** An underscore in the text marks the Alt key that leads to the widget `id`. */
export const labelFor = (id: string, text: string): Node =>
  label(text, { properties: { 'use-underline': true, 'mnemonic-widget': id, valign: 'baseline' } });

export function button(
  type: string,
  id: string,
  title: string,
  element: BuilderElement = {},
): Node {
  const properties = { label: title, 'use-underline': true, ...CENTRED, ...element.properties };
  return widget(type, { ...element, id, properties });
}

/** Its value is that of the adjustment `ID-value`. */
export function spinButton(id: string, digits: number, element: BuilderElement = {}): Node {
  const own = { adjustment: `${id}-value`, digits, numeric: true, xalign: 1, ...CENTRED };
  const width = { 'width-chars': 4, 'max-width-chars': 4 };
  return widget('GtkSpinButton', {
    ...element,
    id,
    properties: { ...own, ...width, ...element.properties },
  });
}

export const adjustment = (id: string, range: BuilderElement['properties'] = {}): Node => ({
  type: 'GtkAdjustment',
  id: `${id}-value`,
  properties: range,
});

/** Hidden at first. Its label is `ID-text`, and its button, which is hidden too, `ID-button`. */
export function infoBar(
  id: string,
  own: BuilderElement['properties'],
  ofText: BuilderElement['properties'],
): Node {
  const wrapped = { wrap: true, 'wrap-mode': 'word-char', 'max-width-chars': 1, hexpand: true };
  const text = label('', {
    id: `${id}-text`,
    packing: EXPAND,
    properties: { ...wrapped, ...ofText },
  });
  const action = button('GtkButton', `${id}-button`, '', { properties: { visible: false } });
  return widget(
    'GtkInfoBar',
    { id, properties: { visible: false, ...own } },
    { ...box('horizontal', 12, {}, text, action), role: { 'internal-child': 'content_area' } },
  );
}
