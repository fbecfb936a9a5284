import type { Attempt } from '../grading/exercise.ts';
import { defineInBothSyntaxes } from './both-syntaxes.ts';
import {
  edgesOf,
  filledBox,
  fills,
  gridAround,
  roundedCrossings,
  side,
  type Vertices,
  withEdgesGrayed,
} from './filled-shapes.ts';
import { early, likelyMistake } from './mistakes.ts';
import { importing, pythonStarter, starter } from './starter.ts';

interface Polygon {
  points: Vertices;
}

const CALL = 'fillPolygon(points, plot)';
const PYTHON_CALL = 'fill_polygon(points, plot)';
const TO_DO = {
  en: 'For each row, find where it crosses the edges, then fill.',
  fr: 'Pour chaque ligne, cherchez où elle coupe les côtés, puis remplissez.',
};
const pointsOf = ({ points }: Polygon) => points;
const shape = (...numbers: number[]): Polygon => ({
  points: numbers.flatMap((x, at) => (at % 2 === 0 ? [[x, numbers[at + 1]]] : [])),
});

const crossed = (edges: number[][], y: number) => edges.filter(([, ya, , yb]) => ya <= y !== yb <= y);
const crossings = (edges: number[][], y: number) =>
  crossed(edges, y).map(([xa, ya, xb, yb]) => xa + ((xb - xa) * (y - ya)) / (yb - ya));
const ascending = (values: number[]) => values.sort((a, b) => a - b);

/** Whether the answer fills between the first and second, the third and fourth… of what `row` lists. */
function pairsUp(attempt: Attempt<Polygon>, row: (edges: number[][], y: number) => number[]): boolean {
  const { points } = attempt.input;
  const edges = edgesOf(points);
  return fills(attempt, points, (x, y) =>
    row(edges, y).some((from, at, all) => at % 2 === 0 && from <= x && x < all[at + 1]),
  );
}

/** A filled polygon, by the even-odd rule. */
export const polygon = defineInBothSyntaxes<Polygon>({
  id: 'polygon',
  title: { en: 'Fill a polygon', fr: 'Remplir un polygone' },
  statement: {
    en: `Write \`${CALL}\`, which calls \`plot(x, y)\` for each pixel whose centre is inside a polygon. \`points\` lists its vertices as \`[[x, y], …]\`, and the last is joined to the first.

The polygon may be concave, and its edges may cross. Use the even-odd rule: a point is inside if a half-line that starts from it crosses the outline an odd number of times.

A pixel whose centre is exactly on an edge may be lit or not, as you like. The pictures show those pixels in grey.`,
    fr: `Écrivez \`${CALL}\`, qui appelle \`plot(x, y)\` pour chaque pixel dont le centre est à l’intérieur d’un polygone. \`points\` donne ses sommets sous la forme \`[[x, y], …]\`, et le dernier est relié au premier.

Le polygone peut être concave, et ses côtés peuvent se croiser. Appliquez la règle pair-impair : un point est à l’intérieur si une demi-droite issue de ce point traverse le contour un nombre impair de fois.

Un pixel dont le centre est exactement sur un côté peut être allumé ou non, à votre choix. Les images montrent ces pixels en gris.`,
  },
  hints: [
    {
      en: 'Scan row by row. List the x where the row crosses an edge, sort them, and fill from the first to the second, from the third to the fourth, and so on.',
      fr: 'Balayez ligne par ligne. Relevez les x où la ligne coupe un côté, triez-les, puis remplissez du premier au deuxième, du troisième au quatrième, etc.',
    },
    {
      en: 'Count an edge only if `Math.min(ya, yb) <= y && y < Math.max(ya, yb)`. That settles both vertices and horizontal edges.',
      fr: 'Ne comptez un côté que si `Math.min(ya, yb) <= y && y < Math.max(ya, yb)`. Cela règle à la fois le cas des sommets et celui des côtés horizontaux.',
      python: {
        en: 'Count an edge only if `min(ya, yb) <= y < max(ya, yb)`. That settles both vertices and horizontal edges.',
        fr: 'Ne comptez un côté que si `min(ya, yb) <= y < max(ya, yb)`. Cela règle à la fois le cas des sommets et celui des côtés horizontaux.',
      },
    },
    {
      en: 'The crossing is at `xa + (xb - xa) * (y - ya) / (yb - ya)`. Sort with `crossings.sort((a, b) => a - b)`, and start each run at `Math.ceil` of its crossing.',
      fr: 'L’intersection est en `xa + (xb - xa) * (y - ya) / (yb - ya)`. Triez avec `crossings.sort((a, b) => a - b)`, et commencez chaque plage à `Math.ceil` de son intersection.',
      python: {
        en: 'The crossing is at `xa + (xb - xa) * (y - ya) / (yb - ya)`. Sort with `crossings.sort()`, and fill each pair with `range(ceil(left), floor(right) + 1)`.',
        fr: 'L’intersection est en `xa + (xb - xa) * (y - ya) / (yb - ya)`. Triez avec `crossings.sort()`, et remplissez chaque plage avec `range(ceil(left), floor(right) + 1)`.',
      },
    },
  ],
  starter: starter(
    CALL,
    TO_DO,
    'const rows = points.map((point) => point[1]);',
    'for (let y = Math.min(...rows); y <= Math.max(...rows); y++) {',
    '  const crossings = [];',
    '}',
  ),
  model: `export function ${CALL} {
  const rows = points.map((point) => point[1]);
  for (let y = Math.min(...rows); y <= Math.max(...rows); y++) {
    const crossings = [];
    for (let i = 0; i < points.length; i++) {
      const [xa, ya] = points[i];
      const [xb, yb] = points[(i + 1) % points.length];
      if (Math.min(ya, yb) <= y && y < Math.max(ya, yb)) {
        crossings.push(xa + ((xb - xa) * (y - ya)) / (yb - ya));
      }
    }
    crossings.sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      for (let x = Math.ceil(crossings[i]); x < crossings[i + 1]; x++) plot(x, y);
    }
  }
}
`,
  python: {
    starter: importing(
      'from math import ceil, floor',
      pythonStarter(
        PYTHON_CALL,
        TO_DO,
        'rows = [y for x, y in points]',
        'for y in range(min(rows), max(rows) + 1):',
        '    crossings = []',
      ),
    ),
    model: `from math import ceil, floor


def ${PYTHON_CALL}:
    rows = [y for x, y in points]
    for y in range(min(rows), max(rows) + 1):
        crossings = []
        for i in range(len(points)):
            xa, ya = points[i]
            xb, yb = points[(i + 1) % len(points)]
            if min(ya, yb) <= y < max(ya, yb):
                crossings.append(xa + (xb - xa) * (y - ya) / (yb - ya))
        crossings.sort()
        for i in range(0, len(crossings), 2):
            for x in range(ceil(crossings[i]), floor(crossings[i + 1]) + 1):
                plot(x, y)
`,
  },
  call: CALL,
  grid: ({ points }) => gridAround(points),
  cases: [
    shape(1, 1, 7, 1, 7, 5, 1, 5),
    shape(4, 1, 9, 7, 1, 7),
    shape(5, 1, 9, 4, 6, 9, 1, 6),
    shape(2, 2, 13, 1, 15, 6, 8, 10, 3, 7),
    shape(1, 1, 7, 6, 14, 1, 13, 10, 2, 10),
    shape(1, 1, 5, 1, 5, 6, 9, 6, 9, 1, 13, 1, 13, 9, 1, 9),
    shape(1, 10, 4, 1, 8, 7, 12, 3, 16, 10),
    shape(1, 1, 13, 9, 13, 1, 1, 9),
    shape(9, 1, 14, 16, 1, 6, 17, 6, 4, 16),
  ],
  randomCount: 6,
  randomCase(random, difficulty) {
    // A vertex in each quarter, in turn, gives the shape some body; the others go anywhere.
    const points = [
      [1, 1],
      [12, 1],
      [12, 9],
      [1, 9],
    ].map(([x, y]) => [x + random.integer(0, 5), y + random.integer(0, 3)]);
    for (let added = 0; added <= 2 * difficulty; added++) {
      points.splice(random.integer(0, points.length), 0, [random.integer(1, 17), random.integer(1, 12)]);
    }
    return { points };
  },
  interpret: (outcome, { points }) => withEdgesGrayed(outcome, points),
  diagnose: likelyMistake<Polygon>([
    filledBox(pointsOf),
    {
      when: (failed) =>
        failed.some(({ yours }) => yours.plots > 0) &&
        failed.every((attempt) => pairsUp(attempt, (edges, y) => ascending(crossings(edges.slice(0, -1), y)))),
      en: 'The last edge is forgotten: the one from the last vertex back to the first. Use `points[(i + 1) % points.length]`.',
      fr: 'Le dernier côté est oublié : celui qui revient du dernier sommet au premier. Utilisez `points[(i + 1) % points.length]`.',
      python: {
        en: 'The last edge is forgotten: the one from the last vertex back to the first. Use `points[(i + 1) % len(points)]`.',
        fr: 'Le dernier côté est oublié : celui qui revient du dernier sommet au premier. Utilisez `points[(i + 1) % len(points)]`.',
      },
    },
    {
      when: early((attempt) => pairsUp(attempt, (edges, y) => crossings(edges, y).sort())),
      en: 'The crossings are sorted as text, where 10 comes before 9. Write `sort((a, b) => a - b)`.',
      fr: 'Les intersections sont triées comme du texte, où 10 vient avant 9. Écrivez `sort((a, b) => a - b)`.',
      python: {
        en: 'The crossings are not sorted as numbers. Write `crossings.sort()`.',
        fr: 'Les intersections ne sont pas triées comme des nombres. Écrivez `crossings.sort()`.',
      },
    },
    {
      when: (failed) =>
        failed.some(({ yours }) => yours.plots > 0) && failed.every((attempt) => pairsUp(attempt, crossings)),
      en: 'The crossings are not sorted. Put them in order from left to right before you pair them.',
      fr: 'Les intersections ne sont pas triées. Rangez-les de gauche à droite avant de les prendre deux par deux.',
    },
    {
      when: early((attempt) =>
        pairsUp(attempt, (edges, y) => [Math.min(...crossings(edges, y)), Math.max(...crossings(edges, y))]),
      ),
      en: 'Hollows are filled in: you go from the first crossing to the last. Take the crossings two by two.',
      fr: 'Les creux sont remplis : vous allez de la première intersection à la dernière. Prenez les intersections deux par deux.',
    },
    {
      when: early((attempt) => {
        const { points } = attempt.input;
        const winding = (x: number, y: number) =>
          crossed(edgesOf(points), y).reduce((total, edge) => total + Math.sign(side(edge, x, y)), 0);
        return fills(attempt, points, (x, y) => winding(x, y) !== 0);
      }),
      en: 'Places that the outline goes round twice are filled. By the even-odd rule they are outside: count crossings, whichever way they go.',
      fr: 'Les zones que le contour entoure deux fois sont remplies. Selon la règle pair-impair, elles sont à l’extérieur : comptez les intersections, quel que soit leur sens.',
    },
    roundedCrossings(pointsOf),
    {
      when: early(({ input, missing, extra }) =>
        [...missing, ...extra].every(([, y]) => input.points.some((point) => point[1] === y)),
      ),
      en: 'Only rows that pass through a vertex are wrong. Two edges meet there: count the top end of each edge but not its bottom end, and skip horizontal edges.',
      fr: 'Seules les lignes qui passent par un sommet sont fausses. Deux côtés s’y rejoignent : comptez l’extrémité haute de chaque côté mais pas son extrémité basse, et ignorez les côtés horizontaux.',
    },
  ]),
});
