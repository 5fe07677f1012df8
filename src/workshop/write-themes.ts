// Makes each offered theme, tries it out, and puts those that work in their places.

import { formatDiagnostic } from '../assets/diagnostic.ts';
import { themeName } from '../assets/find-themes.ts';
import { loadTheme } from '../assets/load-theme.ts';
import type { InstalledTheme } from '../common/installation.ts';
import { UserError } from '../common/user-error.ts';
import { WriteFault } from '../common/write-fault.ts';
import { PastLimit, startTally } from './archives/limits.ts';
import type { NewFile } from './archives/write-archive.ts';
import { Drafts, type Draft } from './drafts.ts';
import { withSignalsHeld } from './interruption.ts';
import type { Offer } from './offers.ts';

export interface Destination {
  readonly offer: Offer;
  readonly folder: string;
  readonly replaces?: string;
}

const MOST_WARNINGS = 10;

export function writeThemes(
  placements: readonly Destination[],
  source: string,
): Promise<{ themes: InstalledTheme[]; failures: string[] }> {
  const count = startTally(source);
  // Links, and credit files that many themes share, can make more than the archive holds.
  function* counting(files: Iterable<NewFile>): Generator<NewFile> {
    for (const file of files) {
      count(file.name, file.bytes.length);
      yield file;
    }
  }

  return withSignalsHeld(async (breathe) => {
    const drafts = new Drafts();
    const whole: Draft[] = [];
    const themes: InstalledTheme[] = [];
    const failures: string[] = [];
    try {
      for (const { offer, folder, replaces } of placements) {
        const name = themeName(folder);
        try {
          const { files, notes } = offer.make();
          const draft = drafts.write(folder, counting(files), replaces);
          themes.push({ name, folder, notes: [...notes, ...tryOut(draft)] });
          whole.push(draft);
        } catch (error) {
          const endsAll = error instanceof WriteFault || error instanceof PastLimit;
          if (endsAll || !(error instanceof UserError)) throw error;
          failures.push(`${name}: ${error.message}`);
        }
        await breathe();
      }
      if (whole.length > 0) drafts.publish(whole);
      return { themes, failures };
    } finally {
      drafts.cleanUp();
    }
  });
}

/** Gives the loader's first warnings, or throws its first error. */
function tryOut({ hidden }: Draft): string[] {
  const { diagnostics } = loadTheme(hidden);
  const lines = diagnostics.map((each) =>
    formatDiagnostic({ ...each, file: each.file.replace(`${hidden}/`, '') }),
  );
  const firstError = diagnostics.findIndex(({ severity }) => severity === 'error');
  if (firstError < 0) return lines.slice(0, MOST_WARNINGS);
  // A missing image is a warning, and the walker that it costs is the error.
  const cause = diagnostics.findIndex(({ message }) =>
    /(walker|faller) is left out$/.test(message),
  );
  throw new UserError(
    `${lines[firstError]}${cause < 0 ? '' : ` (${diagnostics[cause].message.split(';')[0]})`}`,
  );
}
