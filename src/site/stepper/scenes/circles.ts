import { hypot, round } from 'calque';
import { bresenhamCircle, nearestCircle, twoErrorCircle } from 'calque/classroom';
import { bresenhamProgram, nearestProgram, twoErrorProgram } from '../programs/circles.ts';
import type { CodeLine } from '../programs/program.ts';
import { type Algorithm, type Scene, type Settings, say, toPoints } from '../scene.ts';
import { history } from '../tables.ts';

function circleOf({ points: [center, rim] }: Settings): [cx: number, cy: number, radius: number] {
  return [center.x, center.y, round(hypot(rim.x - center.x, rim.y - center.y))];
}

function circleAlgorithms(): Algorithm[] {
  const [until, when] = [say('while', 'tant que'), say('if', 'si')];
  const plot = (at: string): CodeLine => [
    'plot',
    say(`  plot(${at}) and its mirror images`, `  allumer(${at}) et ses symétriques`),
  ];
  const otherwise: CodeLine = ['', say('  else', '  sinon')];
  const twoErrors = (diagonal: boolean) => ({
    columns: ['x', 'y', 'dh', 'db'],
    run: (settings: Settings) => twoErrorCircle(...circleOf(settings), { diagonal }),
    program: () => twoErrorProgram(diagonal),
    listing: (): CodeLine[] => [
      ['start', 'Δh = (x + 1)² + y² − r²'],
      ['start', 'Δb = Δh − 2y + 1'],
      ['start', 'x ← 0; y ← r'],
      ['', `${until} y ${diagonal ? '≥' : '>'} x`],
      plot('x, y'),
      ['test', `  ${when} Δh + Δb > 0`],
      ['step', '    x ← x + 1; y ← y − 1'],
      otherwise,
      ['stay', '    x ← x + 1'],
    ],
  });
  return [
    {
      id: 'bresenham',
      name: 'Bresenham',
      idea: say(
        '`d` is the sum of the two candidates’ errors, kept up to date by additions. Its sign tells which is nearer the circle.',
        '`d` est la somme des erreurs des deux candidats, tenue à jour par des additions. Son signe désigne le plus proche du cercle.',
      ),
      columns: ['i', 'j', 'd'],
      run: (settings) => bresenhamCircle(...circleOf(settings)),
      program: bresenhamProgram,
      listing: () => [
        ['start', 'i ← 0; j ← r; d ← 3 − 2r'],
        ['', `${until} i ≤ j`],
        plot('i, j'),
        ['test', `  ${when} d < 0`],
        ['stay', '    d ← d + 4i + 6; i ← i + 1'],
        otherwise,
        ['step', '    d ← d + 4(i − j) + 10'],
        ['step', '    i ← i + 1; j ← j − 1'],
      ],
    },
    {
      id: 'nearest',
      name: say('Nearest distance', 'Distance la plus proche'),
      idea: say(
        'Take the candidate whose squared distance from the centre is nearer r². No square root is needed.',
        'On garde le candidat dont le carré de la distance au centre est le plus proche de r², sans calculer de racine.',
      ),
      columns: ['x', 'y', 'a', 'b'],
      run: (settings) => nearestCircle(...circleOf(settings)),
      program: nearestProgram,
      listing: () => [
        ['start', 'a = |x² + (y + 1)² − r²|'],
        ['start', 'b = |(x − 1)² + (y + 1)² − r²|'],
        ['start', 'x ← r; y ← 0'],
        ['', `${until} y ≤ x`],
        plot('x, y'),
        ['test', `  ${when} a < b`],
        ['stay', '    y ← y + 1'],
        otherwise,
        ['step', '    x ← x − 1; y ← y + 1'],
      ],
    },
    {
      id: 'two-errors',
      name: say('Two errors', 'Deux erreurs'),
      idea: say(
        'Δh is the error of the outer candidate and Δb that of the inner one. The sign of their sum tells which is smaller.',
        'Δh est l’erreur du candidat extérieur, Δb celle du candidat intérieur. Le signe de leur somme désigne la plus petite.',
      ),
      ...twoErrors(true),
    },
    {
      id: 'stops-early',
      name: say('Two errors, y > x', 'Deux erreurs, y > x'),
      idea: say(
        'A common slip: with `y > x`, the loop stops just before the diagonal.',
        'Une erreur fréquente : avec `y > x`, la boucle s’arrête juste avant la diagonale.',
      ),
      ...twoErrors(false),
    },
  ];
}

export function circleScene(): Scene {
  const ofRadius =
    (radius: number, algorithm: string, other = '') =>
    () => ({ points: toPoints([0, 0], [radius, 0]), algorithm, other });
  return {
    bounds: { x: -12, y: -8, width: 25, height: 17 },
    algorithms: circleAlgorithms(),
    letters: 'CR',
    firstCarries: true,
    presets: [
      { name: say('Radius 3', 'Rayon 3'), settings: ofRadius(3, 'bresenham') },
      { name: say('Radius 8', 'Rayon 8'), settings: ofRadius(8, 'bresenham') },
      {
        name: say('Two methods, one circle', 'Deux méthodes, un seul cercle'),
        settings: ofRadius(8, 'nearest', 'bresenham'),
      },
      { name: say('The lost diagonal', 'La diagonale oubliée'), settings: ofRadius(7, 'stops-early', 'two-errors') },
    ],
    key: [
      ['ideal', say('true circle', 'cercle idéal')],
      ['guide', say('computed octant', 'octant calculé')],
    ],
    panel: history,
    overlay(settings, { algorithm }) {
      const [x, y, r] = circleOf(settings);
      const axis = algorithm.id === 'nearest' ? `h${r + 1}` : `v${r + 1}`;
      const diagonal = (r + 1) * Math.SQRT1_2;
      return {
        paths: {
          ideal: `M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`,
          guide: `M${x} ${y}${axis}M${x} ${y}l${diagonal} ${diagonal}`,
        },
      };
    },
  };
}
