// Draws every file of this folder. To write them again: CALQUE_UPDATE=adventure npm test -- test/examples/adventure
import { encodePng } from 'calque';
import { type Clips, drawHero, drawKing, drawLight, drawThings } from './characters.ts';
import { writeMap } from './maps.ts';
import { ROOMS } from './rooms.ts';
import { drawTiles } from './tiles.ts';

/** The content of each file, by name. The studio's own writer turns the clips into .aseprite files. */
export function drawFiles(): Record<string, string | Uint8Array | Clips> {
  const { sets, numbers } = drawTiles();
  const tilesets = sets.map(({ firstgid, json }) => ({ firstgid, source: `${json.name}.tsj` }));
  return {
    'hero.aseprite': drawHero(),
    'king.aseprite': drawKing(),
    'light.aseprite': drawLight(),
    'things.aseprite': drawThings(),
    ...Object.fromEntries(sets.map(({ json, picture }) => [json.image, encodePng(picture)])),
    ...Object.fromEntries(sets.map(({ json }) => [`${json.name}.tsj`, `${JSON.stringify(json)}\n`])),
    ...Object.fromEntries(ROOMS.map((room) => [`${room.name}.tmj`, writeMap(room, numbers, tilesets)])),
  };
}
