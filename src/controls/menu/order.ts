// Between the toons and the menu process. The order is its one argument. It answers on stdout with
// READY or with why it cannot open, and obeys each line on stdin: RAISE or ICONIFY.

export interface MenuOrder {
  readonly socket: string;
  readonly quitsOnClose: boolean;
  readonly iconified: boolean;
}

export const READY = '[ready]\n';
export const RAISE = 'raise';
export const ICONIFY = 'iconify';
