import { Surface } from 'calque';
import { expect, test } from 'vitest';
import { HEIGHT, paintSheets, stack, throughHaze, WIDTH } from '../../src/site/lessons/layers/sheets.ts';

test('with no haze, each ridge still shows against the one behind it', () => {
  const sheets = throughHaze(paintSheets(), 0);
  const [behind, both] = [new Surface(WIDTH, HEIGHT), new Surface(WIDTH, HEIGHT)];
  for (let count = 2; count <= sheets.length; count++) {
    stack(behind, sheets.slice(0, count - 1), () => 0, 0);
    stack(both, sheets.slice(0, count), () => 0, 0);
    const [before, after] = [behind.words, both.words];
    const columns = new Set();
    for (let at = 0; at < after.length; at++) if (after[at] !== before[at]) columns.add(at % WIDTH);
    expect(columns.size, sheets[count - 1].name).toBeGreaterThan(0.95 * WIDTH);
  }
});
