// How D-Bus's types look in JavaScript.
//
//   y n q i u d  number     s o g    string    a     array (any iterable, to send)
//   x t          bigint     v        Variant   a{..} Map
//   b            boolean    (..)     array     h     not supported; read as null

export class Variant {
  constructor(
    readonly signature: string,
    readonly value: unknown,
  ) {}
}

export interface Arguments {
  readonly signature?: string;
  readonly body?: readonly unknown[];
}

/** What holds one number of each type for C. */
export const NUMBER_CELLS: Readonly<
  Record<string, (new (length: number) => { [index: number]: unknown }) | undefined>
> = {
  y: Uint8Array,
  n: Int16Array,
  q: Uint16Array,
  i: Int32Array,
  u: Uint32Array,
  x: BigInt64Array,
  t: BigUint64Array,
  d: Float64Array,
};

export const TEXT_TYPES = 'sog';
/** libdbus's own codes for what a signature writes with brackets. */
export const STRUCT = 'r';
export const DICT_ENTRY = 'e';
