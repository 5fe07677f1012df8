// Tells of the monitors and windows whenever they change.

import { Courier } from './courier.ts';
import { boxOf, describeWindow, isScenery, isShown } from './describe-window.ts';
import {
  WINDOW_SIGNALS,
  type AreaOptions,
  type KWinWindow,
  type Workspace5,
  type Workspace6,
} from './kwin-api.ts';
import { isOn, plasmaOf } from './plasma.ts';
import { clickablePart, isPlasmaPanel, panelFollower } from './plasma-panels.ts';
import type { Orders, KWinReport, ReportedWindow } from './report.ts';

declare const workspace: Workspace5 | Workspace6;
declare const KWin: AreaOptions;
declare const XPENGUINS: Orders;

/** One change comes as several signals, and KWin updates its work areas after them. */
const GATHER_MS = 4;

const plasma = plasmaOf(workspace);
/** Our numbers for the windows that we follow, by KWin's UUIDs. */
const ids = new Map<string, number>();
let lastId = 0;

function describeWorkspace(): KWinReport {
  const activity = workspace.currentActivity;
  const idOf = (window: KWinWindow): number => ids.get(String(window.internalId)) ?? 0;
  const isHere = (window: KWinWindow): boolean =>
    plasma.isOnCurrentDesktop(window) &&
    (activity === '' || isOn(window.activities, (each) => each === activity));
  const workAreas = plasma.areas(KWin.MaximizeArea);
  return {
    workspace: `${activity} ${plasma.currentDesktops()}`,
    screens: plasma
      .areas(KWin.ScreenArea)
      .map((rect, index) => ({ rect: boxOf(rect), workArea: boxOf(workAreas[index]) })),
    windows: plasma
      .windows()
      .filter((window) => isShown(window) && isHere(window) && idOf(window) > 0)
      .sort((a, b) => a.stackingOrder - b.stackingOrder)
      .map((window) => describe(window, idOf(window))),
  };
}

function describe(window: KWinWindow, id: number): ReportedWindow {
  const described = describeWindow(window, id);
  if (!isPlasmaPanel(window)) return described;
  const clickable = clickablePart(described.frame, (x, y) => plasma.takesClickAt(window, x, y));
  return { ...described, clickable };
}

function writeReport(): string {
  try {
    return JSON.stringify(describeWorkspace());
  } catch (error) {
    // The toons must not go on trusting the last report.
    return JSON.stringify({ failure: String(error) });
  }
}

export function tellOfWindows(): void {
  const courier = new Courier(XPENGUINS, GATHER_MS, writeReport);
  const changed = (): void => courier.noteChange();
  const followPanel = panelFollower(changed);

  function follow(window: KWinWindow): void {
    if (!isScenery(window)) return;
    ids.set(String(window.internalId), ++lastId);
    for (const name of WINDOW_SIGNALS) window[name]?.connect(changed);
    if (isPlasmaPanel(window)) followPanel(window);
    changed();
  }

  function forget(window: KWinWindow): void {
    if (ids.delete(String(window.internalId))) changed();
  }

  plasma.windows().forEach(follow);
  plasma.added.connect(follow);
  plasma.removed.connect(forget);
  plasma.screenSignals.forEach((signal) => signal.connect(changed));
  workspace.virtualScreenGeometryChanged.connect(changed);
  workspace.currentDesktopChanged.connect(changed);
  workspace.currentActivityChanged.connect(changed);
  changed();
}
