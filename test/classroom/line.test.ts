import checkerboard from '../../examples/exercises/checkerboard.ts';
import { line } from '../../src/classroom/exercises/line.ts';
import { checkExercise } from '../support/exercises.ts';

const answer = (body: string) => `export function line(x0: number, y0: number, x1: number, y1: number, plot) {
  const dx = x1 - x0, dy = y1 - y0, n = Math.max(Math.abs(dx), Math.abs(dy));
  ${body}
}`;

const bresenham = (above: string, below: string) =>
  answer(`const a = Math.abs(dx), b = -Math.abs(dy);
  for (let error = a + b; ; ) {
    plot(x0, y0);
    if (x0 === x1 && y0 === y1) return;
    const twice = 2 * error;
    if (twice ${above} b) { error += b; x0 += Math.sign(dx); }
    if (twice ${below} a) { error += a; y0 += Math.sign(dy); }
  }`);

const stepping = (loop: string, round = 'Math.round', steps = '(n || 1)') =>
  answer(`for (${loop}) plot(${round}(x0 + dx * i / ${steps}), ${round}(y0 + dy * i / ${steps}));`);

checkExercise(line, {
  right: [
    bresenham('>=', '<='),
    bresenham('>', '<'),
    stepping('let i = n; i >= 0; i--', '((v) => Math.ceil(v - 0.5))'),
    // Error builds up here, so that ties fall now one way and now the other.
    answer('for (let i = 0; i <= n; i++, x0 += dx / n, y0 += dy / n) plot(Math.round(x0), Math.round(y0));'),
  ],
  starter: 'between the two ends',
  wrong: [
    [stepping('let i = 0; i < n; i++'), 'last pixel is missing'],
    [stepping('let i = 1; i <= n; i++'), 'first pixel is missing'],
    [stepping('let i = 0; i <= n; i++', 'Math.floor'), 'not the nearest'],
    [stepping('let i = 0; i <= n; i++', ''), 'whole numbers'],
    [stepping('let i = 0; i <= n; i++', 'Math.round', 'n'), 'divide by zero'],
    [stepping('let i = 0; i <= n; i += 0.5'), 'too many pixels'],
    [
      answer(
        'for (let x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) plot(x, Math.round(y0 + dy * (x - x0) / (dx || 1)));',
      ),
      'steep lines only',
    ],
    [answer('for (let x = x0; x <= x1; x++) plot(x, Math.round(y0 + dy * (x - x0) / dx));'), 'steep lines have gaps'],
    [stepping('let i = 0; i <= Math.max(dx, dy); i++'), 'left or up'],
    // Both pixels of a tie are one too many.
    [
      answer(`for (let i = 0; i <= n; i++) for (const round of [Math.round, (v) => Math.ceil(v - 0.5)])
        plot(round(x0 + dx * i / (n || 1)), round(y0 + dy * i / (n || 1)));`),
      'too many pixels',
    ],
  ],
});

checkExercise(checkerboard, {
  right: `export const checkerboard = (size, plot) => {
    for (let y = 0; y < size; y++) for (let x = y % 2; x < size; x += 2) plot(x, y);
  };`,
  starter: 'missing: 1',
  wrong: [
    [checkerboard.model.replace('=== 0', '=== 1'), 'top left pixel'],
    [checkerboard.model.replace('x < size', 'x <= size'), 'extra: 1'],
  ],
});
