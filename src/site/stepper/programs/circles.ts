import { say } from '../scene.ts';
import type { Program } from './program.ts';

/** Makes a whole function of a loop that walks one octant. */
function mirrored({ python, javascript }: Program): Program {
  const once = say('Plots each mirror image once.', 'Allume chaque symétrique une fois.');
  return {
    python: `
def circle(cx, cy, r, plot):${python}

def plot_eight(cx, cy, a, b, plot):
    """${once}"""
    for u, v in {(a, b), (b, a)}:
        for x in {cx + u, cx - u}:
            for y in {cy + v, cy - v}:
                plot(x, y)`,
    javascript: `
function circle(cx, cy, r, plot) {${javascript}
}

// ${once}
function plotEight(cx, cy, a, b, plot) {
  plotFour(cx, cy, a, b, plot);
  if (a !== b) plotFour(cx, cy, b, a, plot);
}

function plotFour(cx, cy, u, v, plot) {
  for (const x of new Set([cx + u, cx - u])) {
    for (const y of new Set([cy + v, cy - v])) {
      plot(x, y);
    }
  }
}`,
  };
}

export const bresenhamProgram = (): Program =>
  mirrored({
    python: `
    i, j, d = 0, r, 3 - 2 * r @start
    while i <= j:
        plot_eight(cx, cy, i, j, plot) @plot
        if d < 0: @test
            d += 4 * i + 6 @stay
            i += 1 @stay
        else:
            d += 4 * (i - j) + 10 @step
            i, j = i + 1, j - 1 @step`,
    javascript: `
  let i = 0, j = r, d = 3 - 2 * r; @start
  while (i <= j) {
    plotEight(cx, cy, i, j, plot); @plot
    if (d < 0) { @test
      d += 4 * i + 6; @stay
      i++; @stay
    } else {
      d += 4 * (i - j) + 10; @step
      i++; @step
      j--; @step
    }
  }`,
  });

export const nearestProgram = (): Program =>
  mirrored({
    python: `
    def miss(x, y):
        return abs(x * x + y * y - r * r)

    x, y = r, 0 @start
    while y <= x:
        plot_eight(cx, cy, x, y, plot) @plot
        a = miss(x, y + 1) @test
        b = miss(x - 1, y + 1) @test
        if a < b: @test
            y += 1 @stay
        else:
            x, y = x - 1, y + 1 @step`,
    javascript: `
  const miss = (x, y) =>
    Math.abs(x * x + y * y - r * r);
  let x = r, y = 0; @start
  while (y <= x) {
    plotEight(cx, cy, x, y, plot); @plot
    const a = miss(x, y + 1); @test
    const b = miss(x - 1, y + 1); @test
    if (a < b) { @test
      y++; @stay
    } else {
      x--; @step
      y++; @step
    }
  }`,
  });

export function twoErrorProgram(diagonal: boolean): Program {
  const goesOn = diagonal ? 'y >= x' : 'y > x';
  return mirrored({
    python: `
    x, y = 0, r @start
    while ${goesOn}:
        plot_eight(cx, cy, x, y, plot) @plot
        dh = (x + 1) ** 2 + y**2 - r**2 @test
        db = dh - 2 * y + 1 @test
        if dh + db > 0: @test
            x, y = x + 1, y - 1 @step
        else:
            x += 1 @stay`,
    javascript: `
  let x = 0, y = r; @start
  while (${goesOn}) {
    plotEight(cx, cy, x, y, plot); @plot
    const dh = (x + 1) ** 2 + y ** 2 - r ** 2; @test
    const db = dh - 2 * y + 1; @test
    if (dh + db > 0) { @test
      x++; @step
      y--; @step
    } else {
      x++; @stay
    }
  }`,
  });
}
