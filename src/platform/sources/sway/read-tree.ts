// Reads sway's tree into a neutral layout.

import { bottom, fromEdges, right, type Rect, type Size } from '../../../common/geometry.ts';
import {
  isFlag,
  isNumber,
  isRect,
  isText,
  listOf,
  nullable,
  optional,
  shaped,
  type Check,
} from '../../../common/json-shape.ts';
import { plainWindow, type DesktopWindow, type Layout } from '../../contracts/layout.ts';
import { unlistedPanels } from '../../scene/reserved-edges.ts';
import { usableArea } from './usable-area.ts';

interface SwayNode {
  readonly id: number;
  readonly name: string | null;
  readonly layout?: string;
  readonly rect: Rect;
  readonly deco_rect: Rect;
  readonly nodes: readonly SwayNode[];
  readonly floating_nodes: readonly SwayNode[];
  readonly fullscreen_mode?: number;
  /** Only outputs have this. */
  readonly scale?: number;
  readonly current_workspace?: string | null;
  /** Only nodes that hold a program's window have this. */
  readonly visible?: boolean;
  readonly app_id?: string | null;
  readonly window_properties?: { readonly class?: string | null };
}

const areNodes = listOf((value): value is SwayNode => isSwayNode(value));

export const isSwayNode: Check<SwayNode> = shaped<SwayNode>({
  id: isNumber,
  name: nullable(isText),
  layout: optional(isText),
  rect: isRect,
  deco_rect: isRect,
  nodes: areNodes,
  floating_nodes: areNodes,
  fullscreen_mode: optional(isNumber),
  scale: optional(isNumber),
  current_workspace: optional(nullable(isText)),
  visible: optional(isFlag),
  app_id: optional(nullable(isText)),
  window_properties: optional(shaped({ class: optional(nullable(isText)) })),
});

/** Above the ids of sway's own nodes. */
const FIRST_BAR_ID = 0x4000_0000;

/** `usableSizes` tells, by an output's name, how much of it the bars leave. */
export function readTree(root: SwayNode, usableSizes?: ReadonlyMap<string, Size>): Layout {
  const shown = root.nodes.flatMap((output) =>
    output.nodes
      .filter((workspace) => workspace.name === output.current_workspace)
      .map((workspace) => ({ output, workspace })),
  );
  const monitors = shown.map(({ output: { name, rect, scale }, workspace }) => ({
    name: name ?? '',
    rect,
    workArea: usableArea(rect, workspace.rect, usableSizes?.get(name ?? '')),
    scale: scale ?? 1,
  }));
  const windows = [
    ...shown.flatMap(({ workspace }) =>
      workspace.nodes.flatMap((node) =>
        windowsIn(node, true, topOfChild(workspace, node, workspace.rect.y)),
      ),
    ),
    ...shown.flatMap(({ workspace }) =>
      workspace.floating_nodes.flatMap((node) => windowsIn(node, false)),
    ),
    ...unlistedPanels({ monitors, windows: [] }, FIRST_BAR_ID),
  ];
  windows.sort((a, b) => Number(a.fullscreen) - Number(b.fullscreen));
  return { monitors, windows };
}

/** `rect` leaves a window's title bar out, so a stack or a row of tabs gives its own `top`. */
function windowsIn(node: SwayNode, tiled: boolean, top?: number): DesktopWindow[] {
  const { rect } = node;
  const fullscreen = Boolean(node.fullscreen_mode);
  const ownTop = fullscreen ? rect.y : (top ?? rect.y - node.deco_rect.height);
  if (node.visible === undefined && !fullscreen) {
    return node.nodes.flatMap((child) => windowsIn(child, tiled, topOfChild(node, child, ownTop)));
  }
  if (node.visible === false) return [];
  const label = node.app_id ?? node.window_properties?.class ?? '';
  const frame = fromEdges(rect.x, ownTop, right(rect), bottom(rect));
  return [{ ...plainWindow(node.id, label, 'normal', frame), fillsItsPlace: tiled, fullscreen }];
}

function topOfChild({ layout, nodes }: SwayNode, child: SwayNode, top: number): number | undefined {
  const startsLower = layout === 'splitv' && child !== nodes[0];
  return layout === undefined || startsLower ? undefined : top;
}
