// Between the toons and the menu process. The order is its one argument. It answers on stdout with
// READY or with why it cannot open, and comes to the front at each line on stdin.

export interface MenuOrder {
  readonly socket: string;
  readonly quitsOnClose: boolean;
  readonly iconified: boolean;
}

export const READY = '[ready]\n';
