import { loadSheet, loadTilemap, Sprite } from 'calque';

export const [heroSheet, thingSheet, ...maps] = await Promise.all([
  loadSheet(new URL('../../assets/platformer/hero.json', import.meta.url)),
  loadSheet(new URL('../../assets/platformer/things.json', import.meta.url)),
  loadTilemap(new URL('../../assets/platformer/wood.tmx', import.meta.url)),
  loadTilemap(new URL('../../assets/platformer/marsh.tmx', import.meta.url)),
  loadTilemap(new URL('../../assets/platformer/peak.tmx', import.meta.url)),
]);

export const FEET = { x: 0.5, y: 1 };
/** An outline sinks one pixel into the ground. */
export const IN_GRASS = { x: 0, y: 1 };

/** A sprite that stands at a place. */
export const spriteAt = (clip: string, { x, y }: { x: number; y: number }): Sprite =>
  new Sprite(thingSheet, { clip, x, y: y + IN_GRASS.y, anchor: FEET });
