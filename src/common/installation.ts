// What `xpenguins theme install --json` prints, and the menu reads.

export interface InstalledTheme {
  readonly name: string;
  readonly folder: string;
  /** What was left out or changed, in sentences. */
  readonly notes: readonly string[];
}

export interface Installation {
  readonly themes: readonly InstalledTheme[];
  /** Says which themes were not installed because their names are taken, if any were. */
  readonly clash?: string;
  /** About the archive, and the themes in it that were not installed. */
  readonly notes: readonly string[];
}
