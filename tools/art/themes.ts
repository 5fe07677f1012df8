// The cast: which animation plays each activity of each bundled theme.
import type { ThemeArt, ToonArt } from './animation.ts';
import { FACING, penguin, RED_SCARF } from './characters/penguin.ts';
import { mishaps } from './poses/mishaps.ts';
import * as actions from './poses/penguin-actions.ts';
import * as moves from './poses/penguin-moves.ts';
import * as skater from './poses/skateboarder.ts';

const normal: ToonArt = {
  name: 'normal',
  number: 6,
  activities: {
    walker: moves.waddle,
    runner: moves.sprint,
    faller: moves.parachute,
    tumbler: moves.tumble,
    climber: moves.climb(RED_SCARF),
    floater: moves.soar,
    action0: actions.read,
    action1: actions.goFishing,
    action2: actions.sleep,
    action3: actions.bellySlide,
    action4: actions.wave,
    action5: actions.dance,
    action6: actions.juggle,
    ...mishaps(moves.penguinVictim(RED_SCARF)),
    exit: moves.diveOut(RED_SCARF),
  },
};

const skateboarder: ToonArt = {
  name: 'skateboarder',
  number: 2,
  activities: {
    walker: skater.skate,
    runner: skater.race,
    faller: skater.drift,
    tumbler: skater.wipeOut,
    climber: skater.haul,
    floater: skater.blastOff,
    action0: skater.kickflip,
    action1: skater.wheelie,
    action2: skater.headstand,
    ...mishaps(moves.penguinVictim(skater.SKATER)),
    exit: moves.diveOut(skater.SKATER),
  },
};

export const THEMES: readonly ThemeArt[] = [
  {
    folder: 'Penguins',
    comment: 'Penguins in scarves, and their friends on skateboards.',
    zoom: 1,
    icon: penguin({ ...FACING, look: 10, nod: -6, lean: -3, farWing: 125, beak: 0.6, wind: 70 }),
    toons: [normal, skateboarder],
  },
];
