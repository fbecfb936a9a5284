import { type Point, Surface } from 'calque';
import { type FillState, queueFill, type Step, scanFill } from 'calque/classroom';
import { element } from '../../shell/dom.ts';
import { svg } from '../../shell/svg.ts';
import { typeset } from '../../shell/typography.ts';
import { isWall, WALL } from '../board.ts';
import { marks, sample } from '../marks.ts';
import { floodProgram, scanProgram } from '../programs/fills.ts';
import type { CodeLine } from '../programs/program.ts';
import { type Algorithm, type Moment, type Scene, type Settings, say, toPoints } from '../scene.ts';
import { pair } from '../tables.ts';

type FillStep = Step & FillState;

const BOUNDS = { x: 0, y: 0, width: 19, height: 13 };
const QUEUE_SHOWN = 27;

function walled(seed: number[], draw: (walls: Surface) => void): Pick<Settings, 'walls' | 'points'> {
  const walls = new Surface(BOUNDS.width, BOUNDS.height);
  draw(walls);
  return { walls, points: toPoints(seed) };
}

export const rooms = () =>
  walled([5, 6], (walls) => {
    walls.rect(1, 1, 17, 11, WALL);
    walls.line(9, 1, 9, 7, WALL);
    walls.rect(12, 5, 4, 4, WALL);
  });

function fillAlgorithms(): Algorithm<FillStep>[] {
  const opening: CodeLine[] = [
    ['start', say('queue ← [seed]', 'file ← [germe]')],
    ['', say('while the queue is not empty', 'tant que la file n’est pas vide')],
    ['take', say('  (x, y) ← take the first', '  (x, y) ← défiler')],
    ['skip', say('  if it lacks the old colour, skip it', '  s’il n’a pas l’ancienne couleur, passer')],
  ];
  const runner =
    (fill: typeof queueFill) =>
    ({ walls, points: [seed] }: Settings) =>
      fill(walls as Surface, seed.x, seed.y);
  return [
    {
      id: 'queue',
      name: say('Flood fill', 'Par diffusion'),
      idea: say(
        'The paint spreads like a wave. Each pixel queues four more, so most of them are taken only to be skipped.',
        'La couleur se propage comme une onde. Chaque pixel en enfile quatre : la plupart ne sont défilés que pour être écartés.',
      ),
      run: runner(queueFill),
      program: floodProgram,
      listing: () => [
        ...opening,
        ['paint', say('  paint(x, y)', '  peindre(x, y)')],
        ['queue', say('  queue its four neighbours', '  enfiler ses quatre voisins')],
      ],
    },
    {
      id: 'scan',
      name: say('Scan fill', 'Par balayage'),
      idea: say(
        'A whole run is painted at once, and one pixel in the queue stands for a whole run.',
        'On peint toute une plage horizontale d’un coup, et un seul pixel dans la file représente toute une plage.',
      ),
      run: runner(scanFill),
      program: scanProgram,
      listing: () => [
        ...opening,
        ['paint', say('  paint its whole run, left and right', '  peindre toute sa plage horizontale')],
        [
          'queue',
          say(
            '  queue one pixel of each run that touches it, above and below',
            '  enfiler un pixel de chaque plage voisine, au-dessus et au-dessous',
          ),
        ],
      ],
    },
  ];
}

/** The queue's length over time, then what it holds. */
function queuePanel({ algorithm, steps, position, other }: Moment<FillStep>): Element[] {
  const runs = [{ kind: 'curve', name: algorithm.name, shown: steps.slice(0, position + 1) }];
  if (other) runs.push({ kind: 'guide', name: other.algorithm.name, shown: other.steps });
  const peakOf = (run: FillStep[]): number => run[run.length - 1].variables.peak;
  const top = Math.max(peakOf(steps), peakOf(other?.steps ?? steps)) + 1;
  const viewBox = `0 0 ${Math.max(steps.length, other?.steps.length ?? 0)} ${top}`;
  const curves = runs.map(({ kind, shown }) =>
    svg('path', { class: kind, d: `M${shown.map(({ queue }, index) => `${index} ${top - queue.length}`).join('L')}` }),
  );
  const peaks = runs.map(({ kind, name, shown }) =>
    element(
      'li',
      {},
      sample(kind),
      typeset(say(`${name}: peak ${peakOf(shown)}`, `${name} : maximum ${peakOf(shown)}`)),
    ),
  );
  const { queue } = steps[position];
  const entries = queue.slice(0, QUEUE_SHOWN).map(pair);
  if (queue.length > QUEUE_SHOWN) entries.push(`… +${queue.length - QUEUE_SHOWN}`);
  if (queue.length === 0) entries.push(say('empty', 'vide'));
  return [
    element('h3', {}, say('Length of the queue', 'Longueur de la file')),
    svg('svg', { class: 'stepper-chart', viewBox, preserveAspectRatio: 'none', 'aria-hidden': 'true' }, ...curves),
    element('ul', { class: 'stepper-key' }, ...peaks),
    element('h3', {}, say('The queue, first to last', 'La file, du premier au dernier')),
    element('ol', { class: 'stepper-queue' }, ...entries.map((entry) => element('li', {}, entry))),
  ];
}

function wallPixels(walls: Surface): Point[] {
  const { width, height } = walls;
  return Array.from({ length: width * height }, (_, index) => ({
    x: index % width,
    y: Math.floor(index / width),
  })).filter((pixel) => isWall(walls, pixel));
}

export function fillScene(): Scene<FillStep> {
  const comb = (walls: Surface): void => {
    for (let x = 1; x < BOUNDS.width; x += 2) walls.line(x, 1, x, 11, WALL);
  };
  return {
    bounds: BOUNDS,
    algorithms: fillAlgorithms(),
    letters: say('S', 'G'),
    presets: [
      { name: say('Two rooms', 'Deux pièces'), settings: rooms },
      { name: say('A circle', 'Un cercle'), settings: () => walled([9, 6], (walls) => walls.circle(9, 6, 5, WALL)) },
      { name: say('A comb', 'Un peigne'), settings: () => walled([8, 0], comb) },
      { name: say('No walls', 'Sans murs'), settings: () => walled([9, 6], (walls) => walls.clear()) },
    ],
    key: [
      ['queued', say('in the queue', 'dans la file')],
      ['wall', say('wall', 'mur')],
    ],
    panel: queuePanel,
    overlay: ({ walls }, { steps, position }) => ({
      paths: { wall: marks('wall', wallPixels(walls as Surface)), queued: marks('queued', steps[position].queue) },
    }),
    remark: (_, { walls, points: [seed] }) =>
      isWall(walls as Surface, seed)
        ? say(
            'The seed is on a wall, so the wall is what gets painted.',
            'Le germe est sur un mur : c’est donc le mur qui est peint.',
          )
        : '',
  };
}
