// Picks a window source, a presenter, a pointer and a presence for this desktop. No other file of
// the application names a back end.

import { Outcome } from '../common/notice-phrases.ts';
import { drawsThroughX11, type PresenterName } from '../common/presenter-names.ts';
import { UserError } from '../common/user-error.ts';
import type { Layout } from '../platform/contracts/layout.ts';
import type {
  OpenPlatform,
  Platform,
  PlatformListener,
  Target,
} from '../platform/contracts/platform.ts';
import type { OpenPresence } from '../platform/contracts/presence.ts';
import type { OpenWindowSource } from '../platform/contracts/window-source.ts';
import { betweenPanels, withNativeWindows } from '../platform/scene/join-layouts.ts';
import { withoutStaleVariables } from '../platform/wayland/own-session.ts';
import { openX11 } from '../platform/x11/open-x11.ts';
import { openSource as openXwaylandSource } from '../platform/x11/xwayland-source.ts';
import { CombinedSource, type Join } from './combined-source.ts';

export interface ChosenPlatform {
  readonly openPlatform: OpenPlatform;
  /** GNOME Shell runs this session, on Wayland or on X11. */
  readonly isGnome?: boolean;
}

interface Session {
  /** The variables that another session's sway or Hyprland has left are taken out. */
  readonly env: NodeJS.ProcessEnv;
  /** The interfaces that the Wayland compositor offers; none on X11. */
  readonly globals: ReadonlySet<string>;
}

interface Compositor {
  isRunning(session: Session): boolean;
  /** The source is imported late, so that no other desktop pays for loading it. */
  load(): Promise<{ readonly openSource: OpenWindowSource }>;
}

const isGnome = ({ globals }: Session): boolean =>
  globals.has('gtk_shell1') && !globals.has(LAYER_SHELL);

/** The Wayland compositors that tell where their windows are. */
const COMPOSITORS: readonly Compositor[] = [
  {
    isRunning: ({ globals }) => globals.has('org_kde_plasma_shell'),
    load: () => import('../platform/sources/kwin/kwin-source.ts'),
  },
  {
    isRunning: isGnome,
    load: () => import('../platform/sources/gnome/gnome-source.ts'),
  },
  {
    isRunning: ({ env }) => !!env.SWAYSOCK,
    load: () => import('../platform/sources/sway/sway-source.ts'),
  },
  {
    isRunning: ({ env }) => !!env.HYPRLAND_INSTANCE_SIGNATURE,
    load: () => import('../platform/sources/hyprland/hyprland-source.ts'),
  },
];

const LAYER_SHELL = 'zwlr_layer_shell_v1';
const NOTHING_YET: Layout = { monitors: [], windows: [] };
const SILENT_COMPOSITOR = `cannot ask this Wayland compositor where its windows are; ${Outcome.OnlyFloor}, and to X11 windows whose edges are certain`;

export async function choosePlatform(
  target: Target,
  givenEnv: NodeJS.ProcessEnv,
): Promise<ChosenPlatform> {
  const env = withoutStaleVariables(givenEnv);
  const mustUseX11 = target.display !== null || target.windowId !== null;
  const globals = await findGlobals(env, mustUseX11);
  const compositor = await COMPOSITORS.find(({ isRunning }) => isRunning({ env, globals }))?.load();
  const layerShell =
    globals.has(LAYER_SHELL) && !mustUseX11
      ? await import('../platform/layer-shell/open-layer-shell.ts')
      : null;
  const openPresence = await loadWaylandPresence({ env, globals });
  const layersFor = (name: PresenterName | null): typeof layerShell =>
    drawsThroughX11(name) ? null : layerShell;

  function throughX11(listener: PlatformListener): Platform {
    const { missesWindows, ...parts } = openX11(target, env, listener);
    if (!missesWindows) return parts;
    const x11 = { ...parts, presence: openPresence?.(listener, env) ?? parts.presence };
    if (compositor) {
      const join: Join = (base, told) => {
        // The first answer decides how to draw, and a film may be playing.
        if (told === undefined) return { ...base, isCovered: true };
        return told ? withNativeWindows(base, told) : base;
      };
      return withWindows(x11, compositor.openSource, join, Outcome.OnlyX11, listener);
    }
    listener.limited(SILENT_COMPOSITOR);
    return x11;
  }

  function overLayers(layers: Platform, listener: PlatformListener): Platform {
    if (compositor) {
      const join: Join = (base, told) =>
        told === null ? betweenPanels(base, null) : withNativeWindows(base, told ?? NOTHING_YET);
      return withWindows(layers, compositor.openSource, join, Outcome.OnlyFloor, listener);
    }
    listener.limited(SILENT_COMPOSITOR);
    const join: Join = (base, told) => betweenPanels(base, told ?? null);
    return withWindows(layers, openXwaylandSource, join, '', { ...listener, limited: () => {} });
  }

  function withWindows(
    platform: Platform,
    open: OpenWindowSource,
    join: Join,
    outcome: string,
    listener: PlatformListener,
  ): Platform {
    const blinded = (reason: string | null): void =>
      listener.limited(reason && `${reason}; ${outcome}`);
    const source = new CombinedSource(platform.source, (own) => open(own, env), join, {
      ...listener,
      blinded,
    });
    return { ...platform, source, pointer: source.extendPointer(platform.pointer) };
  }

  const openPlatform: OpenPlatform = (listener, presenter) => {
    const layers = layersFor(presenter);
    if (layerShell && !layers && !env.DISPLAY) {
      throw new UserError(
        `--presenter ${presenter} needs X11, and DISPLAY is not set; use --presenter auto`,
      );
    }
    return {
      ...(layers
        ? overLayers(
            { ...layers.openLayerShell(env, listener), presence: openPresence!(listener, env) },
            listener,
          )
        : throughX11(listener)),
      needsReopeningFor: (name) => layersFor(name) !== layers,
    };
  };
  const isNamedGnome = env.XDG_CURRENT_DESKTOP?.split(':').includes('GNOME');
  return { openPlatform, isGnome: isGnome({ env, globals }) || isNamedGnome };
}

async function loadWaylandPresence(session: Session): Promise<OpenPresence | null> {
  if (session.globals.size === 0) return null;
  const { openPresence } = await (isGnome(session)
    ? import('../platform/sources/gnome/gnome-presence.ts')
    : import('../platform/wayland/idle-presence.ts'));
  return openPresence;
}

async function findGlobals(env: NodeJS.ProcessEnv, mustUseX11: boolean): Promise<Set<string>> {
  if (!env.WAYLAND_DISPLAY) return new Set();
  const { listGlobals, NoAnswer } = await import('../platform/wayland/connection.ts');
  try {
    return listGlobals(env);
  } catch (error) {
    // The variable may be left from another session. A stuck compositor would stall Xwayland too.
    const canUseX11 = mustUseX11 || (env.DISPLAY && !(error instanceof NoAnswer));
    if (error instanceof UserError && canUseX11) return new Set();
    throw error;
  }
}
