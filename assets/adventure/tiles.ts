import { Surface } from 'calque';
import { AUTUMN, BLOSSOM, drawn, EARTH, LEAF, RED, SHADOW, STONE, shaded, WATER } from './palette.ts';
import {
  archway,
  belfry,
  bridge,
  crown,
  fence,
  flowers,
  house,
  PLANTS,
  pine,
  SMALL_THINGS,
  standing,
  treeShadow,
  trunk,
} from './scenery.ts';
import { caveFloor, flagstones, grass, path, wallFace, wallTop, water } from './terrain.ts';

const [SIZE, COLUMNS, ROWS] = [16, 16, 22];
const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const SOLID = { properties: [{ name: 'solid', type: 'bool', value: true }] };

const shapes = (boxes: number[][]) => ({
  objectgroup: {
    ...{ type: 'objectgroup', name: '', draworder: 'index', x: 0, y: 0, opacity: 1, visible: true },
    objects: boxes.map(([x, y, width, height], i) => ({ id: i + 1, x, y, width, height })),
  },
});

const describe = (name: string, { width, height }: Surface, size: number) => ({
  ...{ type: 'tileset', version: '1.10', name, image: `${name}.png`, imagewidth: width, imageheight: height },
  ...{ tilewidth: size, tileheight: size, margin: 0, spacing: 0, columns: width / size },
  tilecount: (width * height) / (size * size),
});

/** The two tile sets, and the numbers by which a map names their tiles: for each name, rows of numbers. */
export function drawTiles() {
  const picture = new Surface(COLUMNS * SIZE, ROWS * SIZE);
  const tiles: object[] = [];
  const numbers = new Map<string, number[][]>();
  const taken = new Set<number>();

  /** Puts a picture of whole tiles in the first place where it fits. */
  function put(name: string, art: Surface, settings: (column: number, row: number) => object | false = () => false) {
    const [across, down] = [art.width / SIZE, art.height / SIZE];
    const idsFrom = (first: number) => range(down).map((row) => range(across).map((i) => first + row * COLUMNS + i));
    let first = 0;
    while (
      (first % COLUMNS) + across > COLUMNS ||
      idsFrom(first)
        .flat()
        .some((id) => taken.has(id))
    )
      first++;
    if (first + (down - 1) * COLUMNS >= COLUMNS * ROWS) throw new Error(`The tile set has no room for "${name}".`);
    picture.blit(art, (first % COLUMNS) * SIZE, Math.floor(first / COLUMNS) * SIZE);
    for (const [row, ids] of idsFrom(first).entries()) {
      for (const [column, id] of ids.entries()) {
        taken.add(id);
        if (settings(column, row)) tiles.push({ id, ...settings(column, row) });
      }
    }
    numbers.set(
      name,
      idsFrom(first).map((ids) => ids.map((id) => id + 1)),
    );
    return first;
  }
  const solid = () => SOLID;
  function animate(name: string, frames: Surface[], duration: number, settings = {}) {
    const ids = frames.map((frame, i) => put(i ? `${name}, frame ${i}` : name, frame));
    tiles.push({ id: ids[0], ...settings, animation: ids.map((tileid) => ({ tileid, duration })) });
  }

  for (const corners of range(16)) put(`grass ${corners}`, grass(corners));
  for (const corners of range(16).slice(1)) put(`path ${corners}`, path(corners));
  put(
    'wall shadow',
    drawn(16, 16, (tile) => tile.fillRect(0, 0, 16, 5, SHADOW)),
  );
  for (const i of [1, 2, 3, 4]) {
    for (const corners of [0, 15]) put(`grass ${corners} ${i}`, grass(corners, i));
    put(`path 15 ${i}`, path(15, i));
    put(`flagstones ${i}`, flagstones(i - 1));
  }
  for (const [name, ramp] of Object.entries({ cliff: EARTH, wall: STONE })) {
    for (const open of range(16)) put(`${name} top ${open}`, wallTop(open, name === 'cliff'), solid);
    for (const ends of range(4)) put(`${name} face ${ends}`, wallFace(ramp, ends, 3), solid);
  }
  put('house', house(RED), (_, row) => row > 1 && SOLID);
  put('blue house', house(WATER.with(5, '#d6f4fa')), (_, row) => row > 1 && SOLID);
  put('belfry', belfry(), (_, row) => row > 1 && SOLID);
  put('archway', archway(), (column, row) => (column !== 1 || row === 0) && SOLID);
  put('bridge', bridge(), (_, row) => shapes([[0, row ? 13 : 0, 16, 3]]));
  for (const i of range(6)) put(`cave floor ${i}`, caveFloor(i));
  for (const [name, art] of Object.entries({ ...SMALL_THINGS, fence: fence(), trunk: trunk() })) put(name, art, solid);
  put(
    'thicket',
    shaded(16, 16, (x, y) => ((x * 3 + y * 5) % 16 < 2 ? LEAF[1] : LEAF[0])),
    solid,
  );
  put('undergrowth', standing('..g...g... .gG.g.Gg.g gGf.Gg.fgG GffgGfgGff fGfGffGffG', 0, LEAF[1]), solid);
  for (const [name, art] of Object.entries(PLANTS)) put(name, art);
  for (const petal of 'wlp')
    animate(
      `flowers ${petal}`,
      [0, 1].map((moment) => flowers(petal, moment)),
      600,
    );
  for (const corners of range(16).slice(1)) {
    const quarters = range(4).flatMap((bit) => (corners & (1 << bit) ? [[8 * (bit % 2), 8 * (bit >> 1), 8, 8]] : []));
    for (const variant of range(corners === 15 ? 3 : 1)) {
      const frames = range(4).map((moment) => water(corners, moment, variant));
      animate(
        `water ${corners}${variant ? ` ${variant}` : ''}`,
        frames,
        240,
        corners === 15 ? SOLID : shapes(quarters),
      );
    }
  }

  // These are larger than a cell, so that trees can overlap.
  const crowns = {
    oak: crown(LEAF, 1),
    elm: crown(LEAF, 5),
    cherry: crown(BLOSSOM, 2),
    maple: crown(AUTUMN, 3),
    pine: pine(),
    'tree shadow': treeShadow(),
  };
  const trees = new Surface(144, 96);
  for (const [i, [name, art]] of Object.entries(crowns).entries()) {
    trees.blit(art, 48 * (i % 3), 48 * Math.floor(i / 3));
    numbers.set(name, [[COLUMNS * ROWS + 1 + i]]);
  }
  const sets = [
    { picture, firstgid: 1, json: { ...describe('tiles', picture, SIZE), tiles } },
    {
      picture: trees,
      firstgid: COLUMNS * ROWS + 1,
      json: { ...describe('trees', trees, 48), tileoffset: { x: -16, y: 8 } },
    },
  ];
  return { sets, numbers };
}
