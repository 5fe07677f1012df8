// The two forms that data can take besides the stores that every toon has.

/** A component with no data. Queries know it by identity. */
export interface Tag {
  readonly name: string;
}

/** Data that one feature keeps for itself. Each world makes its own; arrays are indexed by entity. */
export type Store<Data> = (size: number) => Data;
