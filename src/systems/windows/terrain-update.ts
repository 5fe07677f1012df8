// Rebuilds the collision table when the windows or monitors have changed.

import type { World } from '../../engine/world.ts';

export function updateTerrain(world: World): void {
  if (world.previousScene === null) return;
  const { areas, obstacles } = world.scene;
  world.terrain.rebuild(
    areas,
    obstacles.flatMap((obstacle) => obstacle.rects),
  );
}
