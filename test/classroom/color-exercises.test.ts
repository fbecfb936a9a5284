import { grey } from '../../src/classroom/exercises/grey.ts';
import { lights } from '../../src/classroom/exercises/lights.ts';
import { linearGradient } from '../../src/classroom/exercises/linear-gradient.ts';
import { mix } from '../../src/classroom/exercises/mix.ts';
import { mixDisk } from '../../src/classroom/exercises/mix-disk.ts';
import { negative } from '../../src/classroom/exercises/negative.ts';
import { ppm } from '../../src/classroom/exercises/ppm.ts';
import { radialGradient } from '../../src/classroom/exercises/radial-gradient.ts';
import { edited } from '../support/edited.ts';
import { checkExercise } from '../support/exercises.ts';

checkExercise(ppm, {
  right: [
    `export const ppm = (w, h, pixels) => ['P3', w, h, 255, ...pixels.flat(2)].join(' ');`,
    edited(ppm.model, "'P3\\n'", "'P3\\r\\n# 2 words\\r\\n'"),
  ],
  starter: 'the width and the height, with a space',
  wrong: [
    [edited(ppm.model, "width + ' ' + height", "height + ' ' + width"), 'width and the height are swapped'],
    [edited(ppm.model, '255\\n', ''), 'maximum value'],
    [edited(ppm.model, "blue + '\\n'", 'blue'), /stuck together|three for each pixel/],
    [edited(ppm.model, "red + ' ' + green + ' ' + blue", 'pixels[y][x]'), 'commas'],
    [edited(ppm.model, '+ blue +', '+ pixels[y][x][3] +'), '`undefined`'],
    [edited(ppm.model, 'return text', 'console.log(text)'), 'with `return`'],
    [edited(ppm.model, 'P3', 'p3'), 'begin with `P3`'],
    [edited(ppm.model, '[red, green, blue]', '[blue, green, red]'), 'red, green, then blue'],
    [edited(ppm.model, 'y < height', 'y < width', 'x < width', 'x < height', '[y][x]', '[x][y]'), 'column by column'],
  ],
});

checkExercise(mix, {
  right: [
    `export const mix = (p, q, a, b) => p.map((c, i) => { const v = c * a + q[i] * b; return v > 255 ? 255 : v < 0 ? 0 : v | 0; });`,
    edited(mix.model, 'Math.round(a * first[i] + b', 'Math.round(a * first[i]) + Math.round(b'),
    `export const mix = (p, q, a, b) => Uint8ClampedArray.from(p, (c, i) => c * a + q[i] * b);`,
  ],
  starter: 'the first colour, unchanged',
  wrong: [
    [edited(mix.model, '255', '254'), 'nothing to round'],
    [edited(mix.model, 'value, 0', 'value, 1'), 'nothing to round'],
    [edited(mix.model, 'Math.round(', '1 + Math.floor('), 'nothing to round'],
    [edited(mix.model, '255', '256'), 'above 255'],
    [edited(mix.model, 'Math.max(value, 0)', 'value'), 'below 0'],
    [edited(mix.model, 'Math.round', ''), 'not a whole number'],
    [edited(mix.model, 'Math.min(Math.max(value, 0), 255)', 'value & 255'), 'wrap round'],
    [edited(mix.model, 'a * first[i] + b', 'b * first[i] + a'), 'weights are swapped'],
    [edited(mix.model, 'a * first[i] + b * second[i]', '(a * first[i] + b * second[i]) / 2'), 'Do not divide'],
    ['export const mix = (first, second, a, b) => a * first + b * second;', 'array of three numbers'],
  ],
});

checkExercise(linearGradient, {
  right: `export function linearGradient(w, h, first, last, plot) {
    const color = [...first];
    for (let x = 0; x < w; x++) {
      for (let y = 0; y < h; y++) plot(x, y, color.map((c) => Math.trunc(c)));
      for (const i of [0, 1, 2]) color[i] += (last[i] - first[i]) / (w - 1);
    }
  }`,
  starter: 'Every column has the first colour',
  wrong: [
    [edited(linearGradient.model, '(width - 1)', 'width'), 'never reaches the last colour'],
    [edited(linearGradient.model, 'width === 1 ? 0 : ', ''), 'divide by zero'],
    [edited(linearGradient.model, '(1 - t) * first[i] + t', 't * first[i] + (1 - t)'), 'back to front'],
    [edited(linearGradient.model, 'x < width', 'x < width - 1'), 'last column is not painted'],
    [edited(linearGradient.model, 'y < height', 'y < 1'), 'Only the first row'],
  ],
});

checkExercise(radialGradient, {
  right: `export function radialGradient(cx, cy, r, inner, outer, plot) {
    for (let x = cx - r; x <= cx + r; x++) for (let y = cy - r; y <= cy + r; y++) {
      const t = Math.hypot(x - cx, y - cy) / (r || 1);
      if (t <= 1) plot(x, y, inner.map((c, i) => Math.floor(c + (outer[i] - c) * t)));
    }
  }`,
  starter: 'whole disk has the inner colour',
  wrong: [
    [edited(radialGradient.model, 'distance / radius', '(distance / radius) ** 2'), 'square of the distance'],
    [edited(radialGradient.model, 'distance / radius', '1 - distance / radius'), 'colours are swapped'],
    [edited(radialGradient.model, 'distance / radius', 'Math.round(distance) / radius'), 'rings'],
    [edited(radialGradient.model, 'distance <= radius', 'distance < radius'), 'exactly one radius away'],
    [edited(radialGradient.model, 'distance <= radius', 'true'), 'outside the disk'],
    [edited(radialGradient.model, 'radius === 0 ? 0 : ', ''), 'divide by zero'],
  ],
});

checkExercise(lights, {
  right: `export function lights(width, height, lamps, plot) {
    const wall = {};
    for (const { x: cx, y: cy, radius, color } of lamps) {
      for (let x = cx - radius; x <= cx + radius; x++) for (let y = cy - radius; y <= cy + radius; y++) {
        const d = Math.sqrt((x - cx) ** 2 + (y - cy) ** 2);
        if (d >= radius) continue;
        const before = wall[[x, y]] ?? [0, 0, 0];
        plot(x, y, (wall[[x, y]] = before.map((c, i) => Math.min(255, c + Math.floor(color[i] * (1 - d / radius))))));
      }
    }
  }`,
  starter: 'stays black',
  wrong: [
    [edited(lights.model, '+= strength', '= strength'), 'Only the last lamp'],
    [edited(lights.model, 'Math.min(channel, 255)', 'channel / (lamps.length || 1)'), 'average'],
    [edited(lights.model, 'Math.min(channel, 255)', 'channel'), 'clamp'],
    [edited(lights.model, 'Math.min(channel, 255)', 'Math.round(channel) % 256'), 'wrap round'],
    [
      edited(lights.model, 'Math.max(0, ', '(', 'Math.min(channel, 255)', 'Math.max(0, Math.min(channel, 255))'),
      'takes light away',
    ],
    [edited(lights.model, 'distance / lamp.radius', '(distance / lamp.radius) ** 2'), 'square of the distance'],
    [
      edited(lights.model, '+= strength * lamp.color[i]', '= Math.max(total[i], strength * lamp.color[i])'),
      'brightest',
    ],
  ],
});

checkExercise(negative, {
  right: `export function negative(w, h, read, plot) {
  for (let n = 0; n < w * h; n++) plot(n % w, Math.floor(n / w), read(n % w, Math.floor(n / w)).map((c) => c ^ 255));
}`,
  starter: 'Only one pixel',
  wrong: [
    [edited(negative.model, '255', '256'), '1 too high'],
    [edited(negative.model, '255 - green, 255 - blue', 'green, blue'), 'Only the red'],
    [edited(negative.model, '255 - red, 255 - green, 255 - blue', 'red, green, blue'), 'No pixel changes'],
    [edited(negative.model, 'read(x, y)', 'read(0, 0)'), 'Every pixel gets'],
    [edited(negative.model, '[red, green, blue]', '[red, blue, green]'), 'Two channels are swapped'],
    [edited(negative.model, 'x = 0', 'x = 1'), 'counted from 0'],
    [edited(negative.model, 'x < width', 'x < height'), 'Only a square'],
  ],
});

checkExercise(grey, {
  right: `export function grey(w, h, read, plot) {
  for (let x = 0; x < w; x++) for (let y = 0; y < h; y++) plot(x, y, Array(3).fill(read(x, y).reduce((a, b) => a + b) / 3));
}`,
  starter: 'keeps its colours',
  wrong: [
    [edited(grey.model, '(red + green + blue) / 3', 'green'), 'one channel alone'],
    [edited(grey.model, '(red + green + blue) / 3', '0.3 * red + 0.59 * green + 0.11 * blue'), 'plain average'],
    [edited(grey.model, '[level, level, level]', 'level'), 'blue or black'],
    [edited(grey.model, '[level, level, level]', '[level, green, blue]'), 'not grey'],
  ],
});

checkExercise(mixDisk, {
  right: `export function mixDisk(cx, cy, r, color, t, read, plot) {
  for (let x = 0; x <= cx + r; x++) for (let y = 0; y <= cy + r; y++) {
    if (Math.hypot(x - cx, y - cy) <= r) plot(x, y, read(x, y).map((c, i) => Math.floor(c + t * (color[i] - c))));
  }
}`,
  starter: 'hides the picture',
  wrong: [
    [
      edited(mixDisk.model, '(1 - opacity) * old[i] + opacity', 'opacity * old[i] + (1 - opacity)'),
      'weights are swapped',
    ],
    [edited(mixDisk.model, '(1 - opacity) * old[i] + ', ''), 'mixed with black'],
    [edited(mixDisk.model, 'read(cx + dx, cy + dy)', 'read(cx, cy)'), 'Read '],
    [edited(mixDisk.model, 'dx * dx + dy * dy <= radius * radius', 'true'), 'outside the disk'],
    [edited(mixDisk.model, '<= radius * radius', '< radius * radius'), 'exactly one radius away'],
  ],
});
