import { outlined, Surface, spriteFromText } from 'calque';

export const TILE = 16;
const COLUMNS = 8;

export const INK = {
  k: '#2b1b30',
  w: '#ffffff',
  W: '#d9ecf7',
  r: '#e8453c',
  R: '#a62639',
  p: '#ff9d8a',
  s: '#ffdcb5',
  o: '#f58a2a',
  O: '#c4561d',
  y: '#ffc53d',
  Y: '#fff08a',
  l: '#a8e061',
  g: '#62bd4f',
  G: '#3a9447',
  f: '#25683f',
  b: '#3f97ec',
  B: '#2857b8',
  c: '#8fdcf7',
  t: '#dca877',
  d: '#ad7347',
  D: '#74452c',
  m: '#d45fc4',
  a: '#b4bac8',
  A: '#7c8096',
};

/** Each clip's frames, and how long one frame lasts. */
export type Clips = Record<string, { milliseconds: number; frames: Surface[] }>;

export const typed = (rows: string): Surface => spriteFromText(rows.trim().split(/\s+/), INK);

export function drawn(width: number, height: number, draw: (picture: Surface) => void): Surface {
  const picture = new Surface(width, height);
  draw(picture);
  return picture;
}

/** As `drawn`, with a dark line round the result. */
export const inked = (width: number, height: number, draw: (picture: Surface) => void, ink = INK.k): Surface =>
  drawn(width, height, (picture) => picture.blit(outlined(drawn(width, height, draw), ink), -1, -1));

export const still = (picture: Surface): Clips => ({ '': { milliseconds: 100, frames: [picture] } });

interface TileSettings {
  type?: string;
  marks?: ('solid' | 'oneWay')[];
  /** How long each tile of the picture shows, if together they are an animation. */
  milliseconds?: number;
}

/** A tile set of eight columns, as Tiled describes it. */
export class TileSheet {
  readonly picture: Surface;
  readonly #tiles: object[] = [];

  constructor(rows: number) {
    this.picture = new Surface(COLUMNS * TILE, rows * TILE);
  }

  /** Puts a picture of one or more tiles at a tile's id, and returns their numbers in a map, row by row. */
  put(id: number, picture: Surface, { type, marks = [], milliseconds }: TileSettings = {}): number[][] {
    this.picture.blit(picture, (id % COLUMNS) * TILE, Math.floor(id / COLUMNS) * TILE);
    const ids = Array.from({ length: picture.height / TILE }, (_, row) =>
      Array.from({ length: picture.width / TILE }, (_, column) => id + row * COLUMNS + column),
    );
    const properties = marks.length > 0 ? marks.map((name) => ({ name, type: 'bool', value: true })) : undefined;
    const animation = milliseconds && ids.flat().map((tileid) => ({ tileid, duration: milliseconds }));
    if (type || properties || animation)
      this.#tiles.push(...ids.flat().map((id) => ({ id, type, properties, animation })));
    return ids.map((row) => row.map((each) => each + 1));
  }

  toJSON(): object {
    const { width, height } = this.picture;
    return {
      ...{ firstgid: 1, name: 'tiles', image: 'tiles.aseprite', imagewidth: width, imageheight: height },
      ...{ tilewidth: TILE, tileheight: TILE, margin: 0, spacing: 0, columns: COLUMNS },
      tilecount: (COLUMNS * height) / TILE,
      tiles: this.#tiles,
    };
  }
}

export class TileLayer {
  readonly cells: number[][];
  readonly settings: object;

  constructor(width: number, height: number, settings: { name: string; [field: string]: unknown }) {
    this.cells = Array.from({ length: height }, () => Array(width).fill(0));
    this.settings = settings;
  }

  stamp(column: number, row: number, tiles: number[][]): void {
    for (const [down, line] of tiles.entries()) {
      const cells = this.cells[row + down] ?? [];
      for (const [across, tile] of line.entries()) if (column + across < cells.length) cells[column + across] = tile;
    }
  }
}

/** A map in Tiled's JSON, with one point called `start`. Each row of cells has a line. */
export function writeMap(sheet: TileSheet, tileLayers: TileLayer[], start: { x: number; y: number }): string {
  const [width, height] = [tileLayers[0].cells[0].length, tileLayers[0].cells.length];
  const point = {
    id: 1,
    name: 'start',
    type: '',
    point: true,
    ...start,
    width: 0,
    height: 0,
    rotation: 0,
    visible: true,
  };
  const layers = [
    ...tileLayers.map(({ settings }, index) => ({ type: 'tilelayer', ...settings, width, height, data: `@${index}` })),
    { type: 'objectgroup', name: 'Objects', draworder: 'topdown', objects: [point] },
  ].map((layer, index) => ({ id: index + 1, ...layer, x: 0, y: 0, opacity: 1, visible: true }));
  const map = {
    ...{ type: 'map', version: '1.10', orientation: 'orthogonal', renderorder: 'right-down', infinite: false },
    ...{ width, height, tilewidth: TILE, tileheight: TILE, nextlayerid: layers.length + 1, nextobjectid: 2 },
    // The layers line up when the camera is at the left end.
    parallaxoriginx: 160,
    layers,
    tilesets: [sheet],
  };
  const rowsOf = (_: string, index: string): string => `[\n${tileLayers[Number(index)].cells.join(',\n')}]`;
  return `${JSON.stringify(map, null, 1).replace(/"@(\d+)"/g, rowsOf)}\n`;
}
