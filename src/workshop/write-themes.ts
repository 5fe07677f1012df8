// Makes each offered theme, tries it out, and puts those that work in their places.

import { formatDiagnostic } from '../assets/diagnostic.ts';
import { themeName } from '../assets/find-themes.ts';
import { loadTheme } from '../assets/load-theme.ts';
import type { InstalledTheme } from '../common/installation.ts';
import { UserError } from '../common/user-error.ts';
import { WriteFault } from '../common/write-fault.ts';
import { Drafts, type Draft } from './drafts.ts';
import type { Offer } from './importers/shared/offer.ts';
import { withSignalsHeld } from './interruption.ts';

export interface Destination {
  readonly offer: Offer;
  readonly folder: string;
  readonly replaces?: string;
}

const MOST_WARNINGS = 10;

export function writeThemes(
  placements: readonly Destination[],
  onProgress: (doing: string) => void,
): Promise<{ themes: InstalledTheme[]; failures: string[] }> {
  return withSignalsHeld(async (breathe) => {
    const drafts = new Drafts();
    const whole: Draft[] = [];
    const themes: InstalledTheme[] = [];
    const failures: string[] = [];
    try {
      for (const [index, { offer, folder, replaces }] of placements.entries()) {
        const name = themeName(folder);
        onProgress(`Installing ${index + 1} of ${placements.length}: ${name}`);
        try {
          const { files, notes, hasOurImages } = await offer.make();
          const draft = drafts.write(folder, files, replaces);
          themes.push({ name, folder, notes: [...notes, ...tryOut(draft, hasOurImages)] });
          whole.push(draft);
        } catch (error) {
          if (error instanceof WriteFault || !(error instanceof UserError)) throw error;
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
export function tryOut({ hidden }: Draft, decodesNoImage = false): string[] {
  const { diagnostics } = loadTheme(hidden, 1, decodesNoImage ? () => {} : undefined);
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
