// The lines of a perspective, four pixels at a time. Their twins are in ../brush.ts, and give the same bytes. There, each
// pixel is washed. Here, a texture holds `indices` into a `table` of colours that are already washed. Addresses are in
// bytes, and so are the indices. Places in a texture have 16 bits after the point.
import { fourOverOpaque, over } from '../../pixels/assembly/blend';
import { allOpaque, fadedFour, pastTheEnd } from '../../pixels/assembly/channels';

function colorAt(table: usize, texel: usize): usize {
  return table + <usize>load<u16>(texel);
}

function gather(texels: v128, a: usize, b: usize, c: usize, d: usize): v128 {
  let pixels = v128.load32_zero(colorAt(a, i32x4.extract_lane(texels, 0)));
  pixels = v128.load32_lane(colorAt(b, i32x4.extract_lane(texels, 1)), pixels, 1);
  pixels = v128.load32_lane(colorAt(c, i32x4.extract_lane(texels, 2)), pixels, 2);
  return v128.load32_lane(colorAt(d, i32x4.extract_lane(texels, 3)), pixels, 3);
}

/** Below the first block of pixels, so nothing else uses it. */
const SPARE = 128;

/** Zero for each pixel whose alpha is 0 or 255. */
function softness(pixels: v128): v128 {
  return i32x4.shr_u(i8x16.sub(pixels, i32x4.splat(-1)), 25);
}

function blendFour(to: usize, pixels: v128): void {
  const target = v128.load(to);
  if (!v128.any_true(softness(pixels))) {
    v128.store(to, v128.bitselect(pixels, target, i32x4.shr_s(pixels, 31)));
  } else if (allOpaque(target)) v128.store(to, fourOverOpaque(pixels, target));
  else {
    v128.store(SPARE, pixels);
    for (let i = 0; i < 16; i += 4) {
      const word = load<u32>(SPARE + i);
      store<u32>(to + i, over(word, word >> 24, load<u32>(to + i)));
    }
  }
}

/** For places that are less than twice the size. */
function wrapped(places: v128, size: v128): v128 {
  return i32x4.min_u(places, i32x4.sub(places, size));
}

function firstFour(start: u32, step: u32, size: v128): v128 {
  const steps = i32x4.splat(step);
  const odd = wrapped(i32x4.add(i32x4.splat(start), v128.and(steps, i32x4(0, -1, 0, -1))), size);
  return wrapped(i32x4.add(odd, v128.and(twice(steps, size), i32x4(0, 0, -1, -1))), size);
}

function twice(steps: v128, size: v128): v128 {
  return wrapped(i32x4.shl(steps, 1), size);
}

function texelsAt(us: v128, vs: v128, strides: v128, indices: v128): v128 {
  const pairs = i16x8.shuffle(us, vs, 1, 9, 3, 11, 5, 13, 7, 15);
  return i32x4.add(i32x4.shl(i32x4.dot_i16x8_s(pairs, strides), 1), indices);
}

export function row(
  to: usize,
  count: i32,
  indices: usize,
  width: i32,
  height: i32,
  u: u32,
  v: u32,
  uStep: u32,
  vStep: u32,
  table: usize,
  opaque: bool,
): void {
  const widths = i32x4.splat(width << 16);
  const heights = i32x4.splat(height << 16);
  const strides = i32x4.splat((width << 16) | 1);
  const base = i32x4.splat(<i32>indices);
  const uSteps = twice(twice(i32x4.splat(uStep), widths), widths);
  const vSteps = twice(twice(i32x4.splat(vStep), heights), heights);
  let us = firstFour(u, uStep, widths);
  let vs = firstFour(v, vStep, heights);
  const end = to + (count << 2);
  if (opaque) {
    for (const last = end - 16; to <= last; to += 16) {
      v128.store(to, gather(texelsAt(us, vs, strides, base), table, table, table, table));
      us = wrapped(i32x4.add(us, uSteps), widths);
      vs = wrapped(i32x4.add(vs, vSteps), heights);
    }
  }
  for (; to < end; to += 16) {
    const pixels = gather(texelsAt(us, vs, strides, base), table, table, table, table);
    blendFour(to, v128.andnot(pixels, pastTheEnd(<i32>(end - to))));
    us = wrapped(i32x4.add(us, uSteps), widths);
    vs = wrapped(i32x4.add(vs, vSteps), heights);
  }
}

function least(four: v128): i32 {
  const two = i32x4.min_s(four, i32x4.shuffle(four, four, 2, 3, 0, 1));
  return min(i32x4.extract_lane(two, 0), i32x4.extract_lane(two, 1));
}

function most(four: v128): i32 {
  return -least(i32x4.neg(four));
}

/**
 * Paints groups of four neighbouring columns. A group is seven lists of four numbers: the first row, the row after the
 * last, the address of the texture's column, the stride in that column, the first place in it, the step, and the table.
 */
export function columns(to: usize, stride: i32, groups: usize, count: i32, opaque: bool): void {
  for (; count > 0; count--, groups += 112, to += 16) {
    const tops = v128.load(groups);
    const ends = v128.load(groups, 16);
    const used = i32x4.lt_s(tops, ends);
    if (!v128.any_true(used)) continue;
    const starts = v128.load(groups, 32);
    const strides = v128.load(groups, 48);
    const steps = v128.load(groups, 80);
    const a = load<u32>(groups, 96);
    const b = load<u32>(groups, 100);
    const c = load<u32>(groups, 104);
    const d = load<u32>(groups, 108);
    let row = least(v128.bitselect(tops, i32x4.splat(1 << 16), used));
    const end = most(v128.and(ends, used));
    // From here to `sharedEnd`, all four are opaque.
    const sharedTop = opaque ? most(tops) : -1;
    const sharedEnd = least(ends);
    let vs = i32x4.add(v128.load(groups, 64), i32x4.mul(i32x4.sub(i32x4.splat(row), tops), steps));
    let at = to + row * stride;
    while (row < end) {
      if (row === sharedTop && row < sharedEnd) {
        for (; row < sharedEnd; row++, at += stride) {
          const offsets = i32x4.shl(i32x4.dot_i16x8_s(i32x4.shr_u(vs, 16), strides), 1);
          v128.store(at, gather(i32x4.add(starts, offsets), a, b, c, d));
          vs = i32x4.add(vs, steps);
        }
        continue;
      }
      const rows = i32x4.splat(row);
      const inside = v128.andnot(i32x4.gt_s(ends, rows), i32x4.gt_s(tops, rows));
      const offsets = i32x4.shl(i32x4.dot_i16x8_s(i32x4.shr_u(v128.and(vs, inside), 16), strides), 1);
      const pixels = v128.and(gather(i32x4.add(starts, offsets), a, b, c, d), inside);
      blendFour(at, pixels);
      vs = i32x4.add(vs, steps);
      row++;
      at += stride;
    }
  }
}

/** Stretches a texture over a rectangle. Each of its rows is read once into `line`, however many rows of the screen it fills. */
export function rectangle(
  to: usize,
  stride: i32,
  width: i32,
  height: i32,
  indices: usize,
  texelStride: i32,
  u: i32,
  uStep: i32,
  v: i32,
  vStep: i32,
  table: usize,
  opacity: u32,
  line: usize,
): void {
  const bytes = width << 2;
  const firstUs = i32x4.add(i32x4.splat(u), i32x4.mul(i32x4.splat(uStep), i32x4(0, 1, 2, 3)));
  const uSteps = i32x4.splat(uStep << 2);
  while (height > 0) {
    const texelRow = v >> 16;
    const base = i32x4.splat(<i32>indices + ((texelRow * texelStride) << 1));
    // Outside these, the line is transparent.
    let first = bytes;
    let end = 0;
    let soft = i32x4.splat(0);
    let us = firstUs;
    for (let i = 0; i < bytes; i += 16, us = i32x4.add(us, uSteps)) {
      const beyond = pastTheEnd(bytes - i);
      const texels = i32x4.add(base, i32x4.shl(i32x4.shr_u(v128.andnot(us, beyond), 16), 1));
      let pixels = v128.andnot(gather(texels, table, table, table, table), beyond);
      if (opacity !== 255) pixels = fadedFour(pixels, opacity);
      v128.store(line + i, pixels);
      soft = v128.or(soft, softness(pixels));
      const shows = v128.any_true(i32x4.shr_u(pixels, 24));
      first = min(first, select<i32>(i, bytes, shows));
      end = select<i32>(i + 16, end, shows);
    }
    const isSoft = v128.any_true(soft);
    for (; height > 0 && v >> 16 === texelRow; height--, to += stride, v += vStep) {
      if (isSoft) for (let i = first; i < end; i += 16) blendFour(to + i, v128.load(line + i));
      else {
        for (let i = first; i < end; i += 16) {
          const pixels = v128.load(line + i);
          v128.store(to + i, v128.bitselect(pixels, v128.load(to + i), i32x4.shr_s(pixels, 31)));
        }
      }
    }
  }
}
