// `npm run bench:desktop`: the built program on Xvfb, beside Debian's xpenguins.

import { measureCharacters } from './desktop/characters.ts';
import { measureCompany } from './desktop/company.ts';
import { compareWithClassic, measurePresenters } from './desktop/cpu.ts';
import { measureDrag } from './desktop/drag.ts';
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
  company: measureCompany,
  drag: measureDrag,
  characters: measureCharacters,
};
/** The word that asks for the short form, and the parts that it has unless others are named. */
const SHORT = 'short';
const SHORT_PARTS = ['classic', 'presenters', 'wayland'];

await runScript(
  { rounds: 3, warmup: 60, seconds: 10 },
  [SHORT, ...Object.keys(PARTS)],
  async (numbers, words) => {
    const isShort = words.includes(SHORT);
    const effort = { ...numbers, isShort, rounds: isShort ? 1 : numbers.rounds };
    const named = words.filter((word) => word !== SHORT);
    const usual = isShort ? SHORT_PARTS : Object.keys(PARTS);
    const chosen = named.length > 0 ? named : usual;
    for (const [name, measure] of Object.entries(PARTS)) {
      if (chosen.includes(name)) await measure(effort);
    }
  },
);
