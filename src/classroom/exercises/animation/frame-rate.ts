import { defineExercise } from '../../grading/define-exercise.ts';
import type { Attempt } from '../../grading/exercise.ts';
import type { Advice } from '../../grading/wording.ts';
import { pythonStarter } from '../starter.ts';
import { type Bitmap, bitmap, car, gridOver } from './art.ts';
import { SPRITES } from './screen.ts';

interface Race {
  /** Each car at the start. */
  car: { x: number; speed: number; last: number };
  sprite: Bitmap;
  /** For each lane, the lengths in milliseconds of the frames that its computer draws between two pictures. */
  lanes: number[][];
}

const [WIDTH, LANE, PERIOD, PICTURES] = [36, 5, 200, 6];
const SECONDS = (PERIOD * PICTURES) / 1000;

function race(x: number, speed: number, last: number, stutter: number[]): Race {
  return { car: { x, speed, last }, sprite: car(), lanes: [Array(12).fill(PERIOD / 12), [100, 100], stutter] };
}

const road = () =>
  bitmap(WIDTH, 3 * LANE + 1, (x, y) => {
    if (y === 0 || y === 3 * LANE) return 0x7cc653;
    if (x >= WIDTH - 3 && x < WIDTH - 1) return (x + y) % 2 === 0 ? 0xfff8ec : 0x2b2438;
    return y % LANE === 0 && x % 4 < 2 ? 0xfff8ec : 0x8d93a3;
  });

const isNear = (first: number, second: number) => Math.abs(first - second) < 1e-3;

function mistakeOf({ input, yours }: Attempt<Race>): Advice | undefined {
  const { x, speed, last } = input.car;
  const ends = (yours.value as Record<string, number[]>)['car.x'];
  const endsAt = (end: (frames: number[]) => number) => input.lanes.every((lane, i) => isNear(ends[i], end(lane)));
  const times = (frames: number[]) => {
    let time = 0;
    return Array.from({ length: frames.length * PICTURES }, (_, i) => (time += frames[i % frames.length]));
  };
  const sumOfTimes = (frames: number[]) => times(frames).reduce((sum, time) => sum + time);
  if (!ends.every(Number.isFinite)) return undefined;
  if (endsAt(() => x)) {
    return {
      en: 'The cars do not move. Work out the time gone by before you change `car.last`, and do not round `car.x`.',
      fr: 'Les voitures n’avancent pas. Calculez le temps écoulé avant de modifier `car.last`, et n’arrondissez pas `car.x`.',
      python: {
        en: 'The cars do not move. Work out the time gone by before you change `car.last`. Divide with `/`, since `//` rounds down, and do not round `car.x`.',
        fr: 'Les voitures n’avancent pas. Calculez le temps écoulé avant de modifier `car.last`. Divisez avec `/`, car `//` donne un quotient entier, et n’arrondissez pas `car.x`.',
      },
    };
  }
  if (endsAt(() => x + speed * SECONDS * 1000)) {
    return {
      en: 'The cars go 1,000 times too fast. The times are in milliseconds, but the speed is in pixels a second.',
      fr: 'Les voitures vont 1 000 fois trop vite. Les instants sont en millisecondes, mais la vitesse est en pixels par seconde.',
    };
  }
  if ([1, 1000].some((unit) => endsAt((frames) => x + (speed * sumOfTimes(frames)) / unit))) {
    return {
      en: 'The cars go faster and faster: you count the time since the start in every frame. Finish with `car.last = now`.',
      fr: 'Les voitures vont de plus en plus vite : à chaque image, vous comptez le temps écoulé depuis le départ. Terminez par `car.last = now`.',
    };
  }
  if (endsAt(() => speed * (SECONDS + last / 1000))) {
    return {
      en: 'The cars ignore where and when they started. Add the distance covered since `car.last` to `car.x`.',
      fr: 'Les voitures ne tiennent compte ni du lieu ni de l’instant du départ. Ajoutez à `car.x` la distance parcourue depuis `car.last`.',
    };
  }
  const rounded = (round: (value: number) => number) => (frames: number[]) =>
    x + PICTURES * frames.reduce((sum, length) => sum + round((speed * length) / 1000), 0);
  if ([Math.round, Math.floor, Math.ceil].some((round) => endsAt(rounded(round)))) {
    return {
      en: 'Rounding in every frame spoils the small steps of the fast computer. Let `car.x` keep its fraction.',
      fr: 'Arrondir à chaque image fausse les petits pas de l’ordinateur rapide. Laissez à `car.x` sa partie décimale.',
      python: {
        en: 'Rounding in every frame spoils the small steps of the fast computer. Let `car.x` keep its fraction: use no `round`, `int` or `//`.',
        fr: 'Arrondir à chaque image fausse les petits pas de l’ordinateur rapide. Laissez à `car.x` sa partie décimale : n’utilisez ni `round`, ni `int`, ni `//`.',
      },
    };
  }
  if (!endsAt(() => ends[0])) {
    return {
      en: 'The speed depends on the frame rate: the three cars do not stay level. Multiply the speed by the time gone by since `car.last`.',
      fr: 'La vitesse dépend de la cadence d’affichage : les trois voitures ne restent pas côte à côte. Multipliez la vitesse par le temps écoulé depuis `car.last`.',
    };
  }
  if (endsAt(() => x + speed * SECONDS)) return undefined;
  return {
    en: 'The cars stay level, but not at the right place. The distance is `car.speed` times the time gone by, in seconds.',
    fr: 'Les voitures restent côte à côte, mais pas au bon endroit. La distance est le produit de `car.speed` par le temps écoulé, en secondes.',
  };
}

/** @internal Distance is speed times time, whatever the number of frames. */
export const frameRate = defineExercise<Race>({
  id: 'frame-rate',
  title: { en: 'The same speed on every computer', fr: 'La même vitesse sur tous les ordinateurs' },
  statement: {
    en: `Three computers run the same game, one in each lane. The top one draws 60 frames a second, the middle one 10, and the bottom one stutters. Their cars must stay level.

Write \`advance(car, now)\`, which each computer calls once a frame. \`now\` is the time, in milliseconds. \`car.last\` is the time of the previous frame, and it is up to you to keep it up to date.

Change \`car.x\` so that the car covers \`car.speed\` pixels a second. Do not round it: the drawing, which is done for you, does that.`,
    fr: `Trois ordinateurs font tourner le même jeu, un par voie. Celui du haut affiche 60 images par seconde, celui du milieu 10, et celui du bas saccade. Leurs voitures doivent rester côte à côte.

Écrivez \`advance(car, now)\`, que chaque ordinateur appelle une fois par image. \`now\` est l’instant présent, en millisecondes. \`car.last\` est l’instant de l’image précédente : c’est à vous de le tenir à jour.

Modifiez \`car.x\` pour que la voiture parcoure \`car.speed\` pixels par seconde. N’arrondissez pas : le dessin, qui est fait pour vous, s’en charge.`,
  },
  hints: [
    {
      en: 'Distance = speed × time. A slow computer takes fewer steps, so each must be longer.',
      fr: 'Distance = vitesse × durée. Un ordinateur lent fait moins de pas : chacun doit donc être plus long.',
    },
    {
      en: 'The frame has lasted `now - car.last` milliseconds, and there are 1,000 of them in a second.',
      fr: 'L’image a duré `now - car.last` millisecondes, et il y en a 1 000 dans une seconde.',
    },
    {
      en: 'Work out `dt = (now - car.last) / 1000`, add `car.speed * dt` to `car.x`, then store `now` in `car.last`.',
      fr: 'Calculez `dt = (now - car.last) / 1000`, ajoutez `car.speed * dt` à `car.x`, puis rangez `now` dans `car.last`.',
    },
  ],
  starter: {
    en: `export function advance(car, now) {
  // This is right only at exactly 60 frames a second.
  car.x += car.speed / 60;
}
`,
    fr: `export function advance(car, now) {
  // Ce calcul n’est juste qu’à 60 images par seconde exactement.
  car.x += car.speed / 60;
}
`,
  },
  model: `export function advance(car, now) {
  const dt = (now - car.last) / 1000;
  car.x += car.speed * dt;
  car.last = now;
}
`,
  python: {
    starter: pythonStarter(
      'advance(car, now)',
      {
        en: 'This is right only at exactly 60 frames a second.',
        fr: 'Ce calcul n’est juste qu’à 60 images par seconde exactement.',
      },
      'car.x += car.speed / 60',
    ),
    model: `def advance(car, now):
    dt = (now - car.last) / 1000
    car.x += car.speed * dt
    car.last = now
`,
  },
  call: 'advance(car, now)',
  // The nudge keeps rounding noise from deciding a half. The result is where each car ends, even far off the road.
  driver: `${SPRITES}
const cars = lanes.map(() => ({ ...car }));
for (let picture = 0; picture <= ${PICTURES}; picture++) {
  wipe();
  lanes.forEach((frames, lane) => {
    let now = car.last + (picture - 1) * ${PERIOD};
    if (picture > 0) for (const length of frames) advance(cars[lane], (now += length));
    drawBitmap(sprite, Math.round(cars[lane].x + 1e-6), lane * ${LANE} + 2);
  });
  show();
}
return { 'car.x': cars.map(({ x }) => Math.round(x * 1e4) / 1e4) };`,
  grid: () => gridOver(road()),
  cases: [race(1, 20, 0, [20, 140, 40]), race(26, -15, 0, [160, 40]), race(2, 22, 5000, [10, 10, 150, 30])],
  randomCount: 4,
  randomCase(random) {
    const hiccup = random.integer(5, 90);
    return race(random.integer(0, 5), random.integer(4, 20), random.integer(0, 60_000), [hiccup, PERIOD - hiccup]);
  },
  diagnose: mistakeOf,
});
