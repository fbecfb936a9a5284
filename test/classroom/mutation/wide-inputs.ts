// Any input that an exercise's statement allows, made without its own cases, whose habits would hide the same gaps.
import type { Random } from '../../../src/math/random.ts';

const several = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, at) => make(at));
const fields = (names: string, make: () => number) =>
  Object.fromEntries(names.split(' ').map((name) => [name, make()]));

export function wideInputs(random: Random) {
  const upTo = (most: number, least = 0) => random.integer(least, most);
  const rgb = () => several(3, () => random.pick([0, 1, 254, 255, upTo(255), upTo(255), upTo(255)]));
  const color = () => random.pick([0, 1, 0xffffff, upTo(0xffffff), upTo(0xffffff)]);
  const size = (most: number, least = 1) => fields('width height', () => upTo(most, least));
  const opaque = ({ width, height }) => ({ width, height, pixels: several(width * height, color) });
  const sprite = (shape) => ({
    ...shape,
    pixels: several(shape.width * shape.height, () => (random.chance(0.3) ? null : color())),
  });
  const ends = () => fields('x0 y0 x1 y1', () => upTo(random.pick([3, 24])));
  const round = (most: number) => {
    const radius = upTo(random.pick([4, most]));
    return { radius, ...fields('cx cy', () => radius + upTo(3)) };
  };
  const picture = ({ width, height }) => ({ width, height, pixels: several(height, () => several(width, rgb)) });

  return {
    ppm: () => picture(size(5)),
    negative: () => picture(size(5)),
    grey: () => picture(size(5)),
    'mix-disk'() {
      const { cx, cy, radius } = round(6);
      const under = picture({ width: cx + radius + upTo(2, 1), height: cy + radius + upTo(2, 1) });
      return { ...under, cx, cy, radius, color: rgb(), opacity: upTo(10) / 10 };
    },
    'straight-lines'() {
      const line = ends();
      return random.pick([
        { ...line, x1: line.x0 },
        { ...line, y1: line.y0 },
      ]);
    },
    rectangles: () => ({ ...fields('left top width height', () => upTo(6)), filled: random.chance(0.5) }),
    disk: () => round(20),
    mix: () => ({ first: rgb(), second: rgb(), ...fields('a b', () => upTo(20, -10) / 10) }),
    'linear-gradient': () => ({ ...size(9), first: rgb(), last: rgb() }),
    'radial-gradient': () => ({ ...round(10), inner: rgb(), outer: rgb() }),
    lights: () => ({
      ...size(8),
      lamps: several(upTo(3), () => ({ x: upTo(8), y: upTo(8), radius: upTo(9, 1), color: rgb() })),
    }),
    line: ends,
    spokes: () => ({ ...round(20), count: random.pick([1, 2, 4, 5, 7, 8, 10, 11, 16]) }),
    bresenham() {
      const [x0, y0, dx] = [upTo(4), upTo(4), upTo(random.pick([3, 30]))];
      return { x0, y0, x1: x0 + dx, y1: y0 + upTo(dx) };
    },
    'bresenham-octants': ends,
    'smooth-line': ends,
    circle: () => round(50),
    'flood-fill'() {
      const { width, height } = size(8);
      const rows = several(height, () => several(width, () => random.pick('....k#*')).join(''));
      return {
        x: upTo(width - 1),
        y: upTo(height - 1),
        color: random.pick([0, 0xf08a24, 0xffffff]),
        width,
        height,
        rows,
      };
    },
    'scan-fill'() {
      const { width, height } = size(8);
      const rows = several(height, () => several(width, () => random.pick('.....k#')).join(''));
      return { x: upTo(width - 1), y: upTo(height - 1), width, height, rows };
    },
    triangle() {
      for (;;) {
        const [x0, y0, x1, y1, x2, y2] = several(6, () => upTo(12));
        // Three points in line make no triangle.
        if ((x1 - x0) * (y2 - y0) !== (y1 - y0) * (x2 - x0)) return { x0, y0, x1, y1, x2, y2 };
      }
    },
    polygon: () => ({ points: several(upTo(7, 3), () => [upTo(14), upTo(14)]) }),
    move() {
      const start = upTo(11);
      return { start, end: upTo(11, start), y: upTo(4, 1) };
    },
    blit: () => ({
      sprite: sprite(size(9)),
      size: [upTo(9, 2), upTo(9, 2)],
      path: several(3, () => [upTo(8, -4), upTo(8, -4)]),
    }),
    erase() {
      const [background, picture] = [opaque(size(12, 9)), sprite(size(4))];
      return {
        background,
        sprite: picture,
        obstacle: fields('x y', () => upTo(5)),
        path: several(3, () => fields('x y', () => upTo(5))),
      };
    },
    bounce() {
      const [room, side] = [size(14, 10), upTo(4, 1)];
      const ball = {
        x: upTo(room.width - side),
        y: upTo(room.height - side),
        ...fields('vx vy', () => upTo(3, -3)),
        size: side,
      };
      return { ball, ...room, sprite: opaque({ width: side, height: side }), steps: 6 };
    },
    'walk-cycle'() {
      const [count, { width, height }] = [upTo(4, 1), size(5)];
      const sheet = { ...sprite({ width: width * count, height }), count, hold: upTo(3, 1) };
      return { sheet, start: upTo(9), row: upTo(6), ticks: upTo(8, 1) };
    },
    'frame-rate': () => ({
      car: { x: upTo(20), speed: upTo(20, -20), last: upTo(9999) },
      sprite: opaque(size(2)),
      lanes: several(3, () => upTo(199, 1)).map((first) => [first, 200 - first]),
    }),
    easing() {
      const t0 = upTo(40) / 8;
      const t1 = t0 + upTo(32, 1) / 8;
      return { t0, t1, ...fields('x0 x1', () => upTo(33)), times: several(4, () => upTo(160) / 16) };
    },
    'onion-skin'() {
      const drawings = several(upTo(8, 1), () => ({ ...sprite(size(4)), ...fields('left top', () => upTo(4)) }));
      return { drawings, count: upTo(6), pages: [upTo(drawings.length - 1)] };
    },
    arm: () => ({
      ...fields('x y', () => upTo(25)),
      ...fields('upper fore', () => upTo(10, 1)),
      poses: [several(2, () => upTo(360, -360))],
    }),
    parallax() {
      const screen = size(8);
      const layer = () => ({ ...sprite({ ...screen, width: upTo(9, 1) }), factor: upTo(12) / 8 });
      return { ...screen, layers: several(upTo(3, 1), layer), cameras: [upTo(60, -60)] };
    },
    haze() {
      const row = () => ({
        width: 28,
        height: 1,
        pixels: several(28, () => rgb().reduce((all, each) => all * 256 + each)),
      });
      return { layers: [row()], depths: [[upTo(20) / 20]] };
    },
    'isometric-order'() {
      const kinds = ['grass', 'stone', 'gold'];
      const all = several(27, (at) => ({
        x: at % 3,
        y: Math.floor(at / 3) % 3,
        z: Math.floor(at / 9),
        kind: random.pick(kinds),
      }));
      return { frames: [random.shuffle(all).slice(0, upTo(12))] };
    },
    scene() {
      const [screen, pose] = [size(9), size(4)];
      const layers = several(upTo(3, 1), () => ({ ...sprite({ ...screen, width: upTo(9, 1) }), depth: 0 }));
      const hazed = { 0: Object.fromEntries(layers.flatMap(({ pixels }) => pixels.map((each) => [each, each]))) };
      const hero = { ...fields('x y speed rate', () => upTo(5)), poses: several(upTo(4, 1), () => sprite(pose)) };
      return { sky: opaque(screen), layers, hero, hazed, times: [upTo(80) / 8] };
    },
    checkerboard: () => ({ size: upTo(12) }),
  };
}
