import { deflateSync } from 'node:zlib';
import { encodePng, loadTilemap, Surface } from 'calque';
import { reportRatio } from './timing.ts';

const picture = new File([encodePng(new Surface(128, 128))], 'tiles.png');
const template = new File(['<template><object name="coin" width="8" height="8"/></template>'], 'coin.tx');
const cells = (count) => Uint32Array.from({ length: count }, (_, at) => 1 + ((Math.imul(at, at) >>> 7) % 64));
const packed = (count) => deflateSync(cells(count)).toString('base64');
const repeated = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join('\n');

const xml = (side, body) =>
  `<map width="${side}" height="${side}" tilewidth="16" tileheight="16">
  <tileset firstgid="1" tilewidth="16" tileheight="16"><image source="tiles.png"/></tileset>${body}</map>`;
const zlibLayer = (data) => `<layer><data encoding="base64" compression="zlib">${data}</data></layer>`;

/** Each writes a map whose content grows with the square of `side`. */
const MAPS = {
  'CSV cells': (side) => xml(side, `<layer><data encoding="csv">${cells(side * side)}</data></layer>`),
  'zlib cells': (side) => xml(side, zlibLayer(packed(side * side))),
  'JSON cells': (side) =>
    JSON.stringify({
      width: side,
      height: side,
      tilewidth: 16,
      tileheight: 16,
      tilesets: [{ firstgid: 1, tilewidth: 16, tileheight: 16, image: 'tiles.png' }],
      layers: [{ type: 'tilelayer', data: [...cells(side * side)] }],
    }),
  chunks: (side) => {
    const [across, data] = [side / 16, packed(256)];
    const chunk = (at) =>
      `<chunk x="${(at % across) * 16}" y="${Math.floor(at / across) * 16}" width="16" height="16">${data}</chunk>`;
    return xml(side, zlibLayer(repeated(across * across, chunk)));
  },
  'objects from a template': (side) =>
    xml(
      side,
      `<objectgroup>${repeated((side * side) / 64, (at) => `<object id="${at}" template="coin.tx"/>`)}</objectgroup>`,
    ),
};

for (const [name, write] of Object.entries(MAPS)) {
  const maps = [1024, 512].map((side) => new File([write(side)], 'level.tmx'));
  const best = [Infinity, Infinity];
  for (let round = 0; round < 5; round++) {
    for (const [index, map] of maps.entries()) {
      const start = performance.now();
      await loadTilemap([map, picture, template]);
      best[index] = Math.min(best[index], performance.now() - start);
    }
  }
  reportRatio(`loading 4 times the ${name} / once`, best[0], best[1], 6);
}
