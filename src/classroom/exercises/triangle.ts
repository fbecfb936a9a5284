import { defineExercise } from '../grading/define-exercise.ts';
import { edgesOf, filledBox, gridAround, roundedCrossings, side, withEdgesGrayed } from './filled-shapes.ts';
import { early, likelyMistake, only } from './mistakes.ts';
import { starter } from './starter.ts';

type TriangleCase = Record<'x0' | 'y0' | 'x1' | 'y1' | 'x2' | 'y2', number>;

const CALL = 'fillTriangle(x0, y0, x1, y1, x2, y2, plot)';
const corners = (...[x0, y0, x1, y1, x2, y2]: number[]): TriangleCase => ({ x0, y0, x1, y1, x2, y2 });
const pointsOf = ({ x0, y0, x1, y1, x2, y2 }: TriangleCase) => [
  [x0, y0],
  [x1, y1],
  [x2, y2],
];
/** Twice the area, signed by the way round that the corners go. */
const turn = (input: TriangleCase) => side(edgesOf(pointsOf(input))[0], input.x2, input.y2);

/** A filled triangle, by any method. */
export const triangle = defineExercise<TriangleCase>({
  id: 'triangle',
  title: { en: 'Fill a triangle', fr: 'Remplir un triangle' },
  statement: {
    en: `Write \`${CALL}\`. It calls \`plot(x, y)\` for each pixel whose centre, the point (x, y), is inside the triangle, and for none whose centre is outside. The three corners come in any order.

A pixel whose centre is exactly on an edge may be lit or not, as you like. The pictures show those pixels in grey.`,
    fr: `Écrivez \`${CALL}\`. Cette fonction appelle \`plot(x, y)\` pour chaque pixel dont le centre, le point (x, y), est à l’intérieur du triangle, et pour aucun de ceux dont le centre est à l’extérieur. Les trois sommets sont donnés dans un ordre quelconque.

Un pixel dont le centre est exactement sur un côté peut être allumé ou non, à votre choix. Les images montrent ces pixels en gris.`,
  },
  hints: [
    {
      en: 'Walk round the triangle: a point inside is always on the same side of you. So test each pixel against the three edges.',
      fr: 'Faites le tour du triangle : un point intérieur reste toujours du même côté. Situez donc chaque pixel par rapport aux trois côtés.',
    },
    {
      en: 'The sign of `(xb - xa) * (y - ya) - (yb - ya) * (x - xa)` tells on which side of the edge from A to B the point (x, y) lies.',
      fr: 'Le signe du déterminant `(xb - xa) * (y - ya) - (yb - ya) * (x - xa)` indique de quel côté de la droite (AB) se trouve le point (x, y).',
    },
    {
      en: 'Work it out for the edges 0→1, 1→2 and 2→0. The pixel is inside if all three are positive, or all three negative.',
      fr: 'Calculez-le pour les côtés 0→1, 1→2 et 2→0. Le pixel est à l’intérieur si les trois résultats sont positifs, ou tous les trois négatifs.',
    },
  ],
  starter: starter(
    CALL,
    {
      en: 'This fills a rectangle. Keep only the pixels of the triangle.',
      fr: 'Ceci remplit un rectangle. Ne gardez que les pixels du triangle.',
    },
    'for (let y = Math.min(y0, y1, y2); y <= Math.max(y0, y1, y2); y++) {',
    '  for (let x = Math.min(x0, x1, x2); x <= Math.max(x0, x1, x2); x++) {',
    '    plot(x, y);',
    '  }',
    '}',
  ),
  model: `function side(xa, ya, xb, yb, x, y) {
  return (xb - xa) * (y - ya) - (yb - ya) * (x - xa);
}

export function ${CALL} {
  for (let y = Math.min(y0, y1, y2); y <= Math.max(y0, y1, y2); y++) {
    for (let x = Math.min(x0, x1, x2); x <= Math.max(x0, x1, x2); x++) {
      const a = side(x0, y0, x1, y1, x, y);
      const b = side(x1, y1, x2, y2, x, y);
      const c = side(x2, y2, x0, y0, x, y);
      if ((a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0)) plot(x, y);
    }
  }
}
`,
  call: CALL,
  grid: (input) => gridAround(pointsOf(input)),
  cases: [
    corners(1, 1, 8, 1, 1, 7),
    corners(5, 1, 10, 7, 1, 7),
    corners(4, 1, 11, 4, 1, 9),
    corners(7, 1, 1, 5, 10, 9),
    corners(1, 7, 8, 1, 1, 1),
    corners(1, 9, 4, 1, 11, 4),
    corners(11, 4, 4, 1, 1, 9),
    corners(10, 9, 1, 5, 7, 1),
    corners(1, 1, 14, 4, 9, 6),
    corners(9, 1, 2, 11, 12, 4),
  ],
  randomCount: 8,
  randomCase(random) {
    for (;;) {
      const input = corners(...[16, 12, 16, 12, 16, 12].map((most) => random.integer(1, most)));
      if (Math.abs(turn(input)) >= 40) return input;
    }
  },
  interpret: (outcome, input) => withEdgesGrayed(outcome, pointsOf(input)),
  diagnose: likelyMistake<TriangleCase>([
    filledBox(pointsOf),
    {
      when: (failed, passed) =>
        [1, -1].some(
          (sign) =>
            failed.every(({ input }) => sign * turn(input) > 0) &&
            passed.length > 0 &&
            passed.every(({ input }) => sign * turn(input) < 0),
        ),
      en: 'It works only when the corners go round one way. The other way round, all three signs flip: accept both.',
      fr: 'Le résultat n’est juste que pour un sens de parcours des sommets. Dans l’autre sens, les trois signes s’inversent : acceptez les deux.',
    },
    roundedCrossings(pointsOf),
    {
      when: only(({ y0, y1, y2 }) => y0 > y1 || y1 > y2),
      en: 'It fails only when the corners are not given from top to bottom. Sort them by y first.',
      fr: 'L’échec ne survient que si les sommets ne sont pas donnés de haut en bas. Commencez par les trier selon y.',
    },
    {
      when: only(({ y0, y1, y2 }) => new Set([y0, y1, y2]).size < 3),
      en: 'Only triangles with a horizontal edge fail. That edge has no height: take care not to divide by zero.',
      fr: 'Seuls les triangles qui ont un côté horizontal échouent. Ce côté est de hauteur nulle : attention à la division par zéro.',
    },
    {
      when: early(({ input, missing, extra }) => {
        const edges = edgesOf(pointsOf(input));
        return (
          missing.length === 0 && edges.some((edge) => extra.every(([x, y]) => side(edge, x, y) * turn(input) < 0))
        );
      }),
      en: 'The fill spills over one edge. Check all three: 0→1, 1→2 and 2→0.',
      fr: 'Le remplissage déborde d’un côté. Vérifiez les trois : 0→1, 1→2 et 2→0.',
    },
  ]),
});
