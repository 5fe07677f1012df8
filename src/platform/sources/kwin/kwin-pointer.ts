// The pointer's place, from a second copy of our script. Nothing can be said to a running script,
// so that copy is loaded for just as long as the place is wanted.

import type { Point } from '../../../common/geometry.ts';
import { parseJson } from '../../../common/json-shape.ts';
import type { PointerLocator } from '../../contracts/pointer.ts';
import { readPlace } from '../../scene/read-place.ts';
import type { LoadedScript } from './loaded-script.ts';

const LONGEST_REPORT = 100;

export class KWinPointer implements PointerLocator {
  private isTracked = false;
  private newScript: (() => LoadedScript) | null = null;
  private script: LoadedScript | null = null;
  private place: Point | null = null;

  constructor(private readonly env: NodeJS.ProcessEnv) {}

  setTracked(isTracked: boolean): void {
    this.isTracked = isTracked;
    this.loadIfWanted();
  }

  locate(): Point | null {
    return this.place;
  }

  /** `null` while there is no KWin that is known to run scripts. */
  useKWin(newScript: (() => LoadedScript) | null): void {
    this.newScript = newScript;
    this.loadIfWanted();
  }

  receive(text: string, sender: string): void {
    if (sender !== this.script?.kwin) return;
    this.script.removeFile();
    this.place = text.length > LONGEST_REPORT ? null : readPlace(parseJson(text));
  }

  private loadIfWanted(): void {
    if (!this.isTracked || this.newScript === null) {
      this.script?.unload();
      this.script = this.place = null;
    } else if (this.script === null) {
      this.script = this.newScript();
      // The toons do without the pointer, and a fault of KWin's is told for the windows.
      this.script.start(this.env).catch(() => {});
    }
  }
}
