import { Isometric, Random, rgb, Stage, Surface } from 'calque';
import { expect, test } from 'vitest';

const SIZE = 72;
const iso = new Isometric({ tileWidth: 8, x: 36, y: 30 });
const PIXELS = Array.from({ length: SIZE * SIZE }, (_, at) => [at % SIZE, Math.floor(at / SIZE)]);
const whole = (random, count) => Math.floor(random.next() * count);
const FACES = ['top', 'left', 'right'];

/** Casts a pixel's ray through a box: the height at which it leaves towards the eye, and by which face. */
function cast(x, y, { column, row, z = 0, columns = 1, rows = 1, height }) {
  // The nudge puts a pixel on an edge with what is on its right.
  const [across, down] = [(x + 1e-4 - 36) / 8, (y - 30) / 4];
  const [atColumn, atRow] = [(column - down - across) * 4, (row - down + across) * 4];
  const exits = [z + height, atRow + rows * 4, atColumn + columns * 4];
  const depth = Math.min(...exits);
  return depth > Math.max(z, atRow, atColumn) ? { depth, face: exits.indexOf(depth) } : undefined;
}

function nearest(x, y, boxes) {
  let best: { depth: number; face: number; index: number } | undefined;
  for (const [index, box] of boxes.entries()) {
    const hit = cast(x, y, box);
    if (hit && (!best || hit.depth > best.depth)) best = { ...hit, index };
  }
  return best;
}

const colorOf = (index, face) => rgb(index + 1, face, 0);

function staged(boxes) {
  const stage = new Stage(SIZE, SIZE);
  stage.background.surface.clear('black');
  stage.main.order = iso.order;
  for (const [index, isoBox] of boxes.entries()) {
    const [top, left, right] = [0, 1, 2].map((face) => colorOf(index, face));
    stage.add({ index, isoBox, draw: (screen) => iso.fillBlock(screen, isoBox, { top, left, right }) });
  }
  return stage;
}

const apart = (a, b) => a.column + a.columns <= b.column || a.row + a.rows <= b.row || a.z + a.height <= b.z;

/** Long houses, small walkers and floating things, none inside another. */
function scatter(random) {
  const boxes = [];
  for (let tries = 0; tries < 50; tries++) {
    const [column, row, columns, rows] = [12, 12, 6, 6].map((most, at) => (whole(random, most) + (at >> 1)) / 2);
    const box = { column, row, columns, rows, z: whole(random, 3) * 6, height: 1 + whole(random, 12) };
    if (boxes.every((other) => apart(box, other) || apart(other, box))) boxes.push(box);
  }
  return boxes;
}

/** Whether any order at all is right, going by the rays alone. */
function canBeOrdered(boxes) {
  const hides = boxes.map(() => new Set());
  for (const [x, y] of PIXELS) {
    const hits = boxes.flatMap((box, index) => [{ index, depth: cast(x, y, box)?.depth }]).filter((hit) => hit.depth);
    for (const a of hits) for (const b of hits) if (a.depth > b.depth) hides[a.index].add(b.index);
  }
  const left = new Set(boxes.keys());
  for (const _ of boxes) for (const index of left) if (![...hides[index]].some((b) => left.has(b))) left.delete(index);
  return left.size === 0;
}

test('the picture and the picking agree with a depth buffer', () => {
  let checked = 0;
  for (let seed = 0; seed < 30; seed++) {
    const boxes = scatter(new Random(seed));
    const stage = staged(boxes);
    const screen = stage.render();
    const wrong = PIXELS.filter(([x, y]) => {
      const hit = nearest(x, y, boxes);
      return screen.getPixel(x, y) !== (hit ? colorOf(hit.index, hit.face) : 0);
    });
    if (wrong.length > 0 && !canBeOrdered(boxes)) continue;
    expect(wrong, `seed ${seed}`).toEqual([]);
    checked++;
    for (const [x, y] of PIXELS.filter((_, at) => at % 61 === seed)) {
      const hit = nearest(x, y, boxes);
      expect(iso.pick(x, y, stage.main.entities)?.index).toBe(hit?.index);
      if (hit) expect(iso.faceAt(x, y, boxes[hit.index])).toBe(FACES[hit.face]);
    }
  }
  expect(checked).toBeGreaterThanOrEqual(25);
});

const ordered = (boxes) => iso.order(boxes.map((isoBox, index) => ({ isoBox, index }))).map(({ index }) => index);

test('a walker is behind the far sides of a long house and in front of the near ones', () => {
  const house = { column: 0, row: 0, columns: 6, rows: 1, height: 20 };
  const walker = (column, row) => ({ column, row, columns: 0.4, rows: 0.4, height: 8 });
  expect(ordered([house, walker(5, -0.4)])).toEqual([1, 0]);
  expect(ordered([walker(0, 1), house])).toEqual([1, 0]);
  // Brushing into a wall changes nothing.
  expect(ordered([house, walker(5, -0.3)])).toEqual([1, 0]);
  expect(ordered([walker(0, 0.9), house])).toEqual([1, 0]);
  expect(ordered([{ ...walker(0, 0), z: 20 }, house])).toEqual([1, 0]);
});

test('three boxes that hide each other in a ring lose only the smallest overlap', () => {
  const ring = [
    { column: 0, row: 1, columns: 3, height: 4 },
    { column: 0, row: 0, z: 4, rows: 3, height: 4 },
    { column: 1, row: 0, height: 5 },
  ];
  expect(canBeOrdered(ring)).toBe(false);
  // The post barely reaches the upper beam, so that is the pair to get wrong, whichever came first.
  for (const turn of [0, 1, 2]) {
    const turned = ring.map((_, index) => ring[(index + turn) % 3]);
    expect(ordered(turned).map((index) => (index + turn) % 3)).toEqual([2, 0, 1]);
  }
});

test('equals keep the order added as they move, flat things lie under walkers, and the boxless come last', () => {
  for (let step = 0; step < 100; step++) {
    const walker = (column) => ({ column, row: 0, columns: 0.3, rows: 0.3, height: 9 });
    expect(ordered([walker(step * 0.1), walker(step / 10), walker((step * 0.3) / 3)])).toEqual([0, 1, 2]);
  }
  const [road, lawn] = [
    { column: 0, row: 0, height: 0 },
    { column: 0, row: 0, columns: 4, rows: 4, height: 0 },
  ];
  expect(ordered([undefined, { ...road, height: 5 }, lawn, road])).toEqual([2, 3, 1, 0]);
});

test('a crowd in one place, a tall pile and a huge slab are each drawn once', () => {
  const random = new Random(1);
  const crowd = Array.from({ length: 200 }, () => ({ column: random.next(), row: random.next(), height: 9 }));
  const slab = { column: -1e9, row: -1e9, columns: 2e9, rows: 2e9, z: -4, height: 4 };
  const order = ordered([...crowd, slab]);
  expect([order[0], new Set(order).size, order.length]).toEqual([200, 201, 201]);
  const pile = Array.from({ length: 20000 }, (_, index) => ({ column: 0, row: 0, z: -8 * index, height: 8 }));
  expect(ordered(pile).every((index, at) => index === 19999 - at)).toBe(true);
});

test.each([
  [8, 4],
  [10, 6],
  [14, 14],
])('tiles of %i × %i cover each pixel once, and cellAt names the one that did', (tileWidth, tileHeight) => {
  const grid = new Isometric({ tileWidth, tileHeight, x: 30, y: 41 });
  const [sum, names] = [new Surface(SIZE, SIZE), new Surface(SIZE, SIZE)];
  sum.clear('black');
  for (let at = 0; at < 1600; at++) {
    const [column, row] = [(at % 40) - 20, Math.floor(at / 40) - 20];
    grid.fillTile(sum, column, row, '#ffffff80', 3);
    grid.fillTile(names, column, row, rgb(column + 20, row + 20, 0), 3);
  }
  const wrong = PIXELS.filter(([x, y]) => {
    const { column, row } = grid.cellAt(x, y, 3);
    return sum.getPixel(x, y) !== 0x808080 || names.getPixel(x, y) !== rgb(column + 20, row + 20, 0);
  });
  expect(wrong).toEqual([]);
});

test('a translucent block has no seams, and keeps its shape as it moves', () => {
  const areas = new Set();
  for (let step = 0; step < 12; step++) {
    const surface = new Surface(SIZE, SIZE);
    iso.fillBlock(surface, { column: step / 7, row: 0.3, columns: 1.3, rows: 0.7, height: 9 }, '#ffffff80');
    const alphas = surface.bytes.filter((byte, at) => at % 4 === 3 && byte > 0);
    expect(new Set(alphas)).toEqual(new Set([128]));
    areas.add(alphas.length);
  }
  expect(areas.size).toBe(1);
});

test('pickCell finds the nearest column of a height map with holes', () => {
  const random = new Random(2);
  const cell = () => (whole(random, 8) ? whole(random, 25) : undefined);
  const heights = Array.from({ length: 7 }, () => Array.from({ length: 6 }, cell));
  const boxes = heights
    .flatMap((line, row) => line.map((height, column) => ({ column, row, height })))
    .filter(({ height }) => height !== undefined);
  const solids = boxes.map((box) => ({ ...box, height: box.height + 1e-9 }));
  const name = (found) => found && `${found.column},${found.row}`;
  const wrong = PIXELS.filter(
    ([x, y]) => name(iso.pickCell(x, y, heights)) !== name(boxes[nearest(x, y, solids)?.index]),
  );
  expect(wrong).toEqual([]);
});

test('toGrid undoes toWorld, and bad input is named', () => {
  expect(iso.toWorld(2.5, -1, 7)).toEqual({ x: 50, y: 26 });
  expect(iso.toGrid(50, 26, 7)).toEqual({ column: 2.5, row: -1 });
  expect(() => new Isometric({ tileWidth: 15 })).toThrow('new Isometric: tileWidth must be an even number');
  expect(() => ordered([{ column: 0, row: 0 }])).toThrow('isoBox.height must be a finite number, not undefined');
  expect(() => iso.cellAt(Number.NaN, 0)).toThrow('cellAt: x');
  expect(() => iso.pick(0, 0, {})).toThrow('pick: things');
});
