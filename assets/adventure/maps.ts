import { clamp, Noise, Random } from 'calque';
import type { Room } from './rooms.ts';

const SIZE = 16;
const SOLIDS: Record<string, string> = { o: 'rock', u: 'barrel', n: 'stump', X: 'crystal', V: 'spike', '-': 'fence' };
const PLANTS: Record<string, string> = {
  c: 'cabbage',
  t: 'toadstools',
  '"': 'reeds',
  l: 'lily',
  k: 'bones',
  z: 'puddle',
};
const TREES: Record<string, string> = { T: 'oak', C: 'cherry', M: 'maple', P: 'pine', Q: 'elm' };
/** A building's letter is at its top left, and this many of its rows are in front of the hero. */
const BUILDINGS: Record<string, [string, number]> = { H: ['house', 3], I: ['blue house', 3], Y: ['belfry', 2] };
const OBJECTS: Record<string, string> = {
  '@': 'start',
  E: 'elder',
  h: 'hen',
  b: 'bush',
  s: 'slime',
  v: 'bat',
  K: 'king',
  B: 'block',
  _: 'plate',
  G: 'gate',
  F: 'brazier',
  X: 'glimmer',
};

const text = (name: string, value: string, type = 'string') => ({ name, type, value });

/** Reads a plan. Past its edges, the last letter goes on. */
function lettersOf(plan: string) {
  const rows = plan.trim().split(/\s+/);
  const [width, height] = [rows[0].length, rows.length];
  return { width, height, at: (x: number, y: number) => rows[clamp(y, 0, height - 1)][clamp(x, 0, width - 1)] ?? '.' };
}

/** The tiles of each layer of a room. */
function paint(room: Room, numbers: Map<string, number[][]>) {
  const { width, height, at } = lettersOf(room.things);
  const groundAt = lettersOf(room.ground).at;
  const grid = () => Array.from({ length: height }, () => Array<number>(width).fill(0));
  const layers = {
    Ground: grid(),
    Paths: grid(),
    Water: grid(),
    Plants: grid(),
    Shadows: grid(),
    Walls: grid(),
    Things: grid(),
    Above: grid(),
  };
  const { Ground, Paths, Water, Plants, Shadows, Walls, Things, Above } = layers;
  const [random, noise] = [new Random(room.name), new Noise(3)];
  const wall = room.darkness ? 'wall' : 'cliff';
  const isWall = (x: number, y: number) => '%^APQ'.includes(at(x, y)) || (at(x - 1, y - 1) === 'A' && y > 0);
  const isFace = (x: number, y: number) => isWall(x, y) && !(isWall(x, y + 1) && isWall(x, y + 2));
  const isTop = (x: number, y: number) => isWall(x, y) && !isFace(x, y);

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const stamp = (layer: number[][], name: string, { from = 0, to = 9, down = 0 } = {}) => {
        const rows = numbers.get(name);
        if (!rows) throw new Error(`The tile set has no "${name}".`);
        for (const [row, tiles] of rows.entries())
          if (row >= from && row < to) layer[y + row + down]?.splice(x, tiles.length, ...tiles);
      };
      const bits = (tests: boolean[]) => tests.reduce((sum, isSet, bit) => sum + (Number(isSet) << bit), 0);
      const corners = (test: (x: number, y: number) => boolean) =>
        bits([0, 1, 2, 3].map((i) => test(x + (i % 2), y + (i >> 1))));
      const varied = (name: string) =>
        random.pick(['', ' 1', ' 2', ' 3', ' 4'].map((end) => name + end).filter((each) => numbers.has(each)));
      const plant = (name: string) => {
        stamp(Things, 'trunk');
        stamp(Shadows, 'tree shadow');
        stamp(Above, name, { down: -1 });
      };
      const letter = at(x, y);
      const lush = corners((u, v) => at(u, v) === '#' || at(u - 1, v - 1) === '#' || noise.fractal(u / 4, v / 4) > 0.2);
      stamp(Ground, room.darkness ? `cave floor ${random.integer(0, 5)}` : varied(`grass ${lush}`));
      const [water, path] = ['~', '='].map((kind) => corners((u, v) => groundAt(u, v) === kind));
      if (path) stamp(Paths, varied(`path ${path}`));
      if (groundAt(x, y) === ':') stamp(Paths, `flagstones ${random.integer(1, 4)}`);
      if (letter === '+') stamp(Water, 'bridge');
      else if (water && at(x, y - 1) !== '+') stamp(Water, varied(`water ${water}`));

      if (isTop(x, y))
        stamp(Walls, `${wall} top ${bits([!isTop(x - 1, y), !isTop(x + 1, y), !isTop(x, y - 1), !isTop(x, y + 1)])}`);
      else if (isFace(x, y) && at(x - 1, y - 1) !== 'A') {
        const row = isWall(x, y + 1) ? 0 : 1;
        stamp(Walls, `${wall} face ${bits([!isWall(x - 1, y), !isWall(x + 1, y)])}`, {
          from: row,
          to: row + 1,
          down: -row,
        });
      } else if (!isWall(x, y) && isWall(x, y - 1)) stamp(Shadows, 'wall shadow');

      if (letter === '#') {
        const isDeep = [0, 1, 2, 3, 4, 5, 6, 7, 8].every((i) => at(x + (i % 3) - 1, y + Math.floor(i / 3) - 1) === '#');
        stamp(Walls, isDeep ? 'thicket' : 'undergrowth');
        const tree = random.pick(['oak', 'elm', 'oak', 'elm', 'pine']);
        // A whole tree with open ground just behind it would hide the hero, so only its crown shows there.
        const isLow = at(x, y - 1) !== '#' || at(x, y - 2) !== '#' || y === height - 1;
        if ((x + y) % 2 === 0 && !isLow) plant(tree);
        else if ((x + y) % 2 === 0 && at(x, y - 1) === '#') stamp(Above, tree);
      }
      if (letter === '*' || (letter === '.' && !room.darkness && !Paths[y][x] && !water && random.chance(0.1)))
        stamp(Plants, `flowers ${random.pick([...'wwlp'])}`);
      if (wall === 'cliff' && letter === '^' && isTop(x, y + 1) && random.chance(0.4))
        stamp(Things, random.pick(['undergrowth', 'flowers w', 'flowers l', 'grass 15 1']));
      if (letter === 'A') stamp(Things, 'archway');
      if (letter in SOLIDS) stamp(Things, SOLIDS[letter]);
      if (letter in PLANTS) stamp(Plants, PLANTS[letter]);
      if (letter in TREES) plant(TREES[letter]);
      if (letter in BUILDINGS) {
        const [name, rows] = BUILDINGS[letter];
        stamp(Things, name);
        stamp(Above, name, { to: rows - 1 });
      }
    }
  }
  return layers;
}

/** A point at the feet of each thing. Each door is a rectangle, with a point beside it where the hero comes in. */
function objectsOf(room: Room): object[] {
  const { width, height, at } = lettersOf(room.things);
  const objects: object[] = [];
  const point = (type: string, x: number, y: number, name = '') =>
    objects.push({ name, type, point: true, x: (x + 0.5) * SIZE, y: (y + 1) * SIZE, width: 0, height: 0 });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [type, door] = [OBJECTS[at(x, y)], room.doors[Number(at(x, y))]];
      if (type) point(type, x, type === 'gate' ? y - 1 : y, type === 'start' ? type : '');
      if (at(x, y) === 'Y') point('hook', x + 1, y + 1, 'hook');
      if (!door) continue;
      const inward = x === 0 ? 1 : x === width - 1 ? -1 : 0;
      const box = inward
        ? { x: x * SIZE + (inward < 0 ? 12 : 0), y: (y - 2) * SIZE, width: 4, height: 5 * SIZE }
        : { x: x * SIZE, y: y * SIZE + 2, width: SIZE, height: 6 };
      objects.push({
        name: `to ${door}`,
        type: 'door',
        ...box,
        properties: [text('room', door), text('start', `from ${room.name}`)],
      });
      point('start', x + inward, inward ? y : y === height - 1 ? y - 2 : y + 1, `from ${door}`);
    }
  }
  return objects.map((object, i) => ({ id: i + 1, ...object, rotation: 0, visible: true }));
}

/** A room in Tiled's JSON. Each row of cells has a line. */
export function writeMap(room: Room, numbers: Map<string, number[][]>, tilesets: object[]): string {
  const { width, height } = lettersOf(room.things);
  const painted = Object.entries(paint(room, numbers));
  const objects = objectsOf(room);
  const layers = [
    ...painted.map(([name], i) => ({ type: 'tilelayer', name, width, height, data: `@${i}` })),
    { type: 'objectgroup', name: 'Objects', draworder: 'topdown', objects },
  ].map((layer, i) => ({ id: i + 1, ...layer, x: 0, y: 0, opacity: 1, visible: true }));
  const map = {
    ...{ type: 'map', version: '1.10', orientation: 'orthogonal', renderorder: 'right-down', infinite: false },
    ...{
      width,
      height,
      tilewidth: SIZE,
      tileheight: SIZE,
      nextlayerid: layers.length + 1,
      nextobjectid: objects.length + 1,
    },
    properties: room.darkness ? [text('darkness', room.darkness, 'color')] : undefined,
    layers,
    tilesets,
  };
  const rowsOf = (_: string, index: string): string => `[\n${painted[Number(index)][1].join(',\n')}]`;
  return `${JSON.stringify(map, null, 1).replace(/"@(\d+)"/g, rowsOf)}\n`;
}
