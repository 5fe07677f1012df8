// The cast: which animation plays each activity of each bundled theme.
import type { ThemeArt, ToonArt } from './animation.ts';
import { cat, GINGER, SEATED, SILVER, type Fur } from './characters/cat.ts';
import { FACING, penguin, RED_SCARF, STANDING } from './characters/penguin.ts';
import { RESTING, turtle } from './characters/turtle.ts';
import * as catActions from './poses/cat-actions.ts';
import { catHabits } from './poses/cat-habits.ts';
import { catManners } from './poses/cat-manners.ts';
import * as catMoves from './poses/cat-moves.ts';
import { catReactions } from './poses/cat-reactions.ts';
import { catSurprises } from './poses/cat-surprises.ts';
import { catComforts, penguinComforts, turtleComforts } from './poses/comforts.ts';
import { mishaps } from './poses/mishaps.ts';
import * as actions from './poses/penguin-actions.ts';
import { penguinHabits, skaterHabits } from './poses/penguin-habits.ts';
import { penguinManners, skaterManners } from './poses/penguin-manners.ts';
import * as moves from './poses/penguin-moves.ts';
import { penguinReactions } from './poses/penguin-reactions.ts';
import { penguinSurprises } from './poses/penguin-surprises.ts';
import { catSignals, penguinSignals, turtleSignals } from './poses/signals.ts';
import * as skater from './poses/skateboarder.ts';
import { AT_REST, parked, skaterReactions } from './poses/skateboarder-reactions.ts';
import * as turtleActions from './poses/turtle-actions.ts';
import { turtleHabits } from './poses/turtle-habits.ts';
import { turtleManners } from './poses/turtle-manners.ts';
import * as turtleMoves from './poses/turtle-moves.ts';
import { turtleReactions } from './poses/turtle-reactions.ts';
import { turtleSurprises } from './poses/turtle-surprises.ts';

const normal: ToonArt = {
  name: 'normal',
  number: 6,
  temper: 'jumpy',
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
    // XPenguins 2.2 warns about action6, whatever its manual says.
    action4: actions.dance,
    action5: actions.juggle,
    ...mishaps(moves.penguinVictim(penguin)),
    exit: moves.diveOut(penguin),
    ...penguinReactions,
    ...penguinManners,
    ...penguinSignals(penguin, STANDING),
    ...penguinHabits,
    ...penguinComforts(penguin, STANDING),
    ...penguinSurprises,
  },
};

const skateboarder: ToonArt = {
  name: 'skateboarder',
  number: 2,
  temper: 'jumpy',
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
    ...mishaps(moves.penguinVictim(skater.riding, -skater.DECK)),
    exit: moves.diveOut(skater.riding),
    ...skaterReactions,
    ...skaterManners,
    ...penguinSignals(parked, AT_REST),
    ...skaterHabits,
    ...penguinComforts(parked, AT_REST, skater.DECK),
  },
};

const turtleToon: ToonArt = {
  name: 'turtle',
  number: 8,
  temper: 'shy',
  activities: {
    walker: turtleMoves.plod,
    runner: turtleMoves.rocketSkate,
    faller: turtleMoves.shellChute,
    tumbler: turtleMoves.spinDown,
    climber: turtleMoves.scale,
    floater: turtleMoves.swim,
    action0: turtleActions.hide,
    action1: turtleActions.munch,
    action2: turtleActions.breakdance,
    action3: turtleActions.meetButterfly,
    action4: turtleActions.doze,
    ...mishaps(turtleMoves.turtleVictim),
    angel: turtleMoves.shellFreeAngel,
    exit: turtleMoves.spinAway,
    ...turtleReactions,
    ...turtleManners,
    ...turtleSignals,
    ...turtleHabits,
    ...turtleComforts,
    ...turtleSurprises,
  },
};

function catToon(name: string, fur: Fur, pastimes: ToonArt['activities']): ToonArt {
  return {
    name,
    number: 4,
    temper: 'playful',
    activities: {
      walker: catMoves.trot(fur),
      runner: catMoves.bound(fur),
      faller: catMoves.airdrop(fur),
      tumbler: catMoves.twist(fur),
      climber: catMoves.claw(fur),
      floater: catMoves.dangle(fur),
      action0: catActions.nap(fur),
      action1: catActions.wash(fur),
      ...pastimes,
      ...mishaps(catMoves.catVictim(fur)),
      exit: catMoves.fadeToGrin(fur),
      ...catReactions(fur),
      ...catManners(fur),
      ...catSignals(fur),
      ...catHabits(fur),
      ...catComforts(fur),
      ...catSurprises(fur),
    },
  };
}

export const THEMES: readonly ThemeArt[] = [
  {
    folder: 'Penguins',
    comment: 'Penguins in scarves, and their friends on skateboards.',
    zoom: 1,
    icon: penguin({ ...FACING, look: 10, nod: -6, lean: -3, farWing: 135, wind: 60 }),
    toons: [normal, skateboarder],
  },
  {
    folder: 'Big_Penguins',
    comment: 'The penguins, drawn half as large again.',
    zoom: 1.5,
    icon: skater.riding({ ...FACING, turn: 25, nearWing: -70, farWing: 110, beak: 0.6, wind: 90 }),
    toons: [normal, skateboarder],
  },
  {
    folder: 'Turtles',
    comment: 'Turtles in no hurry, unless there is a rocket.',
    zoom: 1,
    icon: turtle({ ...RESTING, head: [9, -19], look: 12, nod: -6 }),
    toons: [turtleToon],
  },
  {
    folder: 'Cats',
    comment: 'Two tabbies who own your windows now.',
    zoom: 1,
    icon: cat({ ...SEATED, nod: -7 }, GINGER),
    toons: [
      catToon('ginger', GINGER, {
        action2: catActions.stretch(GINGER),
        action3: catActions.sitInBox(GINGER),
      }),
      catToon('silver', SILVER, {
        action2: catActions.pounce(SILVER),
        action3: catActions.dribble(SILVER),
      }),
    ],
  },
];
