import { type Settings, say } from '../scene.ts';
import type { Program } from './program.ts';

/** Makes a whole function of a loop that is written for the first octant. */
function inEveryOctant({ python, javascript }: Program): Program {
  const mirrors = say('at(i, j) mirrors a pixel back into place.', 'at(i, j) remet un pixel à sa vraie place.');
  return {
    python: `${python.includes('math.') ? 'import math\n' : ''}
def line(x0, y0, x1, y1, plot):
    dx, dy, at = octant(x0, y0, x1, y1) @start${python}

def octant(x0, y0, x1, y1):
    """${mirrors}"""
    w, h = abs(x1 - x0), abs(y1 - y0)
    sx = -1 if x1 < x0 else 1
    sy = -1 if y1 < y0 else 1

    def at(i, j):
        if h > w:
            i, j = j, i
        return x0 + sx * i, y0 + sy * j

    return max(w, h), min(w, h), at`,
    javascript: `
function line(x0, y0, x1, y1, plot) {
  const { dx, dy, at } = octant(x0, y0, x1, y1); @start${javascript}
}

// ${mirrors}
function octant(x0, y0, x1, y1) {
  const w = Math.abs(x1 - x0);
  const h = Math.abs(y1 - y0);
  const sx = x1 < x0 ? -1 : 1;
  const sy = y1 < y0 ? -1 : 1;
  function at(i, j) {
    if (h > w) [i, j] = [j, i];
    return [x0 + sx * i, y0 + sy * j];
  }
  const dx = Math.max(w, h);
  const dy = Math.min(w, h);
  return { dx, dy, at };
}`,
  };
}

/** Python's own `round` sends a tie to the even side, which is neither of the two rules. */
const rounded = ({ tie }: Settings): string => (tie === 'stay' ? 'ceil(y - 0.5)' : 'floor(y + 0.5)');

export function naiveProgram(): Program {
  const vertical = say('no slope', 'pas de pente');
  return {
    python: `
def line(x0, y0, x1, y1, plot):
    if x0 == x1:
        return  # ${vertical}
    a = (y1 - y0) / (x1 - x0) @start
    b = y0 - a * x0 @start
    step = 1 if x1 > x0 else -1
    for x in range(x0, x1 + step, step):
        y = a * x + b @compute
        plot(x, int(y)) @plot`,
    javascript: `
function line(x0, y0, x1, y1, plot) {
  if (x0 === x1) return; // ${vertical}
  const a = (y1 - y0) / (x1 - x0); @start
  const b = y0 - a * x0; @start
  const step = Math.sign(x1 - x0);
  for (let x = x0; x !== x1 + step; x += step) {
    const y = a * x + b; @compute
    plot(x, Math.trunc(y)); @plot
  }
}`,
  };
}

export const incrementalProgram = (settings: Settings): Program =>
  inEveryOctant({
    python: `
    slope = dy / dx if dx else 0 @start
    y, j = 0, 0 @start
    for i in range(dx + 1):
        plot(*at(i, j)) @plot
        y += slope @add
        j = math.${rounded(settings)} @round`,
    javascript: `
  const slope = dx === 0 ? 0 : dy / dx; @start
  let y = 0, j = 0; @start
  for (let i = 0; i <= dx; i++) {
    plot(...at(i, j)); @plot
    y += slope; @add
    j = Math.${rounded(settings)}; @round
  }`,
  });

const dividingLast = (): string => say('Dividing last keeps a tie exact.', 'Diviser en dernier garde ½ exact.');

export const multiplicativeProgram = (settings: Settings): Program =>
  inEveryOctant({
    python: `
    for i in range(dx + 1):
        # ${dividingLast()}
        y = i * dy / dx if dx else 0 @multiply
        j = math.${rounded(settings)} @round
        plot(*at(i, j)) @plot`,
    javascript: `
  for (let i = 0; i <= dx; i++) {
    // ${dividingLast()}
    const y = dx === 0 ? 0 : (i * dy) / dx; @multiply
    const j = Math.${rounded(settings)}; @round
    plot(...at(i, j)); @plot
  }`,
  });

export function realErrorProgram({ tie }: Settings): Program {
  const stays = `e + slope ${tie === 'step' ? '<' : '<='} 0.5`;
  return inEveryOctant({
    python: `
    slope = dy / dx if dx else 0 @start
    e, j = 0, 0 @start
    for i in range(dx + 1):
        plot(*at(i, j)) @plot
        if ${stays}: @test
            e += slope @stay
        else:
            j += 1 @step
            e += slope - 1 @step`,
    javascript: `
  const slope = dx === 0 ? 0 : dy / dx; @start
  let e = 0, j = 0; @start
  for (let i = 0; i <= dx; i++) {
    plot(...at(i, j)); @plot
    if (${stays}) { @test
      e += slope; @stay
    } else {
      j++; @step
      e += slope - 1; @step
    }
  }`,
  });
}

export function bresenhamProgram({ tie }: Settings): Program {
  const stays = `d ${tie === 'stay' ? '<=' : '<'} 0`;
  return inEveryOctant({
    python: `
    p, m = 2 * dy, 2 * dy - 2 * dx @start
    d, j = 2 * dy - dx, 0 @start
    for i in range(dx + 1):
        plot(*at(i, j)) @plot
        if ${stays}: @test
            d += p @stay
        else:
            j += 1 @step
            d += m @step`,
    javascript: `
  const p = 2 * dy, m = 2 * dy - 2 * dx; @start
  let d = 2 * dy - dx, j = 0; @start
  for (let i = 0; i <= dx; i++) {
    plot(...at(i, j)); @plot
    if (${stays}) { @test
      d += p; @stay
    } else {
      j++; @step
      d += m; @step
    }
  }`,
  });
}

export function midpointProgram({ tie }: Settings): Program {
  const steps = `F(i + 1, j + 0.5) ${tie === 'step' ? '<=' : '<'} 0`;
  return inEveryOctant({
    python: `

    def F(x, y):
        return 2 * dx * y - 2 * dy * x

    j = 0 @start
    for i in range(dx + 1):
        plot(*at(i, j)) @plot
        if ${steps}: @test
            j += 1 @step`,
    javascript: `
  const F = (x, y) => 2 * dx * y - 2 * dy * x; @start
  let j = 0; @start
  for (let i = 0; i <= dx; i++) {
    plot(...at(i, j)); @plot
    if (${steps}) { @test
      j++; @step
    }
  }`,
  });
}

export const antiAliasedProgram = (): Program =>
  inEveryOctant({
    python: `
    for i in range(dx + 1):
        y = i * dy / dx if dx else 0 @split
        j = math.floor(y) @split
        share = y - j  # ℓ @split
        plot(*at(i, j), 1 - share) @plot
        if share > 0:
            plot(*at(i, j + 1), share) @plotNext`,
    javascript: `
  for (let i = 0; i <= dx; i++) {
    const y = dx === 0 ? 0 : (i * dy) / dx; @split
    const j = Math.floor(y); @split
    const share = y - j; // ℓ @split
    plot(...at(i, j), 1 - share); @plot
    if (share > 0) plot(...at(i, j + 1), share); @plotNext
  }`,
  });

export const supercoverProgram = (): Program =>
  inEveryOctant({
    python: `
    i, j, e = 0, 0, dy - dx @start
    while True:
        plot(*at(i, j)) @plot
        if (i, j) == (dx, dy):
            break
        if e < 0: @test
            i, e = i + 1, e + 2 * dy @along
        elif e > 0: @test
            j, e = j + 1, e - 2 * dx @across
        else:
            plot(*at(i + 1, j)) @corner
            plot(*at(i, j + 1)) @corner
            i, j = i + 1, j + 1 @corner
            e += 2 * dy - 2 * dx @corner`,
    javascript: `
  let i = 0, j = 0, e = dy - dx; @start
  while (true) {
    plot(...at(i, j)); @plot
    if (i === dx && j === dy) break;
    if (e < 0) { @test
      i++; @along
      e += 2 * dy; @along
    } else if (e > 0) { @test
      j++; @across
      e -= 2 * dx; @across
    } else {
      plot(...at(i + 1, j)); @corner
      plot(...at(i, j + 1)); @corner
      i++; @corner
      j++; @corner
      e += 2 * dy - 2 * dx; @corner
    }
  }`,
  });
