// A whole run under the classic rules, step by step, against a recording. A change that is meant to
// alter those rules records it anew with `vitest --update`.

import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { plainObstacle } from '../../../src/common/scene.ts';
import { Simulation } from '../../../src/systems/simulation.ts';
import { rect, SCREEN } from '../../support/stage.ts';
import { redXpm, themeOf } from '../assets/fixtures.ts';

const CONFIG = `define default directions 2 frames 4
toon full number 9
define walker pixmap a.xpm
define runner pixmap a.xpm width 36 height 28 speed 5 acceleration 1 terminal_velocity 9
define faller pixmap a.xpm width 33 height 41 speed 3 directions 1
define tumbler pixmap a.xpm height 33 speed 1 acceleration 1 terminal_velocity 8
define climber pixmap a.xpm width 21 height 35 frames 3
define floater pixmap a.xpm width 40 height 45 speed 3
define action0 pixmap a.xpm width 44 speed 0 loop -3 intro 2
define action1 pixmap a.xpm height 20 speed 6 loop 2
define action2 pixmap a.xpm frames 1 speed 0 loop 30
define splatted pixmap a.xpm width 45 height 12 frames 6
define squashed pixmap a.xpm width 41 height 15
define exit pixmap a.xpm frames 5
define explosion pixmap a.xpm width 45 height 45
define angel pixmap a.xpm width 39 speed 3
define sitter pixmap a.xpm
define held pixmap a.xpm height 44
toon bare number 3
define walker pixmap a.xpm width 25 height 24 speed 2
define faller pixmap a.xpm width 27 speed 0`;
const STEPS = 4000;
const STEPS_A_LINE = 100;

function windowsAt(step: number) {
  const sway = Math.abs((step % 240) - 120);
  return [
    rect(80 + sway, 300, 220, 120),
    rect(420, 200 + (sway >> 1), 200, 90),
    rect(560, 440, 180, 160),
    rect(500, 594, 60, 6),
    ...(step % 700 > 600 ? [rect(0, 480, 400, 120)] : []),
  ];
}

/** Every so often it clicks on a toon, or picks one up and throws it. */
function handle(simulation: Simulation, step: number) {
  const [toon] = simulation.describeToons();
  const moment = step % 150;
  if (moment === 100 && toon) simulation.point({ type: 'pressed', x: toon.x + 9, y: toon.y + 9 });
  if (moment === 100 && toon && step % 300 > 150) {
    simulation.point({ type: 'released', x: toon.x + 9, y: toon.y + 9 });
  }
  const place = { x: 100 + 21 * (moment - 100), y: 150 - 7 * (moment - 100) };
  if (moment > 100 && moment < 108) simulation.point({ type: 'moved', ...place });
  if (moment === 108) simulation.point({ type: 'released', ...place });
}

function trace(scale: number): string[] {
  const theme = loadTheme(themeOf(CONFIG, { 'a.xpm': redXpm(270, 90) }), scale).theme!;
  const simulation = new Simulation(27, 64);
  simulation.setThemes([theme]);
  simulation.setRules({ classic: true, grab: true, squish: true });
  const hash = createHash('sha256');
  const lines: string[] = [];
  for (let step = 1; step <= STEPS; step++) {
    const obstacles = windowsAt(step).map((frame, id) => plainObstacle(id, frame));
    simulation.setScene({ areas: [SCREEN], obstacles, rearranged: step % 1400 === 601 });
    if (step === 2500) simulation.setRules({ population: 5, blood: false });
    if (step === 3000) simulation.setRules({ population: 20, blood: true });
    handle(simulation, step);
    simulation.step();
    const { x, y, cell } = simulation.drawList();
    const toons = simulation
      .describeToons()
      .map(({ activity }, at) => `${activity}[${cell[at]}]@${x[at]},${y[at]}`);
    hash.update(toons.join());
    if (step % STEPS_A_LINE > 0) continue;
    const sum = hash.copy().digest('hex').slice(0, 12);
    lines.push(`scale ${scale} step ${step} ${sum} ${toons.slice(0, 3).join(' ')}\n`);
  }
  return lines;
}

test('a seeded run under the classic rules matches its recording', async () => {
  await expect([...trace(1), ...trace(2)].join('')).toMatchFileSnapshot('classic-trace.txt');
});
