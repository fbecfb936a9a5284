import type { FillRule } from 'calque';
import { type ScanEdge, type ScanState, type Step, scanPolygon } from 'calque/classroom';
import { element } from '../../shell/dom.ts';
import { marks } from '../marks.ts';
import { scanProgram } from '../programs/polygons.ts';
import type { CodeLine } from '../programs/program.ts';
import { type Algorithm, type Moment, type Scene, type Settings, say, toPoints } from '../scene.ts';
import { number, table } from '../tables.ts';

type ScanStep = Step & ScanState;

const BOUNDS = { x: 0, y: 0, width: 19, height: 13 };
const LETTERS = 'ABCDEFG';

export const notched = () => toPoints([2, 2], [6, 2], [9, 7], [14, 1], [17, 6], [13, 11], [4, 10]);

const short = (value: number): string => number(Number(value.toFixed(2)));
const edgeName = ({ index }: ScanEdge, count: number): string => LETTERS[index] + LETTERS[(index + 1) % count];

function scanBy(rule: FillRule, fill: string): Pick<Algorithm<ScanStep>, 'id' | 'run' | 'program' | 'listing'> {
  return {
    id: rule,
    run: ({ points }) =>
      scanPolygon(
        points.map(({ x, y }) => [x, y]),
        { rule },
      ),
    program: () => scanProgram(rule),
    listing: (): CodeLine[] => [
      ['start', say('list the edges that are not horizontal', 'lister les arêtes non horizontales')],
      ['', say('for each row y', 'pour chaque ligne y')],
      ['update', say('  drop the edges whose ymax = y', '  retirer les arêtes où ymax = y')],
      ['update', say('  activate those whose ymin = y', '  activer celles où ymin = y')],
      ['sort', say('  sort the active edges by x', '  trier les arêtes actives selon x')],
      ['', fill],
      ['fill', say('    plot the pixels with x₁ ≤ x < x₂', '    allumer les pixels où x₁ ≤ x < x₂')],
      ['advance', say('  each active edge: x ← x + Δx/Δy', '  par arête active : x ← x + Δx/Δy')],
    ],
  };
}

function edgePanel({ steps, position }: Moment<ScanStep>): Element[] {
  const { edges, crossings } = steps[position];
  const states = { horizontal: '—', waiting: '…', active: '●', done: '✓' };
  const rows = [...edges]
    .sort((a, b) => a.yMin - b.yMin)
    .map((edge) => {
      const moving = edge.state === 'horizontal' ? ['', ''] : [edge.x, edge.inverseSlope].map(short);
      return {
        kind: edge.state,
        cells: [
          `${states[edge.state]} ${edgeName(edge, edges.length)}`,
          number(edge.yMin),
          number(edge.yMax),
          ...moving,
        ],
      };
    });
  return [
    table(say('Edge table', 'Table des arêtes'), ['', 'ymin', 'ymax', 'x', 'Δx/Δy'], rows),
    element(
      'p',
      { class: 'note' },
      say(
        '…\u00a0waiting, ●\u00a0active, ✓\u00a0done, —\u00a0horizontal',
        '…\u00a0en attente, ●\u00a0active, ✓\u00a0finie, —\u00a0horizontale',
      ),
    ),
    element('h3', {}, say('Sorted crossings', 'Intersections triées')),
    element('ol', { class: 'stepper-queue' }, ...crossings.map((x) => element('li', {}, short(x)))),
  ];
}

/** Names the special cases that the scan line has just met. */
function specialCases({ steps, position }: Moment<ScanStep>, { points }: Settings): string {
  const { edges, variables, line } = steps[position];
  if (line === 'advance' || position === steps.length - 1) return '';
  const flat = edges
    .filter(({ state, yMin }) => state === 'horizontal' && yMin === variables.y)
    .map((edge) => {
      const name = edgeName(edge, edges.length);
      return say(`${name} is horizontal: it is left out.`, `${name} est horizontale : on l’ignore.`);
    });
  const vertices = points.flatMap(({ y }, index) => {
    const meeting = [edges[index], edges[(index + edges.length - 1) % edges.length]];
    if (y !== variables.y || meeting.some(({ state }) => state === 'horizontal')) return [];
    const name = LETTERS[index];
    const cases = [
      say(`Two edges end at ${name}: no crossing.`, `Deux arêtes finissent en ${name} : aucune intersection.`),
      say(
        `One edge takes over from another at ${name}: one crossing.`,
        `Une arête en relaie une autre en ${name} : une intersection.`,
      ),
      say(`Two edges start at ${name}: two crossings.`, `Deux arêtes partent de ${name} : deux intersections.`),
    ];
    return [cases[meeting.filter(({ yMin }) => yMin === y).length]];
  });
  return line === 'start' ? '' : [...flat, ...vertices].join(' ');
}

export function polygonScene(): Scene<ScanStep> {
  const shape =
    (...pairs: number[][]) =>
    () => ({ points: toPoints(...pairs) });
  return {
    bounds: BOUNDS,
    letters: LETTERS,
    fewestPoints: 3,
    algorithms: [
      {
        name: say('Even-odd scan', 'Balayage pair-impair'),
        idea: say(
          'Each crossing goes in or out, so they are taken in pairs.',
          'Chaque intersection fait entrer ou sortir : on les prend deux par deux.',
        ),
        ...scanBy('evenodd', say('  for each pair of crossings x₁, x₂', '  pour chaque paire x₁, x₂')),
      },
      {
        name: say('Non-zero scan', 'Balayage, enroulement non nul'),
        idea: say(
          'Each crossing counts +1 or −1, by the direction of its edge. The inside is where the total is not 0.',
          'Chaque intersection compte +1 ou −1 selon le sens de son arête. On est dedans quand le total n’est pas nul.',
        ),
        ...scanBy('nonzero', say('  for each gap x₁, x₂ with total ≠ 0', '  pour chaque x₁, x₂ de total non nul')),
      },
    ],
    presets: [
      { name: 'Triangle', settings: shape([7, 1], [16, 7], [2, 11]) },
      { name: 'Rectangle', settings: shape([4, 3], [14, 3], [14, 9], [4, 9]) },
      { name: say('Special cases', 'Cas particuliers'), settings: () => ({ points: notched() }) },
      { name: say('Star', 'Étoile'), settings: shape([9, 0], [14, 12], [1, 4], [17, 4], [4, 12]) },
    ],
    key: [
      ['active-edge', say('active edge', 'arête active')],
      ['spot', say('crossing', 'intersection')],
      ['guide', say('scan line', 'balayage')],
    ],
    panel: edgePanel,
    remark: specialCases,
    overlay({ points }, { steps, position }) {
      const {
        edges,
        crossings,
        variables: { y },
      } = steps[position];
      const corner = (index: number): string => `${points[index % points.length].x} ${points[index % points.length].y}`;
      const active = edges.filter(({ state }) => state === 'active');
      return {
        paths: {
          ideal: `M${points.map((_, index) => corner(index)).join('L')}z`,
          'active-edge': active.map(({ index }) => `M${corner(index)}L${corner(index + 1)}`).join(''),
          guide: position === steps.length - 1 ? '' : `M-.5 ${y}h${BOUNDS.width}`,
          spot: marks(
            'spot',
            crossings.map((x) => ({ x, y })),
          ),
        },
      };
    },
  };
}
