import { encodePng, Surface } from 'calque';
import { FileError } from '../../../src/formats/file-error.ts';
import { pathBeside } from '../../../src/formats/paths.ts';
import { readTilemap } from '../../../src/tilemaps/tiled/read.ts';

/** A PNG whose pixel (x, y) has the colour `at(x, y)`. */
export function png(width, height, at = (x, y) => 0x800000 + y * 256 + x) {
  const surface = new Surface(width, height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) surface.setPixel(x, y, at(x, y));
  return encodePng(surface);
}

/** Six tiles of 2 × 2. */
export const TILES = png(6, 4);
export const SET_BODY = 'name="set" tilewidth="2" tileheight="2"><image source="tiles.png"/>';
export const SET = `<tileset firstgid="1" ${SET_BODY}</tileset>`;
export const JSON_SET = { firstgid: 1, name: 'set', tilewidth: 2, tileheight: 2, image: 'tiles.png' };

export const tmx = (body, size = 'width="2" height="1"') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<map orientation="orthogonal" tilewidth="2" tileheight="2" ${size}>\n${body}\n</map>`;

export const tmj = (more) => ({
  type: 'map',
  tilewidth: 2,
  tileheight: 2,
  width: 2,
  height: 1,
  tilesets: [JSON_SET],
  layers: [],
  ...more,
});

export const csv = (cells) => `<layer name="Ground"><data encoding="csv">${cells}</data></layer>`;
export const base64 = (bytes) => Buffer.from(bytes).toString('base64');

export function bytesOf(content) {
  if (content instanceof Uint8Array) return content;
  return new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content));
}

/** Reads `map` in a folder that holds tiles.png and `others`. `onOpen` hears of each read, and may delay it. */
export function load(map, others = {}, onOpen = (_path) => {}) {
  const files = new Map(Object.entries({ 'tiles.png': TILES, ...others, map }));
  const fileAt = (name) => ({
    name,
    identity: name,
    bytes: bytesOf(files.get(name)),
    async open(written) {
      const path = pathBeside(name, written);
      await onOpen(path);
      if (!files.has(path))
        throw new FileError(name, `it names ${written}, which was not found.`, { missing: written });
      return fileAt(path);
    },
  });
  return readTilemap(fileAt('map'));
}

/** A picture's colours, row by row. */
export function pixelsOf(picture) {
  const surface = picture instanceof Surface ? picture : picture.toSurface();
  const { width, height } = surface;
  return Array.from({ length: width * height }, (_, at) => surface.getPixel(at % width, Math.floor(at / width)));
}

/** A level that uses most of the format, in XML. */
export const RICH_XML = {
  map: tmx(
    `<properties><property name="titre" value="Forêt d’été"/></properties>
<tileset firstgid="1" source="sets/set.tsx"/>
<group name="World" offsetx="3" offsety="-1.5" opacity="0.5" tintcolor="#80ff0000" parallaxx="0.25">
 <layer id="4" name="Ground" class="floor" visible="0"><data encoding="csv">1,2147483650</data></layer>
 <imagelayer name="Sky" offsetx="7" repeatx="1"><image source="tiles.png" trans="800000"/></imagelayer>
</group>
<objectgroup name="Things" draworder="index">
 <object id="1" name="zone" type="trap" x="1.5" y="2" width="3" height="4" rotation="90" visible="0"/>
 <object id="2" class="pond" width="3" height="4"><ellipse/></object>
 <object id="3" x="5" y="6"><point/></object>
 <object id="4"><polygon points="0,0 4,-1.5 2,3"/></object>
 <object id="5"><polyline points="0,0 1e1,2"/></object>
 <object id="6"><text wrap="1" color="#102030" halign="center" pixelsize="9">Où &amp; quand</text></object>
 <object id="7" gid="1073741826" x="2" y="2"/>
 <object id="8" template="sets/coin.tx" x="9" y="8"><properties><property name="worth" type="int" value="5"/></properties></object>
 <object id="9" width="3" height="4"><capsule/></object>
</objectgroup>`,
    'width="2" height="1" backgroundcolor="#102030" parallaxoriginx="12" renderorder="left-up"',
  ),
  'sets/set.tsx': `<tileset name="set" tilewidth="2" tileheight="2" objectalignment="center" tilerendersize="grid" fillmode="preserve-aspect-fit">
<tileoffset x="1" y="-2"/><image source="../tiles.png"/>
<tile id="1" type="lava"><properties><property name="hurts" type="bool" value="true"/></properties>
 <objectgroup><object id="1" y="1" width="2" height="1"/></objectgroup>
 <animation><frame tileid="1" duration="250"/><frame tileid="4" duration="100"/></animation></tile>
</tileset>`,
  'sets/coin.tx': `<template><tileset firstgid="11" source="set.tsx"/><object name="coin" gid="13" width="4" height="4">
<properties><property name="worth" type="int" value="1"/><property name="sound" type="file" value="ding.wav"/></properties>
</object></template>`,
};

const worth = (value) => ({ name: 'worth', type: 'int', value });
const corners = (...pairs) => pairs.map(([x, y]) => ({ x, y }));

/** The same level in JSON, under the same names, since the content decides the format. */
export const RICH_JSON = {
  map: tmj({
    backgroundcolor: '#102030',
    parallaxoriginx: 12,
    renderorder: 'left-up',
    properties: [{ name: 'titre', type: 'string', value: 'Forêt d’été' }],
    tilesets: [{ firstgid: 1, source: 'sets/set.tsx' }],
    layers: [
      {
        type: 'group',
        name: 'World',
        offsetx: 3,
        offsety: -1.5,
        opacity: 0.5,
        tintcolor: '#80ff0000',
        parallaxx: 0.25,
        layers: [
          { type: 'tilelayer', id: 4, name: 'Ground', class: 'floor', visible: false, data: [1, 2147483650] },
          {
            type: 'imagelayer',
            name: 'Sky',
            offsetx: 7,
            repeatx: true,
            image: 'tiles.png',
            transparentcolor: '#800000',
          },
        ],
      },
      {
        type: 'objectgroup',
        name: 'Things',
        draworder: 'index',
        objects: [
          { id: 1, name: 'zone', type: 'trap', x: 1.5, y: 2, width: 3, height: 4, rotation: 90, visible: false },
          { id: 2, class: 'pond', width: 3, height: 4, ellipse: true },
          { id: 3, x: 5, y: 6, point: true },
          { id: 4, polygon: corners([0, 0], [4, -1.5], [2, 3]) },
          { id: 5, polyline: corners([0, 0], [10, 2]) },
          { id: 6, text: { wrap: true, color: '#102030', halign: 'center', pixelsize: 9, text: 'Où & quand' } },
          { id: 7, gid: 1073741826, x: 2, y: 2 },
          { id: 8, template: 'sets/coin.tx', x: 9, y: 8, properties: [worth(5)] },
          { id: 9, width: 3, height: 4, capsule: true },
        ],
      },
    ],
  }),
  'sets/set.tsx': {
    type: 'tileset',
    name: 'set',
    tilewidth: 2,
    tileheight: 2,
    image: '../tiles.png',
    tileoffset: { x: 1, y: -2 },
    objectalignment: 'center',
    tilerendersize: 'grid',
    fillmode: 'preserve-aspect-fit',
    tiles: [
      {
        id: 1,
        type: 'lava',
        properties: [{ name: 'hurts', type: 'bool', value: true }],
        objectgroup: { objects: [{ id: 1, y: 1, width: 2, height: 1 }] },
        animation: [
          { tileid: 1, duration: 250 },
          { tileid: 4, duration: 100 },
        ],
      },
    ],
  },
  'sets/coin.tx': {
    type: 'template',
    tileset: { firstgid: 11, source: 'set.tsx' },
    object: {
      name: 'coin',
      gid: 13,
      width: 4,
      height: 4,
      properties: [worth(1), { name: 'sound', type: 'file', value: 'ding.wav' }],
    },
  },
};
