// Wires themes, simulation and desktop together, and applies the user's settings to all three.

import { requireActivity } from '../assets/activity-names.ts';
import { formatDiagnostic } from '../assets/diagnostic.ts';
import { LIMITS } from '../assets/limits.ts';
import { clamp } from '../common/geometry.ts';
import type { Cue } from '../common/scene.ts';
import { say } from '../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import type { Target } from '../platform/contracts/platform.ts';
import { readLoadAverage } from '../platform/os/load-average.ts';
import { openTimer, type OpenTimer } from '../platform/os/timer.ts';
import { valueFor } from '../settings/by-theme.ts';
import { LONGEST_DELAY_MS, MAX_TOONS, type Settings } from '../settings/settings.ts';
import type { ThemeChoice } from '../settings/theme-choice.ts';
import { Simulation } from '../systems/simulation.ts';
import { choosePlatform, type ChosenPlatform } from './choose-platform.ts';
import type { App, AppStatus } from './contract.ts';
import { Desktop } from './desktop.ts';
import { LiveThemes } from './live-themes.ts';
import { LoadWatch } from './load-watch.ts';
import { MainLoop, type LoopListener } from './main-loop.ts';

/** All that the application needs from outside. */
export interface Machine extends ChosenPlatform {
  readonly openTimer: OpenTimer;
  readonly readLoad: () => number | null;
}

/** Loads the back ends that this desktop needs, and opens nothing yet. */
export async function findMachine(target: Target): Promise<Machine> {
  return { ...(await choosePlatform(target, process.env)), openTimer, readLoad: readLoadAverage };
}

/** Returns with the first frame drawn, or throws a UserError. */
export function startApp(
  machine: Machine,
  seed: number,
  settings: Settings,
  themes: ThemeChoice,
): App {
  return new RunningApp(machine, seed, settings, themes);
}

class RunningApp implements App {
  readonly finished: Promise<void>;
  onDesktopChange = (): void => {};
  private readonly simulation: Simulation;
  private readonly desktop: Desktop;
  private readonly loop: MainLoop;
  private readonly loadWatch: LoadWatch;
  private desktopScale: number;
  /** The first theme's delay, as the settings have changed it. */
  private delay = 1;
  /** The scale that the themes were loaded at, before each one's own size. */
  private scale = 1;
  private wasCapped = false;
  private readonly live = new LiveThemes({
    reloaded: () => this.applyThemes(),
    warned: (message) => this.warn(message),
    diagnosed: (diagnostic) => {
      if (diagnostic.severity === 'warning' && this.settings.quiet) return;
      process.stderr.write(`${formatDiagnostic(diagnostic)}\n`);
    },
  });

  constructor(
    machine: Machine,
    seed: number,
    private settings: Settings,
    private choice: ThemeChoice,
  ) {
    this.simulation = new Simulation(seed, MAX_TOONS);
    this.desktop = new Desktop(machine.openPlatform, settings.presenter, {
      warned: (message) => this.warn(message),
      alarmed: say,
      explained: say,
    });
    this.desktop.onNews = () => this.onDesktopChange();
    this.desktopScale = this.desktop.scale;
    this.loadWatch = new LoadWatch(machine.readLoad, (load) => {
      if (this.simulation.setLoad(load)) this.loop.requestUpdate();
    });
    let settle: (error?: unknown) => void;
    this.finished = new Promise((resolve, reject) => {
      settle = (error) => (error === undefined ? resolve() : reject(error));
    });
    const listener: LoopListener = {
      desktopChanged: () => {
        this.followDesktopScale();
        this.followToonLimit();
      },
      visibilityChanged: () => void this.followLoad(),
      ended: (error) => {
        this.live.close();
        this.loadWatch.stop();
        this.desktop.close();
        settle(error);
      },
    };
    this.loop = new MainLoop(this.desktop, this.simulation, listener, machine.openTimer);
    try {
      this.configure(settings, choice);
    } catch (error) {
      this.loop.end();
      throw error;
    }
    this.loop.start();
  }

  preload(settings: Settings, choice: ThemeChoice): Promise<void> {
    return this.live.preload(choice, (folder) => this.scaleOf(folder, settings));
  }

  configure(settings: Settings, choice: ThemeChoice): void {
    const themesChanged = this.prepare(settings, choice);
    this.settings = settings;
    this.choice = choice;
    this.scale = this.commonScale(settings);
    const { penguins: population, blood, angels, squish, grab, classic, nice } = settings;
    const nookSide = !settings.polite ? 0 : settings.nook === 'left' ? -1 : 1;
    const counts = new Map(
      this.live.themes.map(({ folder }) => [folder, valueFor(settings.count, folder)]),
    );
    const conduct = { blood, angels, squish, grab, classic, nookSide } as const;
    this.simulation.setRules({ population, counts, nice, ...conduct });
    this.loop.user.awayAfterMs = settings.sleepAfter === null ? null : 1000 * settings.sleepAfter;
    if (!this.followLoad()) this.warn('cannot read /proc/loadavg, so --nice does nothing');
    if (themesChanged) this.applyThemes();
    else this.applySettings();
  }

  setPaused(paused: boolean): void {
    this.loop.paused = paused;
    this.loop.wake();
  }

  setHidden(hidden: boolean): void {
    this.desktop.isHiddenByUser = hidden;
    this.loop.wake();
  }

  play(cue: Cue): void {
    const themes = this.live.namesOf(cue.themes);
    requireActivity(cue.activity, this.simulation.activitiesOf(themes));
    const obstacle = this.simulation.obstacleTo({ ...cue, themes });
    if (obstacle !== null) throw new UserError(obstacle, BAD_COMMAND_LINE);
    this.simulation.cue({ ...cue, themes });
    this.loop.wake();
  }

  stop(): void {
    if (this.loop.isStopping) return this.loop.end();
    this.loop.isStopping = true;
    this.simulation.stop();
    this.loop.wake();
  }

  status(): AppStatus {
    const { simulation, loop, live } = this;
    const { x, y, isKnown } = simulation.world.pointer;
    return {
      presenter: this.desktop.platform.presenter.name,
      notice: this.desktop.notice,
      monitors: this.desktop.monitorNames,
      paused: loop.paused,
      hidden: this.desktop.isHiddenByUser,
      presence: this.desktop.presence,
      user: loop.user.state,
      frames: loop.pacer.frames,
      effective: {
        themes: live.themes.map(({ name }) => name),
        counts: simulation.countsByTheme,
        penguins: simulation.fullPopulation,
        delay: this.delay,
        scale: this.scale,
      },
      pointer: isKnown ? { x, y } : null,
      obstacles: simulation.world.scene.obstacles.map(({ id, frame }) => ({ id, ...frame })),
      toons: simulation.describeToons(),
      ...simulation.describeFlock(),
    };
  }

  /** The steps that can fail. Tells whether the themes changed. */
  private prepare(settings: Settings, choice: ThemeChoice): boolean {
    try {
      this.desktop.usePresenter(settings.presenter);
      return this.live.choose(choice, (folder) => this.scaleOf(folder, settings));
    } catch (error) {
      this.desktop.usePresenter(this.settings.presenter);
      this.loop.requestUpdate();
      throw error;
    }
  }

  private commonScale({ scale }: Settings): number {
    return this.desktop.toToonScale(scale ?? this.desktop.scale);
  }

  private scaleOf(folder: string, settings: Settings): number {
    const [common, size] = [this.commonScale(settings), valueFor(settings.size, folder)];
    return size === null ? common : clamp(common * size, LIMITS.minScale, LIMITS.maxScale);
  }

  private applyThemes(): void {
    this.simulation.setThemes(this.live.themes);
    this.applySettings();
  }

  private applySettings(): void {
    const { delay, speed } = this.settings;
    const paced = Math.round(((delay ?? this.live.themes[0].delay) * 100) / speed);
    this.delay = Math.max(1, Math.min(LONGEST_DELAY_MS, paced));
    this.loop.delay = Math.max(1, this.delay * this.simulation.stepShare);
    this.simulation.setRules({ stepMs: this.loop.delay });
    this.desktop.setSheets(this.simulation.sheets);
    this.loop.isSmooth = this.settings.smooth;
    this.desktop.configure(this.settings, this.simulation.toonSize);
    this.loop.wake();
  }

  private followDesktopScale(): void {
    if (this.desktop.scale === this.desktopScale) return;
    this.desktopScale = this.desktop.scale;
    try {
      this.configure(this.settings, this.choice);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.warn(`keeping the old scale: ${error.message}`);
    }
  }

  /** Tells whether the load can be read, if it is wanted. */
  private followLoad(): boolean {
    if (this.settings.nice !== null && !this.desktop.isHidden) return this.loadWatch.start();
    this.loadWatch.stop();
    return true;
  }

  private followToonLimit(): void {
    const { simulation } = this;
    const { mostToons } = this.desktop.platform.presenter;
    if (mostToons !== simulation.world.rules.mostToons) simulation.setRules({ mostToons });
    if (simulation.isCapped && !this.wasCapped) {
      this.warn(
        `running ${mostToons} toons: each needs a window here, and more may freeze the desktop`,
      );
    }
    this.wasCapped = simulation.isCapped;
  }

  private warn(message: string): void {
    if (!this.settings.quiet) say(message);
  }
}
