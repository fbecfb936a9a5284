import { describe, expect, it } from 'vitest';
import { BLENDERS } from '../../src/pixels/blend-modes.ts';
import * as kernels from '../../src/pixels/kernels.ts';
import { allocate } from '../../src/pixels/memory.ts';
import { UNIT } from '../../src/pixels/plain/sample.ts';
import { transfer } from '../../src/pixels/transfer.ts';
import { makeWash } from '../../src/pixels/wash.ts';
import { weigh } from '../../src/pixels/weights.ts';
import { over255 } from '../../src/pixels/word.ts';
import { forSeeds } from '../support/pictures.ts';

const STRIDE = 48;
const ROWS = 8;
const word = (random, alpha) => ((alpha << 24) | random.integer(0, 0xffffff)) >>> 0;

/** Stretches of one kind of alpha, long enough to reach each branch that decides several pixels at once. */
function randomWords(random) {
  const words = [];
  while (words.length < STRIDE * ROWS) {
    const flat = word(random, random.integer(0, 255));
    const next = random.pick([
      () => word(random, 255),
      () => word(random, 0),
      () => word(random, random.pick([0, 255])),
      () => word(random, random.integer(0, 255)),
      () => flat,
    ]);
    for (let count = random.pick([3, 20, 70, 400]); count > 0; count--) words.push(next());
  }
  return words.slice(0, STRIDE * ROWS);
}

/** Gives the same job and the same pixels to the SIMD kernel and to its twin. */
function expectTwins(makeJob) {
  forSeeds(400, (random) => {
    const [target, source] = [randomWords(random), randomWords(random)];
    const [width, height] = [random.integer(1, 44), random.integer(1, ROWS)];
    const [at, start] = [random.integer(0, 4), random.integer(0, 4)];
    const upward = random.chance(0.3);
    const job = makeJob(random);
    const [simd, plain] = ['ordinary', 'heap'].map((placement) => {
      const block = (words) => {
        const made = allocate(words.length, placement);
        made.words.set(words);
        expect(made.address > 0).toBe(placement === 'ordinary');
        return made;
      };
      const into = block(target);
      const to = new kernels.Cursor().point(into, at, STRIDE);
      const from = new kernels.Cursor().point(
        block(source),
        start + (upward ? (ROWS - 1) * STRIDE : 0),
        upward ? -STRIDE : STRIDE,
      );
      return `${job({ into, at, to, from, width, height, block })} ${into.words.join()}`;
    });
    expect(simd).toBe(plain);
  });
}

describe('each SIMD kernel gives the bytes of its plain twin', () => {
  it('fill', () => {
    expectTwins((random) => {
      const color = word(random, random.integer(0, 255));
      return ({ into, at, width, height }) => kernels.fill(into, at, STRIDE, width, height, color);
    });
  });

  it('line', () => {
    expectTwins((random) => {
      const threshold = random.pick([7, 200, 2 ** 36]);
      const slope = {
        count: random.integer(1, ROWS),
        error: random.integer(0, threshold - 1),
        rise: random.integer(0, threshold),
        threshold,
      };
      const [at, along, across] = random.pick([
        [0, 1, STRIDE],
        [20, STRIDE, -1],
        [7 * STRIDE, 1, -STRIDE],
      ]);
      return ({ into }) => kernels.line(into, at, along, across, slope, 0xff123456);
    });
  });

  it.each(Object.entries({ copy: kernels.copy, mirror: kernels.mirror }))('%s', (_name, kernel) => {
    expectTwins(() => (job) => kernel(job.to, job.from, job.width, job.height));
  });

  it('blend', () => {
    expectTwins((random) => {
      const opacity = random.pick([255, random.integer(0, 255)]);
      return ({ to, from, width, height }) => kernels.blend(to, from, width, height, opacity);
    });
  });

  it('blendWeighted', () => {
    let weighed = 0;
    expectTwins(() => ({ to, from, width, height }) => {
      const weights = weigh(from, undefined);
      if (weights) weighed++;
      kernels.blendWeighted(to, from, width, height, weights ?? { address: 0 });
    });
    expect(weighed).toBeGreaterThan(50);
  });

  it.each(['add', 'multiply'])('light, for %s', (mode) => {
    expectTwins((random) => {
      const opacity = random.pick([255, random.integer(0, 255)]);
      return ({ to, from, width, height }) => transfer(to, from, width, height, opacity, BLENDERS[mode], undefined);
    });
  });

  it('copyRuns', () => {
    expectTwins((random) => {
      const runs = Array.from({ length: ROWS }, (_, y) => [random.integer(0, 4), y, random.integer(1, 40)]).flat();
      return ({ to, from, block }) => kernels.copyRuns(to, from, block(runs), ROWS);
    });
  });

  it('sample', () => {
    expectTwins((random) => {
      const units = (least, most) => Math.round(random.between(least, most) * UNIT);
      const turn = random.pick([0, 1]);
      const mapping = {
        width: 40,
        height: ROWS,
        u: units(-4, 44),
        v: units(-2, ROWS + 2),
        uPerColumn: units(-2, 2),
        vPerColumn: units(-turn, turn),
        uPerRow: units(-turn, turn),
        vPerRow: units(-1.5, 1.5),
      };
      return ({ into, to, from, width, height }) =>
        kernels.sample(to.point(into, 0, width), width, height, from, mapping);
    });
  });

  it('paintRuns', () => {
    expectTwins((random) => {
      const color = word(random, random.pick([255, random.integer(0, 255)]));
      const run = (_, y) => [
        random.integer(0, 3),
        y,
        random.integer(1, 44),
        random.pick([255, random.integer(0, 255)]),
      ];
      const runs = Array.from({ length: ROWS }, run).flat();
      return ({ into, at, block }) => kernels.paintRuns(into, STRIDE, block(runs), ROWS, color, Math.min(at, 1));
    });
  });

  it('wash', () => {
    expectTwins((random) => {
      const tint = random.pick([0xffffff, random.integer(0, 0xffffff)]);
      const amount = random.pick([0, 1, random.next()]);
      const wash = makeWash(tint, random.pick([1, random.next()]), random.integer(0, 0xffffff), amount);
      return ({ to, from, width, height }) => wash && kernels.wash(to, from, width, height, wash);
    });
  });

  it('alphaRange', () => {
    expectTwins(() => (job) => kernels.alphaRange(job.into, job.at, STRIDE, job.width, job.height));
  });
});

it('divides by 255 with exact rounding', () => {
  const wrong = Array.from({ length: 255 * 255 + 1 }, (_, v) => v).filter((v) => over255(v) !== Math.round(v / 255));
  expect(wrong).toEqual([]);
});
