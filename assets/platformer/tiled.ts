import { Random, Surface, sin } from 'calque';
import type { Placed, Plan } from './levels.ts';
import { AROUND, SIZE, type TileArt, withoutLoneCorners } from './tiles.ts';

const COLUMNS = 16;
const ROWS = 18;
const HEADER = '<?xml version="1.0" encoding="UTF-8"?>';

/** The picture and the .tsx file of the tiles, and the number by which a map names each. */
export function writeTileset(tiles: TileArt[]) {
  const pictures = tiles.flatMap((tile) => tile.pictures);
  const rows = Math.ceil(pictures.length / COLUMNS);
  const picture = new Surface(COLUMNS * SIZE, rows * SIZE);
  for (const [id, tile] of pictures.entries())
    picture.blit(tile, (id % COLUMNS) * SIZE, Math.floor(id / COLUMNS) * SIZE);
  const idOf = (tile: TileArt) => pictures.indexOf(tile.pictures[0]);
  const describe = (tile: TileArt) => {
    const start = ` <tile id="${idOf(tile)}"${tile.type ? ` type="${tile.type}"` : ''}`;
    if (tile.pictures.length === 1) return tile.type ? [`${start}/>`] : [];
    const frames = tile.pictures.map(
      (_, i) => `   <frame tileid="${idOf(tile) + i}" duration="${tile.type ? 130 : 260}"/>`,
    );
    return [`${start}>`, '  <animation>', ...frames, '  </animation>', ' </tile>'];
  };
  const terrain = tiles.flatMap((tile) => {
    const { neighbors } = tile;
    return neighbors
      ? `   <wangtile tileid="${idOf(tile)}" wangid="${AROUND.map((_, bit) => (neighbors >> bit) & 1)}"/>`
      : [];
  });
  const text = [
    HEADER,
    `<tileset version="1.10" name="woodland" tilewidth="${SIZE}" tileheight="${SIZE}" tilecount="${rows * COLUMNS}" columns="${COLUMNS}">`,
    ` <image source="woodland.png" width="${picture.width}" height="${picture.height}"/>`,
    ...tiles.flatMap(describe),
    ' <wangsets>\n  <wangset name="Ground" type="mixed" tile="-1">',
    '   <wangcolor name="Earth" color="#63b45f" tile="-1" probability="1"/>',
    ...terrain,
    '  </wangset>\n </wangsets>\n</tileset>\n',
  ].join('\n');
  return { picture, text, gids: new Map(tiles.map((tile) => [tile.name, idOf(tile) + 1])) };
}

function properties(values: Record<string, number | string | boolean>, indent: string): string {
  const lines = Object.entries(values).map(([name, value]) => {
    const type =
      typeof value === 'number' ? 'float' : typeof value === 'boolean' ? 'bool' : value[0] === '#' ? 'color' : 'string';
    return ` <property name="${name}" type="${type}" value="${`${value}`.replace('#', '#ff')}"/>`;
  });
  return ['<properties>', ...lines, '</properties>'].map((line) => indent + line).join('\n');
}

/** The names of the tiles in each layer, by row and column. */
function paint(plan: Plan, width: number) {
  const grid = () => Array.from({ length: ROWS }, () => new Array<string>(width).fill(''));
  const [Trees, Plants, Ground, Buried, Water] = [grid(), grid(), grid(), grid(), grid()];
  const random = new Random(plan.name);
  const heightAt = (column: number) => plan.land.find(([end]) => Math.min(column, width - 1) < end)?.[1] ?? 0;
  const covers = (spans: number[][], column: number, row: number) =>
    spans.some(([first, height, length]) => column >= first && column < first + length && row === ROWS - height);
  const isGround = (column: number, row: number) =>
    (heightAt(column) > 0 && row >= ROWS - heightAt(column)) || covers(plan.islands, column, row);
  for (let column = 0; column < width; column++) {
    for (let row = 0; row < ROWS; row++) {
      if (isGround(column, row)) {
        const mask = AROUND.reduce((bits, [dx, dy], bit) => bits | (Number(isGround(column + dx, row + dy)) << bit), 0);
        Ground[row][column] = `ground-${withoutLoneCorners(mask)}-${column % 2}`;
        if (mask === 255 && random.chance(0.16))
          Buried[row][column] = isGround(column, row - 2)
            ? random.pick(['pebbles', 'pebbles', 'pebbles', 'fossil', 'crystals'])
            : 'roots';
      } else if (covers(plan.planks, column, row)) {
        Ground[row][column] = 'plank';
        if (covers(plan.planks, column - 1, row) && covers(plan.planks, column + 1, row)) continue;
        for (let below = row; below < ROWS && !isGround(column, below); below++) Trees[below][column] = 'post';
      } else if (covers(plan.thorns, column, row)) Ground[row][column] = 'thorns';
      else if (isGround(column, row - 1)) Plants[row][column] = 'vines';
      else if (isGround(column, row + 1)) {
        const isShore = row >= ROWS - 5 && !(heightAt(column - 1) && heightAt(column + 1));
        const choices = ['grass', 'grass', 'grass', 'flowers', 'flowers', 'rock', 'toadstools', 'fence', '', ''];
        Plants[row][column] = isShore ? 'reeds' : random.pick(choices);
        const hasRoom = column > 0 && Plants[row][column - 1] && !Trees[row][column - 1] && !Trees[row][column];
        if (hasRoom && random.chance(0.2)) Trees[row].splice(column - 1, 2, 'bush-0-0', 'bush-1-0');
      } else if (heightAt(column) === 0 && row >= ROWS - 2) Water[row][column] = row === ROWS - 2 ? 'waves' : 'water';
    }
  }
  for (const column of plan.trees) {
    const top = ROWS - heightAt(column + 2) - 5;
    for (const beside of [column - 1, column + 4])
      if (Trees[top + 4][beside]?.startsWith('bush')) Trees[top + 4][beside] = '';
    for (let i = 0; i < 20; i++) Trees[top + (i >> 2)][column + (i % 4)] = `tree-${i % 4}-${i >> 2}`;
  }
  return { Trees, Plants, Ground, Buried, Water };
}

/** The .tmx file of a level. */
export function writeMap(plan: Plan, gids: Map<string, number>): string {
  const [width] = plan.land[plan.land.length - 1];
  const gidOf = (tile: string): number => {
    const gid = gids.get(tile);
    if (!gid) throw new Error(`The tile set has no "${tile}".`);
    return gid;
  };
  const layers = Object.entries(paint(plan, width)).map(([name, rows], i) => {
    const data = rows.map((row) => row.map((tile) => (tile ? gidOf(tile) : 0)).join()).join(',\n');
    return ` <layer id="${i + 1}" name="${name}" width="${width}" height="${ROWS}">\n  <data encoding="csv">\n${data}\n</data>\n </layer>`;
  });
  const fireflies = plan.fireflies.flatMap(([column, height, count, rise]) =>
    Array.from(
      { length: count },
      (_, i): Placed => ['firefly', column + i, height + 0.5 + rise * sin((Math.PI * i) / (count - 1 || 1))],
    ),
  );
  const objects = [...plan.things, ...fireflies].map(([type, column, height, values], i) => {
    const isBox = type === 'raft';
    const place = `x="${column * SIZE + (isBox ? 0 : SIZE / 2)}" y="${Math.round((ROWS - height) * SIZE)}"`;
    const inside = [values && properties(values, '   '), !isBox && '   <point/>'].filter(Boolean).join('\n');
    return `  <object id="${i + 1}" type="${type}" ${place}${isBox ? ' width="48" height="8"' : ''}>\n${inside}\n  </object>`;
  });
  const [zenith, sky, horizon, light] = plan.colors;
  return [
    HEADER,
    `<map version="1.10" orientation="orthogonal" renderorder="right-down" width="${width}" height="${ROWS}" tilewidth="${SIZE}" tileheight="${SIZE}" infinite="0" nextlayerid="7" nextobjectid="${objects.length + 1}">`,
    properties({ name: plan.name, night: plan.night, zenith, sky, horizon, light }, ' '),
    ' <tileset firstgid="1" source="woodland.tsx"/>',
    ...layers,
    ' <objectgroup id="6" name="Things">',
    ...objects,
    ' </objectgroup>\n</map>\n',
  ].join('\n');
}
