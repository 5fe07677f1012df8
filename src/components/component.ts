// The two forms that a component can take besides the four stores that every toon has.

/** A component with no data. Queries know it by identity. */
export interface Tag {
  readonly name: string;
}

/** A component with data. Each world makes its own arrays, indexed by entity. */
export interface Store<Arrays> extends Tag {
  create(size: number): Arrays;
}
