import { formatDiagnostic, type Diagnostic } from '../assets/diagnostic.ts';
import { loadTheme } from '../assets/load-theme.ts';
import type { Theme } from '../assets/theme.ts';
import { UserError } from '../common/user-error.ts';

/** Prints the theme's diagnostics, and throws a UserError if it cannot be used. */
export function loadOrRefuse(folder: string, scale: number): Theme {
  const { theme, diagnostics } = loadTheme(folder, scale, print);
  diagnostics.forEach(print);
  if (!theme) throw new UserError(`the theme in ${folder} cannot be used; mend the errors above`);
  return theme;
}

function print(diagnostic: Diagnostic): void {
  process.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
}
