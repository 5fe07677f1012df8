// GtkBuilder XML from plain objects.

type Properties = Readonly<Record<string, string | number | boolean>>;

export type Accelerator = Readonly<Record<'key' | 'modifiers' | 'signal', string>>;

export interface BuilderElement {
  readonly id?: string;
  readonly properties?: Properties;
  /** How the parent places it. */
  readonly packing?: Properties;
  readonly styles?: readonly string[];
  /** Pango attributes of a label. */
  readonly attributes?: Properties;
  readonly accelerators?: readonly Accelerator[];
  /** What a screen reader calls it, where no label says. */
  readonly accessibleName?: string;
  readonly children?: readonly Node[];
}

export interface Node extends BuilderElement {
  readonly type: string;
  /** Its part in the parent, such as `{ type: 'overlay' }`. */
  readonly role?: Properties;
}

const escape = (value: unknown): string =>
  String(value).replaceAll(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function tag(name: string, attributes: Properties, ...content: string[]): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value)}"`);
  return `<${name}${pairs.join('')}>${content.join('')}</${name}>`;
}

const propertyTags = (properties: Properties = {}): string[] =>
  Object.entries(properties).map(([name, value]) => tag('property', { name }, escape(value)));

const section = (name: string, content: readonly string[] = []): string =>
  content.length > 0 ? tag(name, {}, ...content) : '';

function objectTag(node: Node): string {
  const { type, id, properties, styles, attributes = {}, accelerators = [], children = [] } = node;
  const accessible = node.accessibleName && {
    type: 'AtkObject',
    role: { 'internal-child': 'accessible' },
    properties: { 'AtkObject::accessible-name': node.accessibleName },
  };
  return tag(
    'object',
    { class: type, ...(id && { id }) },
    ...propertyTags(properties),
    section(
      'style',
      styles?.map((name) => tag('class', { name })),
    ),
    section(
      'attributes',
      Object.entries(attributes).map(([name, value]) => tag('attribute', { name, value })),
    ),
    ...accelerators.map((accelerator) => tag('accelerator', accelerator)),
    ...[...(accessible ? [accessible] : []), ...children].map(childTag),
  );
}

function childTag(child: Node): string {
  return tag(
    'child',
    child.role ?? {},
    objectTag(child),
    section('packing', propertyTags(child.packing)),
  );
}

/** Unlike GTK's, these widgets are visible unless they say otherwise. */
export function widget(type: string, element: BuilderElement, ...children: Node[]): Node {
  return { ...element, type, properties: { visible: true, ...element.properties }, children };
}

export const builderXml = (...roots: Node[]): string =>
  tag('interface', {}, ...roots.map(objectTag));
