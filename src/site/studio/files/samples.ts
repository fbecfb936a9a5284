// Files for a visitor who has none. They are real ones, and go through the loaders like any other.
import { encodePng, Surface } from 'calque';
import { drawHiker } from '../../../../assets/hiker.ts';
import { COLUMNS, drawTiles, IDS, islandLayers, ROWS, TILE } from '../../../../assets/island.ts';

const pngFile = (name: string, picture: Surface): File => new File([new Uint8Array(encodePng(picture))], name);
const jsonFile = (name: string, content: object): File => new File([JSON.stringify(content)], name);
const everyThird = (frames: Surface[]): Surface[] => frames.filter((_, index) => index % 3 === 0);

/** Each frame in the middle of a square, all in one row. */
function strip(frames: Surface[]): Surface {
  const side = frames[0].height;
  const row = new Surface(side * frames.length, side);
  for (const [index, frame] of frames.entries()) row.blit(frame, side * index + (side - frame.width) / 2, 0);
  return row;
}

function atlas(): File[] {
  const { walking, standing } = drawHiker(1);
  const picture = strip(everyThird([...walking, ...standing]));
  const side = picture.height;
  const frames = Array.from({ length: 16 }, (_, index) => ({
    frame: { x: index * side, y: 0, w: side, h: side },
    duration: index < 8 ? 100 : 250,
  }));
  const frameTags = [
    { name: 'walk', from: 0, to: 7 },
    { name: 'stand', from: 8, to: 15 },
  ];
  return [jsonFile('hiker.json', { frames, meta: { image: 'hiker.png', frameTags } }), pngFile('hiker.png', picture)];
}

function map(): File[] {
  const picture = drawTiles();
  const size = { width: COLUMNS, height: ROWS };
  const tileSize = { tilewidth: TILE, tileheight: TILE };
  const animation = [IDS.sea, IDS.ripple].map((id) => ({ tileid: id - 1, duration: 600 }));
  const tileset = { firstgid: 1, name: 'island', image: 'island.png', tiles: [{ id: IDS.sea - 1, animation }] };
  const layers = Object.entries(islandLayers()).map(([name, data]) => ({ type: 'tilelayer', name, ...size, data }));
  const content = { orientation: 'orthogonal', ...size, ...tileSize, tilesets: [{ ...tileset, ...tileSize }], layers };
  return [jsonFile('island.tmj', content), pngFile('island.png', picture)];
}

export const samples = {
  atlas,
  map,
  grid: (): File[] => [pngFile('walk.png', strip(everyThird(drawHiker(1).walking)))],
};
