// Wires themes, simulation and desktop together, and applies the user's settings to all three.

import { formatDiagnostic } from '../assets/diagnostic.ts';
import { say } from '../common/terminal.ts';
import { UserError } from '../common/user-error.ts';
import type { Desktop, DesktopListener } from '../platform/desktop.ts';
import { readLoadAverage } from '../platform/load-average.ts';
import { openMetronome, type Metronome } from '../platform/metronome.ts';
import { openX11Desktop } from '../platform/x11/x11-desktop.ts';
import { MAX_TOONS, type Settings } from '../settings/settings.ts';
import { FrameLoop, type LoopListener } from './frame-loop.ts';
import { LiveThemes } from './live-themes.ts';
import { LoadWatch } from './load-watch.ts';
import type { Launch, Show, ShowStatus, ThemeChoice } from './show-contract.ts';
import { Simulation } from './simulation.ts';

export interface Machine {
  openDesktop(display: string | undefined, id: number | null, listener: DesktopListener): Desktop;
  openMetronome(onBeat: () => void): Metronome;
  readLoad(): number | null;
}

const THIS_MACHINE: Machine = {
  openDesktop: openX11Desktop,
  openMetronome,
  readLoad: readLoadAverage,
};

/** Returns with the first frame drawn, or throws a UserError. */
export function startShow(
  launch: Launch,
  settings: Settings,
  themes: ThemeChoice,
  machine: Machine = THIS_MACHINE,
): Show {
  return new RunningShow(launch, settings, themes, machine);
}

class RunningShow implements Show {
  readonly finished: Promise<void>;
  private readonly simulation: Simulation;
  private readonly desktop: Desktop;
  private readonly loop: FrameLoop;
  private readonly loadWatch: LoadWatch;
  private desktopScale: number;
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
    launch: Launch,
    private settings: Settings,
    private choice: ThemeChoice,
    machine: Machine,
  ) {
    this.simulation = new Simulation(launch.seed, MAX_TOONS);
    this.desktop = machine.openDesktop(launch.display ?? process.env.DISPLAY, launch.windowId, {
      newsArrived: () => this.loop.newsArrived(),
      warned: (message) => this.warn(message),
      alarmed: say,
      explained: (message) => this.settings.verbose && say(message),
    });
    this.desktopScale = this.desktop.scale;
    this.loadWatch = new LoadWatch(machine.readLoad, (load) => {
      if (this.simulation.setLoad(load)) this.loop.newsArrived();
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
      ended: (error) => {
        this.live.close();
        this.loadWatch.stop();
        this.desktop.close();
        settle(error);
      },
    };
    this.loop = new FrameLoop(this.desktop, this.simulation, listener, machine.openMetronome);
    try {
      this.configure(settings, choice);
    } catch (error) {
      this.loop.end();
      throw error;
    }
    this.loop.start();
  }

  configure(settings: Settings, choice: ThemeChoice): void {
    // The only step that can fail comes first.
    const themesChanged = this.live.choose(choice, settings.scale ?? this.desktop.scale);
    this.settings = settings;
    this.choice = choice;
    const { penguins: population, blood, angels, squish, grab, nice } = settings;
    this.simulation.setRules({ population, blood, angels, squish, grab, nice });
    if (nice === null) this.loadWatch.stop();
    else if (!this.loadWatch.start())
      this.warn('cannot read /proc/loadavg, so --nice does nothing');
    if (themesChanged) this.applyThemes();
    else this.applySettings();
  }

  setPaused(paused: boolean): void {
    this.loop.paused = paused;
    this.loop.wake();
  }

  stop(): void {
    if (this.loop.isStopping) return this.loop.end();
    this.loop.isStopping = true;
    this.simulation.stop();
    this.loop.wake();
  }

  status(): ShowStatus {
    const { simulation, loop, live } = this;
    return {
      presenter: this.desktop.presenter.name,
      paused: loop.paused,
      frames: loop.frames,
      effective: {
        themes: live.themes.map(({ name }) => name),
        penguins: simulation.fullPopulation,
        delay: loop.delay,
        scale: live.scale,
      },
      obstacles: simulation.world.scene.obstacles.map(({ id, frame }) => ({ id, ...frame })),
      toons: simulation.describeToons(),
    };
  }

  private applyThemes(): void {
    this.simulation.setThemes(this.live.themes, this.live.scale);
    this.desktop.presenter.setClips(this.simulation.clips);
    this.applySettings();
  }

  private applySettings(): void {
    this.loop.delay = Math.max(1, this.settings.delay ?? this.live.themes[0].delay);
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

  private followToonLimit(): void {
    const { simulation } = this;
    const { mostToons = Infinity } = this.desktop.presenter;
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
