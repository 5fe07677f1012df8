// A bar that tells the user something, and may have a button that acts on it.

import { printable } from '../../common/terminal.ts';
import type { Widget } from '../../platform/gtk/widget.ts';

export interface BarAction {
  /** An underscore marks the Alt key. */
  readonly label: string;
  run(): void;
}

interface BarExtras {
  readonly action?: BarAction;
  /** More lines for the tooltip. */
  readonly details?: readonly string[];
}

export class Bar {
  private action: BarAction | undefined;

  constructor(
    private readonly part: (id: string) => Widget,
    private readonly id: string,
  ) {
    part(id).on('response', () => this.hide());
    part(`${id}-button`).on('clicked', () => this.action?.run());
  }

  tell(message: string, { action, details = [] }: BarExtras = {}): void {
    const { part, id } = this;
    const sentence = message[0].toUpperCase() + message.slice(1);
    this.action = action;
    part(`${id}-text`).set('label', printable(sentence));
    part(`${id}-text`).set('tooltip-text', [sentence, ...details].map(printable).join('\n'));
    if (action) part(`${id}-button`).set('label', action.label);
    part(`${id}-button`).set('visible', action !== undefined);
    part(id).set('visible', true);
  }

  hide(): void {
    this.action = undefined;
    this.part(this.id).set('visible', false);
  }
}
