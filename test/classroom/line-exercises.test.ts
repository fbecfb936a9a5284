import { bresenham } from '../../src/classroom/exercises/bresenham.ts';
import { bresenhamOctants } from '../../src/classroom/exercises/bresenham-octants.ts';
import { circle } from '../../src/classroom/exercises/circle.ts';
import { smoothLine } from '../../src/classroom/exercises/smooth-line.ts';
import { spokes } from '../../src/classroom/exercises/spokes.ts';
import { straightLines } from '../../src/classroom/exercises/straight-lines.ts';
import { edited } from '../support/edited.ts';
import { checkExercise } from '../support/exercises.ts';

checkExercise(straightLines, {
  right: `export function straightLine(x, y, x1, y1, plot) {
    for (plot(x, y); x !== x1 || y !== y1; plot(x, y)) { x += Math.sign(x1 - x); y += Math.sign(y1 - y); }
  }`,
  starter: 'Only the first pixel',
  wrong: [
    [edited(straightLines.model, '<=', '<'), 'last pixel is missing'],
    [edited(straightLines.model, 'plot(x, y0)', 'plot(y0, x)', 'plot(x0, y)', 'plot(y, x0)'), 'x and y are swapped'],
    [edited(straightLines.model, 'Math.min(x0, x1)', 'x0', 'Math.max(x0, x1)', 'x1'), 'go left or up'],
    [edited(straightLines.model, 'y0 === y1', 'true'), 'not a vertical one'],
  ],
});

checkExercise(spokes, {
  right: `export function spokes(cx, cy, r, count, line) {
    for (let degrees = 0; degrees < 360; degrees += 360 / count) {
      const a = (degrees / 180) * Math.PI;
      line(cx + Math.round(r * Math.cos(a)), cy - Math.round(r * Math.sin(a)), cx, cy);
    }
  }`,
  starter: 'Only the first spoke',
  wrong: [
    [edited(spokes.model, '2 * Math.PI', '360'), 'in degrees'],
    [edited(spokes.model, '2 * Math.PI', 'Math.PI'), 'half a turn'],
    [edited(spokes.model, 'cos', 'COS', 'sin', 'cos', 'COS', 'sin'), 'sine and the cosine are swapped'],
    [edited(spokes.model, 'cx + ', '', 'cy + ', ''), 'round (0, 0)'],
    [edited(spokes.model, 'k = 0', 'k = 1'), 'One spoke is missing'],
    [edited(spokes.model, 'radius * Math.cos(angle)', 'Math.trunc(radius * Math.cos(angle))'), 'one pixel off'],
    [edited(spokes.model, 'Math.cos(angle)', 'Math.cos()'), 'NaN'],
  ],
});

checkExercise(bresenham, {
  right: ['>', '>='].map(
    (test) => `export function bresenham(x, y, x1, y1, plot) {
      const p = 2 * (y1 - y), m = p - 2 * (x1 - x), all = [];
      for (let d = p - (x1 - x); x <= x1; x++) {
        plot(x, y);
        all.push(d);
        if (d ${test} 0) { y++; d += m; } else d += p;
      }
      return all;
    }`,
  ),
  starter: 'y never changes',
  wrong: [
    [edited(bresenham.model, 'x <= x1', 'x < x1'), 'last pixel is missing'],
    [edited(bresenham.model, 'plot(x0, y0);', ''), 'first pixel is missing'],
    [
      edited(bresenham.model, 'let d = 2 * dy - dx', 'let d = 0'),
      'must be 2·dy − dx, which is -1 here, and yours is 0',
    ],
    [edited(bresenham.model, '2 * dy - 2 * dx', '-2 * dx'), 'After d = 3, y goes up by 1'],
    [
      edited(bresenham.model, 'd = 2 * dy - dx', 'd = dx - 2 * dy', 'd < 0', 'd > 0', 'd +=', 'd -='),
      'opposite sign: your list starts with 1, -3, 3, and should start with -1, 3, -3',
    ],
    [
      edited(bresenham.model, 'decisions.push(d);', '', 'plot(x, y);', 'plot(x, y); decisions.push(d);'),
      'Record d before',
    ],
    [edited(bresenham.model, 'return decisions;', ''), 'No value of d'],
    [edited(bresenham.model, 'return decisions', 'return decisions.slice(0, -1)'), 'so 5 here. Your list has 4'],
    [
      edited(bresenham.model, 'plot(x, y);', '', 'decisions.push(d);', 'decisions.push(d); plot(x, y);'),
      'not the pixels',
    ],
  ],
});

checkExercise(smoothLine, {
  right: `export function smoothLine(x0, y0, x1, y1, plot) {
    if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) return smoothLine(y0, x0, y1, x1, (x, y, c) => plot(y, x, c));
    if (x0 > x1) return smoothLine(x1, y1, x0, y0, plot);
    for (let x = x0, y = y0; x <= x1; x++, y += (y1 - y0) / (x1 - x0)) {
      for (const row of [Math.floor(y), Math.ceil(y)]) plot(x, row, 1 - Math.abs(y - row));
    }
  }`,
  starter: 'still jagged',
  wrong: [
    [
      edited(smoothLine.model, 'row, 1 - (y - row)', 'row, y - row', '1, y - row', '1, 1 - y + row'),
      'shares are swapped',
    ],
    [edited(smoothLine.model, 'plot(x, row + 1, y - row);', ''), 'one pixel of each pair'],
    [edited(smoothLine.model, 'Math.abs(dx) >= Math.abs(dy)', 'dx !== 0'), 'not steep lines'],
    [edited(smoothLine.model, 'x <= Math', 'x < Math'), 'last pixel is missing'],
    [edited(smoothLine.model, 'Math.min(x0, x1)', 'x0'), 'go left or up'],
    [edited(smoothLine.model, 'dx === 0 && dy === 0', 'false'), 'divide by zero'],
  ],
});

const EIGHT =
  'const eight = (i, j) => { for (const s of [1, -1]) for (const t of [1, -1]) { plot(cx + s * i, cy + t * j); plot(cx + s * j, cy + t * i); } };';
const circleBy = (body: string) => `export function circle(cx, cy, r, plot) { ${EIGHT} ${body} }`;
const bySquareRoot = circleBy('for (let i = 0, j; i <= (j = Math.round(Math.sqrt(r * r - i * i))); i++) eight(i, j);');

checkExercise(circle, {
  right: [
    bySquareRoot,
    circleBy(
      'for (let i = 0, j = r, d = 1 - r; i <= j; i++) { eight(i, j); d += d < 0 ? 2 * i + 3 : 2 * (i - j--) + 5; }',
    ),
    circleBy(`const error = (x, y) => Math.abs(x * x + y * y - r * r);
      for (let x = r, y = 0; y <= x; y++) { eight(x, y); if (error(x - 1, y + 1) < error(x, y + 1)) x--; }`),
  ],
  starter: 'Only the first pixel',
  wrong: [
    [edited(circle.model, 'i <= j', 'i < j'), 'diagonals are missing'],
    [edited(circle.model, '+ 10', '+ 11'), 'j goes down too early'],
    [
      edited(circle.model, 'j -= 1;', '', 'd += 4 * (i', 'j -= 1; d += 4 * (i'),
      /with the new j.*With radius \d+, at i = \d/,
    ],
    [edited(circle.model, 'i += 1;', '', 'if (d < 0)', 'i += 1; if (d < 0)'), 'with the new i'],
    [edited(circle.model, '+ 10', '+ 9'), /too late.*j should be \d+, and yours is \d+/],
    [edited(circle.model, ', [j, i]', ''), 'octants are missing'],
    [edited(circle.model, 'cx + ', '', 'cx - ', '-', 'cy + ', '', 'cy - ', '-'), 'centred on (0, 0)'],
    [edited(circle.model, '3 - 2 * radius', '0'), 'not the nearest'],
    [edited(bySquareRoot, 'Math.round', 'Math.floor'), 'too early, so some pixels are not the nearest'],
    [edited(bySquareRoot, 'eight(i, j);', 'for (let k = 0; k <= j; k++) eight(i, k);'), 'inside is filled'],
  ],
});

checkExercise(bresenhamOctants, {
  right: `export function bresenhamOctants(x0, y0, x1, y1, plot) {
  if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) return bresenhamOctants(y0, x0, y1, x1, (y, x) => plot(x, y));
  if (x1 < x0) return bresenhamOctants(x1, y1, x0, y0, plot);
  const [dx, dy, list] = [x1 - x0, Math.abs(y1 - y0), []];
  for (let x = x0, y = y0, d = 2 * dy - dx; x <= x1; x++, d += 2 * dy) {
    plot(x, y);
    list.push(d);
    if (d > 0) y += Math.sign(y1 - y0), d -= 2 * dx;
  }
  return list;
}`,
  starter: 'go up fail',
  wrong: [
    [edited(bresenhamOctants.model, 'Math.sign(x1 - x0)', '1'), 'go left fail'],
    [edited(bresenhamOctants.model, 'width > height', 'true'), 'not steep lines'],
    [edited(bresenhamOctants.model, 'plot(x, y)', 'width < height ? plot(y, x) : plot(x, y)'), 'swap them back'],
    [edited(bresenhamOctants.model, 'push(d)', 'push(-d)'), 'gives `[-1, 3, -3, 1, -5]`'],
    [edited(bresenhamOctants.model, 'd = 2 * short - long', 'd = 0'), 'Check d first'],
  ],
});
