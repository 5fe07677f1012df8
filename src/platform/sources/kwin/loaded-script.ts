// One copy of our script in one KWin.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { packaged } from '../../../common/package-root.ts';
import type { Bus } from '../../dbus/bus.ts';
import type { Call } from '../../dbus/message.ts';
import { SCRIPTING, type Job, type Orders } from './script/report.ts';

/** Plasma 6 and Plasma 5 put a script's number after these, to make its path on the bus. */
const SCRIPT_PATHS = ['/Scripting/Script', '/'];
/** A KWin that is only slow still runs the script, and the bus tells of one that has gone. */
const PATIENCE_MS = 24 * 3600_000;
const MOST_SPARES = 32;

let pointerCopies = 0;

export class LoadedScript {
  private readonly name: string;
  /** What KWin holds for us: the script, and before it any spares. */
  private readonly loaded: string[] = [];
  private folder: string | null = null;
  private isUnloaded = false;

  /** `kwin` is its unique name on the bus. */
  constructor(
    private readonly bus: Bus,
    readonly kwin: string,
    private readonly job: Job,
  ) {
    // KWin frees a name only a moment after an unload.
    const suffix = job === 'Pointer' ? `-pointer-${++pointerCopies}` : '';
    this.name = `xpenguins${bus.name}${suffix}`;
  }

  async start(env: NodeJS.ProcessEnv): Promise<void> {
    this.folder = mkdtempSync(resolve(env.XDG_RUNTIME_DIR || tmpdir(), 'xpenguins-kwin-'));
    const path = await this.loadWithinReach(join(this.folder, 'script.js'));
    if (this.isUnloaded) return;
    this.unloadAll(this.loaded.splice(0, this.loaded.length - 1));
    // `start` is the last resort, for it makes KWin read its config again and run others' scripts.
    if (path === undefined) await this.call({ ...SCRIPTING, member: 'start' });
    else await this.call({ path, interface: 'org.kde.kwin.Script', member: 'run' });
  }

  /** KWin reads it once, a moment after `start`. */
  removeFile(): void {
    if (this.folder !== null) rmSync(this.folder, { recursive: true, force: true });
    this.folder = null;
  }

  unload(): void {
    this.isUnloaded = true;
    this.unloadAll(this.loaded.splice(0));
    this.removeFile();
  }

  /**
   * Gives the script's path on the bus. KWin numbers a script by how many it has, so after an unload
   * the number may be another's, and the script gets no path. That copy is a spare: it raises the count.
   */
  private async loadWithinReach(file: string): Promise<string | undefined> {
    const code = readFileSync(packaged('kwin-script.js'), 'utf8');
    for (let spares = 0; spares <= MOST_SPARES; spares++) {
      const taken = await this.listPaths();
      if (this.isUnloaded) break;
      const pluginName = spares === 0 ? this.name : `${this.name}-${spares}`;
      const orders: Orders = { recipient: this.bus.name!, pluginName, job: this.job };
      writeFileSync(file, `const XPENGUINS = ${JSON.stringify(orders)};\n${code}`);
      this.loaded.push(pluginName);
      const load = {
        ...SCRIPTING,
        member: 'loadScript',
        signature: 'ss',
        body: [file, pluginName],
      };
      const [number] = await this.call(load);
      const isIts = (path: string): boolean =>
        SCRIPT_PATHS.some((start) => path === start + number);
      if (!taken.some(isIts)) return (await this.listPaths()).find(isIts);
    }
    return undefined;
  }

  private async listPaths(): Promise<string[]> {
    const childrenOf = async (parent: string): Promise<string[]> => {
      const question = { interface: 'org.freedesktop.DBus.Introspectable', member: 'Introspect' };
      const [xml] = await this.call({ ...question, path: parent }).catch(() => []);
      return [...String(xml).matchAll(/<node name="(\w+)"/g)].map(([, name]) => join(parent, name));
    };
    return (await Promise.all([SCRIPTING.path, '/'].map(childrenOf))).flat();
  }

  private call(call: Omit<Call, 'destination'>): Promise<unknown[]> {
    return this.bus.call({ ...call, destination: this.kwin }, PATIENCE_MS);
  }

  private unloadAll(names: readonly string[]): void {
    const call = { ...SCRIPTING, destination: this.kwin, member: 'unloadScript', signature: 's' };
    for (const name of names) this.bus.send({ ...call, body: [name] });
  }
}
