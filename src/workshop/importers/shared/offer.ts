import type { StoredFile } from '../../../assets/file-source.ts';
import type { UserError } from '../../../common/user-error.ts';
import type { NewFile } from '../../archives/write-archive.ts';

export interface Conversion {
  readonly files: Iterable<NewFile>;
  /** What was left out or changed, in sentences. */
  readonly notes: readonly string[];
  /** We encoded its images ourselves, so trying it out need not decode them. */
  readonly hasOurImages?: boolean;
}

/** A theme that an archive holds, or that can be made of what it holds. */
export interface Offer {
  readonly name: string;
  /** Its maker has set it aside, so it is installed only when asked for. */
  readonly isUnused?: boolean;
  /** Naming any of these files installs it. */
  readonly mainFiles?: readonly StoredFile[];
  /** The files that the theme gets as they are. This and `make` throw a UserError if they cannot. */
  copies(): readonly StoredFile[];
  make(): Conversion | Promise<Conversion>;
}

export interface Findings {
  readonly offers: readonly Offer[];
  /** The faults of what may have been a theme. */
  readonly faults: readonly UserError[];
}
