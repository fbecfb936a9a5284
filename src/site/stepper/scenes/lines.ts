import { plottedPixels } from 'calque/classroom';
import { figure } from '../../shell/typography.ts';
import { marks } from '../marks.ts';
import { type Moment, type Scene, type Settings, say } from '../scene.ts';
import { history } from '../tables.ts';
import { lineAlgorithms } from './line-algorithms.ts';

/** Halves keep their decimal: 87.5 and 12.5 would round to a total of 101. */
const percentage = (share: number): string => figure(100 * share, Math.abs(((100 * share) % 1) - 0.5) < 1e-9 ? 1 : 0);

function remark({ algorithm, steps, position }: Moment, { points: [a, b] }: Settings): string {
  const { line, variables } = steps[position];
  if (algorithm.id === 'naive') {
    return a.x === b.x
      ? say(
          'A vertical line has no slope: a divides by zero.',
          'Une verticale n’a pas de pente : le calcul de a divise par zéro.',
        )
      : '';
  }
  if (line === 'start') {
    const steep = Math.abs(b.y - a.y) > Math.abs(b.x - a.x);
    const [i, j] = (steep ? (['y', 'x'] as const) : (['x', 'y'] as const)).map(
      (axis) => `${b[axis] < a[axis] ? '−' : '+'}${axis}`,
    );
    const swapped = steep
      ? say(' The line is steep, so Δx and Δy are swapped.', ' La pente est forte : on échange Δx et Δy.')
      : '';
    return (
      say(`From A, i counts along ${i} and j along ${j}.`, `Depuis A, i compte selon ${i} et j selon ${j}.`) + swapped
    );
  }
  if (line === 'corner')
    return say('The segment goes exactly through a corner.', 'Le segment passe exactement par un coin.');
  const { i, dx, dy } = variables;
  const next = algorithm.id === 'multiplicative' ? i : i + 1;
  if (algorithm.hasTies && ['test', 'add', 'multiply', 'round'].includes(line) && (2 * next * dy) % (2 * dx) === dx) {
    const compared = algorithm.id === 'real-error' ? variables.e + variables.slope : (variables.y ?? 0.5);
    if (compared % 1 !== 0.5) {
      const stored = figure(compared, 17);
      return say(
        `This should be a tie, but the machine has ${stored}.`,
        `On attend une égalité, mais la machine trouve ${stored}.`,
      );
    }
    return say(
      'A tie: the line passes exactly between the two candidates.',
      'Égalité : le segment passe exactement entre les deux candidats.',
    );
  }
  return '';
}

export function lineScene(presets: Scene['presets']): Scene {
  return {
    bounds: { x: -2, y: -2, width: 17, height: 11 },
    algorithms: lineAlgorithms(),
    letters: 'AB',
    presets,
    key: [['ideal', say('true line', 'segment idéal')]],
    panel: history,
    remark,
    overlay({ points: [a, b] }, { algorithm, steps, position }) {
      const { line, candidates } = steps[position];
      const [first, second] = candidates;
      const middle =
        algorithm.id === 'midpoint' && line === 'test'
          ? [{ x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 }]
          : [];
      const labels = plottedPixels(steps.slice(0, position + 1)).flatMap(({ x, y, coverage = 1 }) =>
        coverage < 1 ? [{ x, y, text: percentage(coverage), kind: 'small' }] : [],
      );
      return { paths: { ideal: `M${a.x} ${a.y}L${b.x} ${b.y}`, spot: marks('spot', middle) }, labels };
    },
  };
}
