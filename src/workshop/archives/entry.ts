/** A name whose code page is unknown comes as bytes. */
export type RawName = Buffer | string;

/** A file or a link, as an archive or a folder gives it. */
export interface Entry {
  readonly name: RawName;
  readonly savedAt: Date;
  readonly size: number;
  /** Absent for a link, and for what no theme can use. */
  readonly read?: () => Buffer;
  /** A symbolic link leads on from its own folder, and a hard one from the archive's top. */
  readonly link?: { readonly to: RawName; readonly isHard: boolean };
}

/** Shimeji packs often come with all of Java. */
const PROGRAMS_AND_SOUNDS =
  /(\.(jar|class|exe|dll|so|dylib|jsa|wav|mp3|ogg)|[/\\]lib[/\\]modules)$/i;

export const isProgramOrSound = (name: RawName): boolean =>
  PROGRAMS_AND_SOUNDS.test(name.toString('latin1'));
