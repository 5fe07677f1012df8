// Reads sway's tree into neutral windows.

import { bottom, fromEdges, right, type Rect } from '../../common/geometry.ts';
import type { DesktopWindow } from '../layout.ts';

export interface SwayNode {
  readonly id: number;
  readonly type: string;
  readonly name: string | null;
  readonly rect: Rect;
  readonly deco_rect: Rect;
  readonly nodes: readonly SwayNode[];
  readonly floating_nodes: readonly SwayNode[];
  readonly fullscreen_mode?: number;
  readonly current_workspace?: string;
  /** Only on nodes that hold a program's window. */
  readonly visible?: boolean;
  readonly app_id?: string | null;
  readonly window_properties?: { readonly class?: string };
}

const PLAIN = {
  shape: null,
  hasHoles: false,
  saveUnder: false,
  fillsItsPlace: false,
  fullscreen: false,
  unseen: null,
} as const;

export function readTree(root: SwayNode): DesktopWindow[] {
  const shown = root.nodes.flatMap((output) =>
    output.nodes
      .filter((workspace) => workspace.name === output.current_workspace)
      .map((workspace) => ({ output, workspace })),
  );
  const windows = [
    ...shown.flatMap(({ workspace }) => workspace.nodes.flatMap((node) => windowsIn(node, true))),
    ...shown.flatMap(({ workspace }) =>
      workspace.floating_nodes.flatMap((node) => windowsIn(node, false)),
    ),
    ...shown.flatMap(({ output, workspace }) => bottomBar(output, workspace)),
  ];
  return windows.toSorted((a, b) => Number(a.fullscreen) - Number(b.fullscreen));
}

function windowsIn(node: SwayNode, tiled: boolean): DesktopWindow[] {
  const fullscreen = Boolean(node.fullscreen_mode);
  if (node.visible === undefined && !fullscreen) {
    return node.nodes.flatMap((child) => windowsIn(child, tiled));
  }
  if (node.visible === false) return [];
  const { rect } = node;
  // `rect` leaves the title bar out.
  const top = rect.y - (fullscreen ? 0 : node.deco_rect.height);
  return [
    {
      ...PLAIN,
      id: node.id,
      label: node.app_id ?? node.window_properties?.class ?? '',
      role: 'normal',
      frame: fromEdges(rect.x, top, right(rect), bottom(rect)),
      fillsItsPlace: tiled,
      fullscreen,
    },
  ];
}

/** Bars are not in the tree, but the workspace makes room for them, and for a gap all round. */
function bottomBar({ id, rect }: SwayNode, workspace: SwayNode): DesktopWindow[] {
  const gap = Math.min(workspace.rect.x - rect.x, right(rect) - right(workspace.rect));
  const frame = fromEdges(rect.x, bottom(workspace.rect) + gap, right(rect), bottom(rect));
  return frame.height > 0 ? [{ ...PLAIN, id, label: 'bar', role: 'panel', frame }] : [];
}
