import { clamp } from '../../../basics/scalar.ts';
import { defineExercise } from '../../grading/define-exercise.ts';
import { pythonStarter, starter } from '../starter.ts';
import { type Bitmap, bitmap, car, gridOver, hills, mirrored, pixelOf, sky } from './art.ts';
import { judgedByResults, SHORT } from './results.ts';
import { SPRITES } from './screen.ts';

interface Drive {
  t0: number;
  x0: number;
  t1: number;
  x1: number;
  /** The time of each frame. */
  times: number[];
  sprite: Bitmap;
}

const [WIDTH, HEIGHT, ROAD] = [40, 17, 10];
const CALL = 'ease(t0, x0, t1, x1, time)';

/** A frame every quarter of a second, from `first` to `last`. */
function drive(t0: number, x0: number, t1: number, x1: number, first = t0, last = t1): Drive {
  const times = Array.from({ length: 4 * (last - first) + 1 }, (_, frame) => first + frame / 4);
  return { t0, x0, t1, x1, times, sprite: x1 < x0 ? mirrored(car()) : car() };
}

/** A road, and under it a strip of paper on which each frame leaves a mark, as on an animator's spacing chart. */
function road(): Bitmap {
  const [above, behind] = [sky(WIDTH, ROAD), hills(WIDTH, ROAD)];
  return bitmap(WIDTH, HEIGHT, (x, y) => {
    if (y < ROAD) return pixelOf(behind, x, y) ?? pixelOf(above, x, y);
    return y < ROAD + 3 ? 0x8d93a3 : 0xfff8ec;
  });
}

const MISTAKES = {
  linear: {
    en: 'The marks are evenly spaced: the car keeps one speed. Step 2 is missing, or step 3 uses `p` in place of `s`.',
    fr: 'Les marques sont régulièrement espacées : la voiture garde la même vitesse. Il manque l’étape 2, ou bien l’étape 3 utilise `p` au lieu de `s`.',
  },
  early: {
    en: 'The car moves before the first key. While `time` is less than `t0`, it must wait at `x0`.',
    fr: 'La voiture bouge avant la première clé. Tant que `time` est inférieur à `t0`, elle doit attendre en `x0`.',
  },
  late: {
    en: 'The car turns back after the second key. Once `time` is past `t1`, it must stay at `x1`.',
    fr: 'La voiture repart en arrière après la seconde clé. Une fois `t1` dépassé, elle doit rester en `x1`.',
  },
  noStart: {
    en: 'The car sets off too soon when `t0` is not 0. The time gone by since the first key is `time - t0`.',
    fr: 'La voiture part trop tôt quand `t0` n’est pas nul. Le temps écoulé depuis la première clé est `time - t0`.',
  },
  noLength: {
    en: 'The journey does not last the right time when `t0` is not 0. Divide by its length, `t1 - t0`, and not by `t1`.',
    fr: 'Le trajet n’a pas la bonne durée quand `t0` n’est pas nul. Divisez par sa durée, `t1 - t0`, et non par `t1`.',
  },
  share: {
    en: 'You return `s`, which only goes from 0 to 1. Step 3 turns it into a position.',
    fr: 'Vous renvoyez `s`, qui ne va que de 0 à 1. L’étape 3 en fait une position.',
  },
  fromZero: {
    en: 'The car covers the right distance, but sets off from 0. Add `x0`.',
    fr: 'La voiture parcourt la bonne distance, mais elle part de 0. Ajoutez `x0`.',
  },
  tooFar: {
    en: 'The car goes past `x1`. The distance to cover is `x1 - x0`, not `x1`.',
    fr: 'La voiture dépasse `x1`. La distance à parcourir est `x1 - x0`, et non `x1`.',
  },
  noBrakes: {
    en: 'The car sets off gently, but arrives at full speed. p² is not enough: `s` is 3p² − 2p³.',
    fr: 'La voiture démarre en douceur, mais arrive à pleine vitesse. p² ne suffit pas : `s` vaut 3p² − 2p³.',
  },
  jumps: {
    en: 'The car jumps from one key to the other. `p` must keep its fraction: do not round it.',
    fr: 'La voiture saute d’une clé à l’autre. `p` doit garder sa partie décimale : ne l’arrondissez pas.',
    python: {
      en: 'The car jumps from one key to the other. `p` must keep its fraction: divide with `/`, not with `//`.',
      fr: 'La voiture saute d’une clé à l’autre. `p` doit garder sa partie décimale : divisez avec `/`, et non avec `//`.',
    },
  },
};

function position(
  { t0, x0, t1, x1, time }: Record<string, number>,
  has: (mistake: keyof typeof MISTAKES) => boolean,
  limitsP = false,
) {
  const [waitsBefore, waitsAfter] = [!has('early'), !has('late')];
  if (!limitsP && waitsBefore && time < t0) return x0;
  if (!limitsP && waitsAfter && time > t1) return x1;
  let p = (has('noStart') ? time : time - t0) / (has('noLength') ? t1 : t1 - t0);
  if (has('jumps')) p = Math.floor(p);
  if (limitsP) p = clamp(p, waitsBefore ? 0 : -Infinity, waitsAfter ? 1 : Infinity);
  const s = has('linear') ? p : has('noBrakes') ? p * p : p * p * (3 - 2 * p);
  if (has('share')) return s;
  return (has('fromZero') ? 0 : x0) + s * (has('tooFar') ? x1 : x1 - x0);
}

const TO_DO = {
  en: 'The car keeps one speed, and never stops. Limit p, then ease it.',
  fr: 'La voiture roule à vitesse constante, sans s’arrêter. Bornez p, puis adoucissez le mouvement.',
};

/** @internal In-betweens that start and stop gently. */
export const easing = defineExercise<Drive>({
  id: 'easing',
  title: { en: 'Ease between two keys', fr: 'Adoucir entre deux clés' },
  statement: {
    en: `An animator sets two keys: the car is at \`x0\` at the time \`t0\`, and at \`x1\` at the later time \`t1\`. Write \`${CALL}\`, which returns where it is at \`time\`. It must set off gently and stop gently. The drawing is done for you, and each frame leaves a mark under the road.

1. Work out \`p\`, the share of the journey’s time that has gone by: 0 at \`t0\`, and 1 at \`t1\`. It stays 0 before \`t0\`, and 1 after \`t1\`.

2. The share of the distance covered is \`s\` = 3p² − 2p³.

3. Return the position that is the share \`s\` of the way from \`x0\` to \`x1\`. Do not round it.`,
    fr: `On pose deux clés d’animation : la voiture est en \`x0\` à l’instant \`t0\`, puis en \`x1\` à l’instant \`t1\`. Écrivez \`${CALL}\`, qui renvoie sa position à l’instant \`time\`. Elle doit démarrer et s’arrêter en douceur (c’est l’« easing »). Le dessin est fait pour vous, et chaque image laisse une marque sous la route.

1. Calculez \`p\`, la proportion de la durée du trajet qui est écoulée : 0 en \`t0\`, 1 en \`t1\`. Elle reste à 0 avant \`t0\`, et à 1 après \`t1\`.

2. La proportion de la distance parcourue est \`s\` = 3p² − 2p³.

3. Renvoyez la position située à la proportion \`s\` du chemin de \`x0\` à \`x1\`. Ne l’arrondissez pas.`,
  },
  hints: [
    {
      en: 'Try it on paper, from 0 to 32. After a quarter of the time, `p` is 0.25 and `s` is about 0.16: the car is only at 5, not at 8.',
      fr: 'Essayez sur papier, de 0 à 32. Au quart de la durée, `p` vaut 0,25 et `s` environ 0,16 : la voiture n’est qu’en 5, et non en 8.',
    },
    {
      en: 'Deal with the two waits first. If `time` is less than `t0`, return `x0`. If it is greater than `t1`, return `x1`.',
      fr: 'Traitez d’abord les deux attentes. Si `time` est inférieur à `t0`, renvoyez `x0`. S’il est supérieur à `t1`, renvoyez `x1`.',
    },
    {
      en: 'Between the keys, work out `s = 3 * p ** 2 - 2 * p ** 3`, and return `x0 + s * (x1 - x0)`.',
      fr: 'Entre les deux clés, calculez `s = 3 * p ** 2 - 2 * p ** 3`, puis renvoyez `x0 + s * (x1 - x0)`.',
    },
  ],
  starter: starter(CALL, TO_DO, 'const p = (time - t0) / (t1 - t0);', 'return x0 + p * (x1 - x0);'),
  model: `export function ${CALL} {
  if (time < t0) return x0;
  if (time > t1) return x1;
  const p = (time - t0) / (t1 - t0);
  const s = 3 * p ** 2 - 2 * p ** 3;
  return x0 + s * (x1 - x0);
}
`,
  python: {
    starter: pythonStarter(CALL, TO_DO, 'p = (time - t0) / (t1 - t0)', 'return x0 + p * (x1 - x0)'),
    model: `def ${CALL}:
    if time < t0:
        return x0
    if time > t1:
        return x1
    p = (time - t0) / (t1 - t0)
    s = 3 * p ** 2 - 2 * p ** 3
    return x0 + s * (x1 - x0)
`,
  },
  call: CALL,
  driver: `${SPRITES}
${SHORT}
return times.map((time) => {
  const x = short(${CALL});
  wipe();
  if (x !== null) {
    for (const y of [${ROAD + 4}, ${ROAD + 5}]) plot(Math.round(x) + 3, y, 0x2b2438);
    drawBitmap(sprite, Math.round(x), ${ROAD - 1});
  }
  show();
  return x;
});`,
  grid: () => gridOver(road()),
  cases: [
    drive(0, 0, 3, 32),
    drive(0, 8, 2, 30),
    drive(2, 4, 4, 29),
    drive(0, 31, 2.5, 3),
    drive(1, 2, 3, 28, 1, 4.5),
    drive(1.5, 6, 3, 26, 0),
    drive(2.125, 30, 2.625, 9, 1, 3.5),
  ],
  randomCount: 3,
  randomCase(random) {
    const t0 = random.integer(1, 20);
    const t1 = t0 + random.integer(3, 8) / 4;
    return drive(t0, random.integer(0, 33), t1, random.integer(0, 33), t0 - 0.5, t1 + 0.5);
  },
  ...judgedByResults({
    mistakes: MISTAKES,
    callsOf: ({ t0, x0, t1, x1, times }: Drive) => times.map((time) => ({ t0, x0, t1, x1, time })),
    // An answer may return early outside the keys, or limit p.
    methods: [position, (call, has) => position(call, has, true)],
    margin: 0.01,
    malformed: {
      en: 'This call returns no number, so there is no car to draw. Every path through your function needs its `return`.',
      fr: 'Cet appel ne renvoie pas de nombre : la voiture ne peut donc pas être dessinée. Chaque chemin dans votre fonction doit finir par un `return`.',
    },
  }),
});
