// The files that the manual's code loads.
import { encodePng, Surface } from 'calque';
import jpeg from 'jpeg-js';
import { aseprite, cel, layer, tags } from '../support/aseprite-writer.ts';
import { FNT_PAGE, fnt, ttf } from '../support/font-writer.ts';
import { entity, intGrid, ldtk, ldtkLayer, level } from '../support/ldtk-writer.ts';

function checkered(width, height) {
  const surface = new Surface(width, height);
  surface.clear((x, y) => ((x + y) % 2 ? 'tomato' : 'transparent'));
  return surface;
}

const png = (width, height) => encodePng(checkered(width, height));
const pixel = cel(0, { pixels: [[255, 0, 0, 255]] });

/** By name. */
export const files = {
  'bug.json': JSON.stringify({
    format: 'calque-replay',
    version: 1,
    steps: 60,
    saves: {},
    events: [[0, 'down', 'ArrowRight']],
  }),
  'day.png': png(8, 8),
  'night.png': png(8, 8),
  'sky.png': png(8, 8),
  'hero.png': png(64, 24),
  'letters.png': png(104, 24),
  'story.ttf': ttf(),
  'title.fnt': fnt(),
  'tiny.png': png(FNT_PAGE[0].length, FNT_PAGE.length),
  'tiles.png': png(16, 16),
  'photo.jpg': jpeg.encode({ width: 64, height: 16, data: checkered(64, 16).copyBytes() }).data,
  'hero.aseprite': aseprite({}, [layer(), tags(['walk', 0, 1]), pixel], [pixel]),
  'level.tmj': JSON.stringify({
    type: 'map',
    orientation: 'orthogonal',
    width: 2,
    height: 2,
    tilewidth: 16,
    tileheight: 16,
    tilesets: [
      {
        firstgid: 1,
        name: 'tiles',
        image: 'tiles.png',
        tilewidth: 16,
        tileheight: 16,
        tiles: [{ id: 0, properties: [{ name: 'solid', type: 'bool', value: true }] }],
      },
    ],
    layers: [
      { type: 'tilelayer', name: 'Ground', width: 2, height: 2, data: [0, 0, 1, 1] },
      {
        type: 'objectgroup',
        name: 'Objects',
        objects: ['hero', 'coin'].map((name, index) => ({ id: index + 1, name, x: 0, y: 0, width: 16, height: 16 })),
      },
    ],
  }),
  'world.ldtk': JSON.stringify(
    ldtk([level('Cave', [ldtkLayer('Entities', { entityInstances: [entity('Player')] }), intGrid([0, 0, 1, 1])])]),
  ),
  'level.tmx': `<map version="1.10" orientation="orthogonal" width="2" height="1" tilewidth="16" tileheight="16">
    <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="1" columns="1">
      <image source="tiles.png" width="16" height="16"/>
    </tileset>
    <layer id="1" name="Ground" width="2" height="1"><data encoding="csv">1,0</data></layer>
  </map>`,
};
