// One copy of our script in one KWin.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { packaged } from '../../common/package-root.ts';
import type { Bus } from '../dbus/bus.ts';
import { SCRIPTING, type Job, type Orders } from './script/report.ts';

let pointerCopies = 0;

export class LoadedScript {
  private readonly orders: Orders;
  private folder: string | null = null;

  /** `kwin` is its unique name on the bus. */
  constructor(
    private readonly bus: Bus,
    readonly kwin: string,
    job: Job,
  ) {
    const recipient = bus.name!;
    // KWin frees a name only a moment after an unload.
    const suffix = job === 'Pointer' ? `-pointer-${++pointerCopies}` : '';
    this.orders = { recipient, pluginName: `xpenguins${recipient}${suffix}`, job };
  }

  async start(env: NodeJS.ProcessEnv): Promise<void> {
    const code = readFileSync(packaged('kwin-script.js'), 'utf8');
    this.folder = mkdtempSync(resolve(env.XDG_RUNTIME_DIR || tmpdir(), 'xpenguins-kwin-'));
    const file = join(this.folder, 'script.js');
    writeFileSync(file, `const XPENGUINS = ${JSON.stringify(this.orders)};\n${code}`);
    const at = { ...SCRIPTING, destination: this.kwin };
    const body = [file, this.orders.pluginName];
    // `start` runs whatever is loaded and not yet running. The script's own `run` is out of reach
    // if KWin gives it the number of another, as it does after an unload.
    await Promise.all([
      this.bus.call({ ...at, member: 'loadScript', signature: 'ss', body }),
      this.bus.call({ ...at, member: 'start' }),
    ]);
  }

  /** KWin reads it once, a moment after `start`. */
  removeFile(): void {
    if (this.folder !== null) rmSync(this.folder, { recursive: true, force: true });
    this.folder = null;
  }

  unload(): void {
    const body = [this.orders.pluginName];
    const call = { ...SCRIPTING, member: 'unloadScript', signature: 's', body };
    this.bus.send({ ...call, destination: this.kwin });
    this.removeFile();
  }
}
