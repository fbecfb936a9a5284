import { loadAll, loadSheet, loadTilemap, Sprite, type SpriteOptions } from 'calque';

export const { heroSheet, kingSheet, lightSheet, thingSheet, ...maps } = await loadAll({
  heroSheet: loadSheet(new URL('../../assets/adventure/hero.aseprite', import.meta.url)),
  kingSheet: loadSheet(new URL('../../assets/adventure/king.aseprite', import.meta.url)),
  lightSheet: loadSheet(new URL('../../assets/adventure/light.aseprite', import.meta.url)),
  thingSheet: loadSheet(new URL('../../assets/adventure/things.aseprite', import.meta.url)),
  village: loadTilemap(new URL('../../assets/adventure/village.tmj', import.meta.url)),
  wood: loadTilemap(new URL('../../assets/adventure/wood.tmj', import.meta.url)),
  cave: loadTilemap(new URL('../../assets/adventure/cave.tmj', import.meta.url)),
  lair: loadTilemap(new URL('../../assets/adventure/lair.tmj', import.meta.url)),
});
export type RoomName = keyof typeof maps;

export const FEET = { x: 0.5, y: 1 };
export const spriteOf = (clip: string, options: SpriteOptions = {}): Sprite =>
  new Sprite(thingSheet, { clip, anchor: FEET, ...options });
