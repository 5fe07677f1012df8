// Finds the bars and docks that Shell draws itself, which are no windows: its own top bar, and those
// of Dash to Dock (Ubuntu's dock too) and Dash to Panel. Its notifications are found and followed in the same way.

import type Clutter from 'gi://Clutter';
import { layoutManager, messageTray } from 'resource:///org/gnome/shell/ui/main.js';

const BOX_NAMES = ['panelBox', 'dashtodockContainer'];

export interface Panel {
  /** It reserves the room, and may be far longer than what shows. */
  readonly box: Clutter.Actor;
  /** What has the background. */
  readonly face: Clutter.Actor;
}

export function findPanels(): Panel[] {
  return (
    layoutManager.uiGroup
      .get_children()
      // Dash to Panel wraps each box, to clip it as it slides away.
      .flatMap((child) => [child, child.get_first_child() ?? []].flat())
      .filter(({ name }) => BOX_NAMES.includes(name ?? ''))
      .map((box) => ({ box, face: findFace([box]) ?? box }))
  );
}

export function findBanners(): Panel[] {
  return messageTray
    .get_children()
    .filter(({ name }) => name === 'notification-container')
    .map((box) => ({ box, face: box }));
}

/** The face and all that holds it: a change to any of them can move it. */
export function partsOf({ face }: Panel): Clutter.Actor[] {
  const parts: Clutter.Actor[] = [];
  let part: Clutter.Actor | null = face;
  for (; part !== null && part !== layoutManager.uiGroup; part = part.get_parent())
    parts.push(part);
  return parts;
}

/** Level by level, so as not to go through every icon. */
function findFace(level: readonly Clutter.Actor[]): Clutter.Actor | undefined {
  if (level.length === 0) return undefined;
  return level.find(isFace) ?? findFace(level.flatMap((actor) => actor.get_children()));
}

function isFace(actor: Clutter.Actor & { has_style_class_name?(name: string): boolean }): boolean {
  return actor.name === 'panel' || !!actor.has_style_class_name?.('dash-background');
}
