import { say } from '../scene.ts';
import type { Program } from './program.ts';

/** Makes a whole function of what a fill does with each pixel that it takes from the queue. */
function withQueue({ python, javascript }: Program): Program {
  const grid = say('grid[y][x] is the colour of a pixel.', 'grid[y][x] est la couleur d’un pixel.');
  return {
    python: `
from collections import deque

def fill(grid, x, y, color):
    """${grid}"""
    old = grid[y][x]
    if old == color:
        return

    def is_old(x, y):
        return (0 <= y < len(grid)
                and 0 <= x < len(grid[y])
                and grid[y][x] == old)

    queue = deque([(x, y)]) @start
    while queue:
        x, y = queue.popleft() @take
        if not is_old(x, y): @skip
            continue @skip${python}`,
    javascript: `
// ${grid}
function fill(grid, seedX, seedY, color) {
  const old = grid[seedY][seedX];
  if (old === color) return;
  const isOld = (x, y) => grid[y]?.[x] === old;
  const queue = [[seedX, seedY]]; @start
  while (queue.length > 0) {
    const [x, y] = queue.shift(); @take
    if (!isOld(x, y)) continue; @skip${javascript}
  }
}`,
  };
}

export const floodProgram = (): Program =>
  withQueue({
    python: `
        grid[y][x] = color @paint
        queue.extend([(x + 1, y), (x - 1, y), @queue
                      (x, y + 1), (x, y - 1)]) @queue`,
    javascript: `
    grid[y][x] = color; @paint
    queue.push([x + 1, y], [x - 1, y]); @queue
    queue.push([x, y + 1], [x, y - 1]); @queue`,
  });

export const scanProgram = (): Program =>
  withQueue({
    python: `
        left = right = x
        while is_old(left - 1, y):
            left -= 1
        while is_old(right + 1, y):
            right += 1
        for x in range(left, right + 1): @paint
            grid[y][x] = color @paint
        for row in (y - 1, y + 1):
            in_run = False
            for x in range(left, right + 1):
                if is_old(x, row) and not in_run: @queue
                    queue.append((x, row)) @queue
                in_run = is_old(x, row)`,
    javascript: `
    let left = x, right = x;
    while (isOld(left - 1, y)) left--;
    while (isOld(right + 1, y)) right++;
    grid[y].fill(color, left, right + 1); @paint
    for (const row of [y - 1, y + 1]) {
      let inRun = false;
      for (let i = left; i <= right; i++) {
        if (isOld(i, row) && !inRun) { @queue
          queue.push([i, row]); @queue
        }
        inRun = isOld(i, row);
      }
    }`,
  });
