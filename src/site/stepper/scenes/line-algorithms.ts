import {
  bresenhamLine,
  incrementalLine,
  midpointLine,
  multiplicativeLine,
  naiveLine,
  realErrorLine,
  type Step,
  smoothLine,
  supercoverLine,
  type TieOptions,
} from 'calque/classroom';
import * as programs from '../programs/lines.ts';
import type { CodeLine } from '../programs/program.ts';
import { type Algorithm, type Settings, say } from '../scene.ts';

type Line = (x0: number, y0: number, x1: number, y1: number, options: TieOptions) => Iterable<Step>;

const runner =
  (line: Line) =>
  ({ points: [a, b], tie }: Settings) =>
    line(a.x, a.y, b.x, b.y, { tie });

/** The textbook lines, from the most obvious to the most refined. */
export function lineAlgorithms(): Algorithm[] {
  const [slope, plot, when] = [say('slope', 'pente'), say('plot', 'allumer'), say('if', 'si')];
  const loop: CodeLine = ['', say('for i from 0 to Δx', 'pour i de 0 à Δx')];
  const plotLine: CodeLine = ['plot', `  ${plot}(i, j)`];
  const otherwise: CodeLine = ['', say('  else', '  sinon')];
  const rounding = ({ tie }: Settings): CodeLine => ['round', tie === 'stay' ? '  j ← ⌈y − ½⌉' : '  j ← ⌊y + ½⌋'];
  return [
    {
      id: 'naive',
      name: say('Naive', 'Naïf'),
      idea: say(
        'The equation of the line, with its decimals cut off. One pixel a column is too few for a steep line.',
        'L’équation de la droite, dont on tronque le résultat. Un pixel par colonne ne suffit pas quand la pente est forte.',
      ),
      columns: ['x', 'y'],
      run: runner(naiveLine),
      program: programs.naiveProgram,
      listing: () => [
        ['start', 'a ← (yB − yA) / (xB − xA)'],
        ['start', 'b ← yA − a·xA'],
        ['', say('for x from xA to xB', 'pour x de xA à xB')],
        ['compute', '  y ← a·x + b'],
        ['plot', say('  plot(x, truncate(y))', '  allumer(x, tronquer(y))')],
      ],
    },
    {
      id: 'incremental',
      name: say('Incremental', 'Incrémental'),
      idea: say(
        'One addition and one rounding for each pixel. The slope is seldom stored exactly, so small errors build up.',
        'Une addition et un arrondi par pixel. La pente est rarement exacte en machine : de petites erreurs s’accumulent.',
      ),
      hasTies: true,
      columns: ['i', 'y', 'j'],
      run: runner(incrementalLine),
      program: programs.incrementalProgram,
      listing: (settings) => [
        ['start', `${slope} ← Δy / Δx`],
        ['start', 'y ← 0; j ← 0'],
        loop,
        plotLine,
        ['add', `  y ← y + ${slope}`],
        rounding(settings),
      ],
    },
    {
      id: 'multiplicative',
      name: say('Multiplicative', 'Multiplicatif'),
      idea: say(
        'Each y is computed afresh, so no error builds up. The price is a multiplication for each pixel.',
        'Chaque y est recalculé : aucune erreur ne s’accumule, au prix d’une multiplication par pixel.',
      ),
      hasTies: true,
      columns: ['i', 'y', 'j'],
      run: runner(multiplicativeLine),
      program: programs.multiplicativeProgram,
      listing: (settings) => [
        ['start', `${slope} ← Δy / Δx`],
        loop,
        ['multiply', `  y ← i·${slope}`],
        rounding(settings),
        plotLine,
      ],
    },
    {
      id: 'real-error',
      name: say('Bresenham, real error', 'Bresenham, erreur réelle'),
      idea: say(
        '`e` is the gap between the pixel and the true line. When it would pass half a pixel, the next row is nearer.',
        '`e` est l’écart entre le pixel et le segment idéal. S’il va dépasser un demi-pixel, la rangée suivante est plus proche.',
      ),
      hasTies: true,
      columns: ['i', 'j', 'e'],
      run: runner(realErrorLine),
      program: programs.realErrorProgram,
      listing: ({ tie }) => [
        ['start', `${slope} ← Δy / Δx; e ← 0; j ← 0`],
        loop,
        plotLine,
        ['test', `  ${when} e + ${slope} ${tie === 'step' ? '<' : '≤'} ½`],
        ['stay', `    e ← e + ${slope}`],
        otherwise,
        ['step', `    j ← j + 1; e ← e + ${slope} − 1`],
      ],
    },
    {
      id: 'bresenham',
      name: say('Bresenham, integers', 'Bresenham, en entiers'),
      idea: say(
        'The test on the real error, multiplied by 2Δx. Only whole numbers remain, and the sign of `d` picks the next pixel.',
        'Le test sur l’erreur réelle, multiplié par 2Δx. Il ne reste que des entiers, et le signe de `d` désigne le pixel suivant.',
      ),
      hasTies: true,
      columns: ['i', 'j', 'd'],
      run: runner(bresenhamLine),
      program: programs.bresenhamProgram,
      listing: ({ tie }) => [
        ['start', 'p ← 2Δy; m ← 2Δy − 2Δx'],
        ['start', 'd ← 2Δy − Δx; j ← 0'],
        loop,
        plotLine,
        ['test', `  ${when} d ${tie === 'stay' ? '≤' : '<'} 0`],
        ['stay', '    d ← d + p'],
        otherwise,
        ['step', '    j ← j + 1; d ← d + m'],
      ],
    },
    {
      id: 'midpoint',
      name: say('Midpoint', 'Point milieu'),
      idea: say(
        'The sign of `F` tells which side of the line a point is on. It is asked of the point halfway between the two candidates.',
        'Le signe de `F` dit de quel côté de la droite se trouve un point. On l’évalue au milieu des deux candidats.',
      ),
      hasTies: true,
      columns: ['i', 'j', 'F'],
      run: runner(midpointLine),
      program: programs.midpointProgram,
      listing: ({ tie }) => [
        ['start', 'F(x, y) = 2Δx·y − 2Δy·x'],
        ['start', 'j ← 0'],
        loop,
        plotLine,
        ['test', `  ${when} F(i + 1, j + ½) ${tie === 'step' ? '≤' : '<'} 0`],
        ['step', '    j ← j + 1'],
      ],
    },
    {
      id: 'anti-aliased',
      name: say('Anti-aliased', 'Anticrénelé'),
      idea: say(
        'Both candidates are plotted, and the nearer takes more of the colour. The grid shows their shares as percentages.',
        'Les deux candidats sont allumés, et le plus proche reçoit le plus de couleur. La grille donne leurs parts en pourcentage.',
      ),
      columns: ['i', 'y', 'j', 'l'],
      run: runner(smoothLine),
      program: programs.antiAliasedProgram,
      listing: () => [
        ['start', `${slope} ← Δy / Δx`],
        loop,
        ['split', `  y ← i·${slope}`],
        ['split', '  j ← ⌊y⌋; ℓ ← y − j'],
        ['plot', `  ${plot}(i, j, 1 − ℓ)`],
        ['', `  ${when} ℓ > 0`],
        ['plotNext', `    ${plot}(i, j + 1, ℓ)`],
      ],
    },
    {
      id: 'supercover',
      name: say('Supercover', 'Supercouverture'),
      idea: say(
        'Every pixel that the segment touches, as a game needs for a line of sight. `e` tells by which side it leaves a pixel.',
        'Tous les pixels que touche le segment, comme pour une ligne de vue dans un jeu. `e` indique par quel côté il sort du pixel.',
      ),
      columns: ['i', 'j', 'e'],
      run: runner(supercoverLine),
      program: programs.supercoverProgram,
      listing: () => [
        ['start', 'i ← 0; j ← 0; e ← Δy − Δx'],
        ['', say('repeat', 'répéter')],
        ['plot', `  ${plot}(i, j); ${say('stop at B', 's’arrêter en B')}`],
        ['test', say('  by the sign of e', '  selon le signe de e')],
        ['along', '    −  i ← i + 1; e ← e + 2Δy'],
        ['across', '    +  j ← j + 1; e ← e − 2Δx'],
        ['corner', say('    0  plot both candidates,', '    0  allumer les deux candidats,')],
        ['corner', say('       then make both moves', '       puis faire les deux pas')],
      ],
    },
  ];
}
