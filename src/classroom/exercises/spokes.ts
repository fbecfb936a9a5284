import { round } from '../../basics/scalar.ts';
import { cos, sin } from '../../math/trigonometry.ts';
import type { Attempt } from '../grading/exercise.ts';
import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { early, likelyMistake } from './mistakes.ts';
import { importing, pythonStarter, starter } from './starter.ts';

type Wheel = Record<'cx' | 'cy' | 'radius' | 'count', number>;

const CALL = 'spokes(cx, cy, radius, count, line)';
const TO_DO = { en: 'This is the first spoke. Draw them all.', fr: 'Voici le premier rayon. Tracez-les tous.' };
const TURN = 2 * Math.PI;

/** Lends `line` to the answer, and returns the ends that it was given, for the diagnosis. */
const DRIVER = `const ends = [];
spokes(cx, cy, radius, count, function line(...given) {
  const [x0, y0, x1, y1] = [0, 1, 2, 3].map((i) => (typeof given[i] === 'number' ? Math.round(given[i]) : given[i]));
  plot(x0, y0);
  plot(x1, y1);
  ends.push([x1, y1]);
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  for (let i = 1; i < Math.min(steps, 100); i++) {
    plot(Math.round(x0 + ((x1 - x0) * i) / steps), Math.round(y0 + ((y1 - y0) * i) / steps));
  }
});
return ends;`;

const wheel = (radius: number, count: number): Wheel => ({ cx: radius + 2, cy: radius + 1, radius, count });

/** The tips of the spokes, from the centre, when a whole turn is taken to be `turn`. */
function tips({ radius, count }: Wheel, turn = TURN): number[][] {
  return Array.from({ length: count }, (_, k) => [radius * cos((turn * k) / count), radius * sin((turn * k) / count)]);
}

/** A tip half-way between two pixels falls on either, by the last digit of a cosine. */
const hasTie = (input: Wheel) =>
  tips(input)
    .flat()
    .some((value) => Math.abs(value - round(value)) > 0.499);

function aimsAt({ input, yours }: Attempt<Wheel>, offsets: number[][]): boolean {
  const wanted = new Set(offsets.map(([dx, dy]) => `${round(input.cx + dx)},${round(input.cy + dy)}`));
  const found = new Set(Array.isArray(yours.value) ? yours.value.map(String) : []);
  return found.size === wanted.size && [...found].every((end) => wanted.has(end));
}

const aims = (offsets: (input: Wheel) => number[][]) =>
  early<Wheel>((attempt) => aimsAt(attempt, offsets(attempt.input)));

/** Lines at equal angles round a point. */
export const spokes = defineInBothSyntaxes<Wheel>({
  id: 'spokes',
  title: { en: 'The spokes of a wheel', fr: 'Les rayons d’une roue' },
  statement: {
    en: `This time you are given \`line(x0, y0, x1, y1)\`, which rounds its coordinates to the nearest pixel and draws the line.

Write \`${CALL}\`, which draws \`count\` lines of length \`radius\` from the centre (cx, cy). The first points to the right, and they share the whole turn in equal angles.`,
    fr: `Cette fois, on vous fournit \`line(x0, y0, x1, y1)\`, qui arrondit ses coordonnées au pixel le plus proche et trace le segment.

Écrivez \`${CALL}\`, qui trace \`count\` segments de longueur \`radius\` à partir du centre (cx, cy). Le premier pointe vers la droite, et ils partagent le tour complet en angles égaux.`,
  },
  hints: [
    {
      en: 'On a circle round the origin, the point at angle a is (radius × cos a, radius × sin a).',
      fr: 'Sur un cercle centré à l’origine, le point d’angle a est (radius × cos a, radius × sin a).',
    },
    {
      en: '`Math.cos` and `Math.sin` take radians: a whole turn is `2 * Math.PI`, not 360.',
      fr: '`Math.cos` et `Math.sin` attendent des radians : un tour complet vaut `2 * Math.PI`, et non 360.',
      python: {
        en: '`cos` and `sin` take radians: a whole turn is `2 * pi`, not 360.',
        fr: '`cos` et `sin` attendent des radians : un tour complet vaut `2 * pi`, et non 360.',
      },
    },
    {
      en: 'For k from 0 to count − 1, the angle is `2 * Math.PI * k / count`, and the tip’s x is `cx + radius * Math.cos(angle)`.',
      fr: 'Pour k de 0 à count − 1, l’angle vaut `2 * Math.PI * k / count`, et l’abscisse de l’extrémité `cx + radius * Math.cos(angle)`.',
      python: {
        en: 'For k from 0 to count − 1, the angle is `2 * pi * k / count`, and the tip’s x is `cx + radius * cos(angle)`.',
        fr: 'Pour k de 0 à count − 1, l’angle vaut `2 * pi * k / count`, et l’abscisse de l’extrémité `cx + radius * cos(angle)`.',
      },
    },
  ],
  starter: starter(CALL, TO_DO, 'line(cx, cy, cx + radius, cy);'),
  model: `export function ${CALL} {
  for (let k = 0; k < count; k++) {
    const angle = (2 * Math.PI * k) / count;
    line(cx, cy, cx + radius * Math.cos(angle), cy + radius * Math.sin(angle));
  }
}
`,
  python: {
    starter: importing('from math import cos, pi, sin', pythonStarter(CALL, TO_DO, 'line(cx, cy, cx + radius, cy)')),
    model: `from math import cos, pi, sin


def ${CALL}:
    for k in range(count):
        angle = 2 * pi * k / count
        line(cx, cy, cx + radius * cos(angle), cy + radius * sin(angle))
`,
  },
  call: CALL,
  driver: DRIVER,
  grid: ({ cx, cy, radius }) => ({ width: cx + radius + 3, height: cy + radius + 2, outside: 'ignore' }),
  cases: [wheel(4, 4), wheel(4, 2), wheel(5, 8), wheel(6, 3), wheel(7, 5), wheel(4, 1), wheel(10, 12), wheel(11, 7)],
  randomCount: 6,
  randomCase(random, difficulty) {
    for (;;) {
      const input = wheel(random.integer(6, 8 + 4 * difficulty), random.integer(3, 8 + 8 * difficulty));
      if (!hasTie(input)) return input;
    }
  },
  diagnose: likelyMistake<Wheel>([
    {
      when: aims((input) => tips(input).slice(0, 1)),
      en: 'Only the first spoke shows. Call `line` in a loop, with an angle that changes at each turn.',
      fr: 'Seul le premier rayon se voit. Appelez `line` dans une boucle, avec un angle qui change à chaque tour.',
    },
    {
      when: aims((input) => tips(input, 360)),
      en: 'Your angles are in degrees. `Math.cos` and `Math.sin` take radians: a whole turn is `2 * Math.PI`.',
      fr: 'Vos angles sont en degrés. `Math.cos` et `Math.sin` attendent des radians : un tour complet vaut `2 * Math.PI`.',
      python: {
        en: 'Your angles are in degrees. `cos` and `sin` take radians: a whole turn is `2 * pi`.',
        fr: 'Vos angles sont en degrés. `cos` et `sin` attendent des radians : un tour complet vaut `2 * pi`.',
      },
    },
    {
      when: aims((input) => tips(input, Math.PI)),
      en: 'The spokes cover only half a turn. A whole turn is `2 * Math.PI`.',
      fr: 'Les rayons ne couvrent qu’un demi-tour. Un tour complet vaut `2 * Math.PI`.',
      python: {
        en: 'The spokes cover only half a turn. A whole turn is `2 * pi`.',
        fr: 'Les rayons ne couvrent qu’un demi-tour. Un tour complet vaut `2 * pi`.',
      },
    },
    {
      when: aims((input) => tips(input).map(([dx, dy]) => [dy, dx])),
      en: 'The sine and the cosine are swapped, so the first spoke points down. The cosine goes with x.',
      fr: 'Le sinus et le cosinus sont inversés : le premier rayon pointe vers le bas. Le cosinus va avec x.',
    },
    {
      when: aims((input) => tips(input).map(([dx, dy]) => [dx - input.cx, dy - input.cy])),
      en: 'The tips are placed round (0, 0). Add cx to their x, and cy to their y.',
      fr: 'Les extrémités sont placées autour de (0, 0). Ajoutez cx à leur x, et cy à leur y.',
    },
    {
      when: early((attempt) =>
        [tips(attempt.input).slice(1), tips(attempt.input).slice(0, -1)].some(
          (some) => some.length > 0 && aimsAt(attempt, some),
        ),
      ),
      en: 'One spoke is missing. Your loop must turn `count` times, from 0 to count − 1.',
      fr: 'Il manque un rayon. Votre boucle doit faire `count` tours, de 0 à count − 1.',
    },
    {
      when: early(({ expected: { value: wanted }, yours: { value: found } }) => {
        if (!Array.isArray(wanted) || !Array.isArray(found) || wanted.length !== found.length) return false;
        return wanted.every(([x, y]) => found.some((end) => Math.abs(end[0] - x) <= 1 && Math.abs(end[1] - y) <= 1));
      }),
      en: 'Some tips are one pixel off. Do not truncate the angle or the coordinates: `line` rounds for you.',
      fr: 'Certaines extrémités sont décalées d’un pixel. Ne tronquez ni l’angle ni les coordonnées : `line` arrondit pour vous.',
      python: {
        en: 'Some tips are one pixel off. Do not truncate the angle or the coordinates with `int` or `//`: `line` rounds for you.',
        fr: 'Certaines extrémités sont décalées d’un pixel. Ne tronquez ni l’angle ni les coordonnées avec `int` ou `//` : `line` arrondit pour vous.',
      },
    },
  ]),
});
