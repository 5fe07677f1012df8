// `npm run bench:desktop`: the built program on Xvfb, beside Debian's xpenguins 2.2.

import { compareWithClassic, measurePresenters } from './desktop/cpu.ts';
import { measureExtras } from './desktop/extras.ts';
import { measureIdling, measureMemory } from './desktop/footprint.ts';
import { measureReload, measureStart } from './desktop/latency.ts';
import { measureWayland } from './desktop/wayland.ts';
import { runScript } from './script.ts';

const PARTS = {
  classic: compareWithClassic,
  presenters: measurePresenters,
  wayland: measureWayland,
  memory: measureMemory,
  extras: measureExtras,
  start: measureStart,
  reload: measureReload,
  idle: measureIdling,
};

await runScript(
  { rounds: 3, warmup: 60, seconds: 10 },
  Object.keys(PARTS),
  async (effort, chosen) => {
    for (const [name, measure] of Object.entries(PARTS)) {
      if (chosen.length === 0 || chosen.includes(name)) await measure(effort);
    }
  },
);
