import { defineInBothSyntaxes } from './both-syntaxes.ts';
import { edgesOf, filledBox, gridAround, roundedCrossings, side, withEdgesGrayed } from './filled-shapes.ts';
import { early, likelyMistake, only } from './mistakes.ts';
import { importing, pythonStarter, starter } from './starter.ts';

type TriangleCase = Record<'x0' | 'y0' | 'x1' | 'y1' | 'x2' | 'y2', number>;

const CALL = 'fillTriangle(x0, y0, x1, y1, x2, y2, plot)';
const PYTHON_CALL = 'fill_triangle(x0, y0, x1, y1, x2, y2, plot)';
const TO_DO = {
  en: 'This fills a rectangle. Keep only the pixels of the triangle.',
  fr: 'Ceci remplit un rectangle. Ne gardez que les pixels du triangle.',
};
const corners = (...[x0, y0, x1, y1, x2, y2]: number[]): TriangleCase => ({ x0, y0, x1, y1, x2, y2 });
const pointsOf = ({ x0, y0, x1, y1, x2, y2 }: TriangleCase) => [
  [x0, y0],
  [x1, y1],
  [x2, y2],
];
/** Twice the area, signed by the way round that the corners go. */
const turn = (input: TriangleCase) => side(edgesOf(pointsOf(input))[0], input.x2, input.y2);

/** A filled triangle, by any method. */
export const triangle = defineInBothSyntaxes<TriangleCase>({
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
      en: 'Sweep a scan line down the triangle, row by row. On each row it crosses two edges, the active ones: fill between the two crossings.',
      fr: 'Faites descendre une ligne de balayage sur le triangle. À chaque y, elle coupe deux côtés, les arêtes actives : remplissez entre les deux intersections.',
    },
    {
      en: 'The edge from A to B is active if `Math.min(ya, yb) <= y && y < Math.max(ya, yb)`. So a horizontal edge never is, and the last row has none: stop before it.',
      fr: 'Le côté [AB] est actif si `Math.min(ya, yb) <= y && y < Math.max(ya, yb)`. Un côté horizontal ne l’est donc jamais, et la dernière ligne n’en a aucun : arrêtez-vous avant elle.',
      python: {
        en: 'The edge from A to B is active if `min(ya, yb) <= y < max(ya, yb)`. So a horizontal edge never is, and the last row has none: stop before it.',
        fr: 'Le côté [AB] est actif si `min(ya, yb) <= y < max(ya, yb)`. Un côté horizontal ne l’est donc jamais, et la dernière ligne n’en a aucun : arrêtez-vous avant elle.',
      },
    },
    {
      en: 'An active edge crosses the row at `xa + (xb - xa) * (y - ya) / (yb - ya)`. Call the smaller crossing left, and the larger right. Then x goes from `Math.ceil(left)` to `Math.floor(right)`, included.',
      fr: 'Un côté actif coupe la ligne en `xa + (xb - xa) * (y - ya) / (yb - ya)`. Appelez left la plus petite intersection, et right la plus grande. Alors x va de `Math.ceil(left)` à `Math.floor(right)` inclus.',
      python: {
        en: 'An active edge crosses the row at `xa + (xb - xa) * (y - ya) / (yb - ya)`. Call the smaller crossing left, and the larger right. Then x goes through `range(ceil(left), floor(right) + 1)`.',
        fr: 'Un côté actif coupe la ligne en `xa + (xb - xa) * (y - ya) / (yb - ya)`. Appelez left la plus petite intersection, et right la plus grande. Alors x parcourt `range(ceil(left), floor(right) + 1)`.',
      },
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'for (let y = Math.min(y0, y1, y2); y <= Math.max(y0, y1, y2); y++) {',
    '  for (let x = Math.min(x0, x1, x2); x <= Math.max(x0, x1, x2); x++) {',
    '    plot(x, y);',
    '  }',
    '}',
  ),
  model: `export function ${CALL} {
  const edges = [[x0, y0, x1, y1], [x1, y1, x2, y2], [x2, y2, x0, y0]];
  for (let y = Math.min(y0, y1, y2); y < Math.max(y0, y1, y2); y++) {
    const crossings = [];
    for (const [xa, ya, xb, yb] of edges) {
      if (Math.min(ya, yb) <= y && y < Math.max(ya, yb)) {
        crossings.push(xa + ((xb - xa) * (y - ya)) / (yb - ya));
      }
    }
    const left = Math.min(...crossings);
    const right = Math.max(...crossings);
    for (let x = Math.ceil(left); x <= Math.floor(right); x++) plot(x, y);
  }
}
`,
  python: {
    starter: importing(
      'from math import ceil, floor',
      pythonStarter(
        PYTHON_CALL,
        TO_DO,
        'for y in range(min(y0, y1, y2), max(y0, y1, y2) + 1):',
        '    for x in range(min(x0, x1, x2), max(x0, x1, x2) + 1):',
        '        plot(x, y)',
      ),
    ),
    model: `from math import ceil, floor


def ${PYTHON_CALL}:
    edges = [(x0, y0, x1, y1), (x1, y1, x2, y2), (x2, y2, x0, y0)]
    for y in range(min(y0, y1, y2), max(y0, y1, y2)):
        crossings = []
        for xa, ya, xb, yb in edges:
            if min(ya, yb) <= y < max(ya, yb):
                crossings.append(xa + (xb - xa) * (y - ya) / (yb - ya))
        left, right = min(crossings), max(crossings)
        for x in range(ceil(left), floor(right) + 1):
            plot(x, y)
`,
  },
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
