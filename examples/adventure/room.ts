import type { Body, Color, Entity, Point, Stage, Surface } from 'calque';
import { addTilemap, Dialogue, directionTo, lookOf, orderBy, Particles, Physics, Sprite } from 'calque';
import { lightSheet, maps, type RoomName } from './files.ts';
import type { Quest } from './game.ts';

export type Room = ReturnType<typeof addRoom>;
export const HEARTS = 5;
export const LOOK = { color: '#fff4dc', accent: '#ffc845', background: '#221a33ec' };

/** Puts a room's tiles on a stage, and returns what the things in it share. */
export function addRoom(stage: Stage, name: RoomName, quest: Quest) {
  const map = maps[name];
  addTilemap(stage, map, { inFront: ['Above'] });
  stage.main.order = orderBy<Entity & Point & { z?: number }>(({ y, z }) => z ?? y);
  const darkness = map.properties.darkness as Color | undefined;
  /** The things that shine, each with the size of its light. */
  const lights = new Map<Point, number>();
  if (darkness) {
    const beam = stage.add(new Sprite(lightSheet, { visible: false }));
    const anchor = { x: 0.5, y: 0.5 };
    const shine = (blend: 'add' | 'erase', opacity: number) => (screen: Surface) => {
      for (const [{ x, y }, scale] of lights) screen.blit(beam.frame, x, y - 10, { anchor, scale, blend, opacity });
    };
    stage.addLayer().add({ draw: shine('add', 0.16) });
    const night = stage.addLayer({ blend: 'normal', inFront: true, repeat: 'both' });
    night.surface.clear(darkness);
    night.add({ draw: shine('erase', 1) });
  }
  const air = stage.addLayer({ inFront: true });
  const spray = (...colors: string[]) => air.add(new Particles({ colors, size: [1, 3], gravity: 120, drag: 2 }));
  const [jelly, leaves, sparks] = [spray('white', '#ad62d9'), spray('#b5df6b', 'green'), spray('white', 'gold')];
  const motes = air.add(new Particles({ colors: ['#ffee9600', '#fff4dc', '#ffee9600'], size: 1, life: [2, 4] }));
  motes.stream(stage.camera, 8, { offsetX: [0, 320], offsetY: [0, 180], speed: [3, 9] });
  const talk = stage.foreground.add(new Dialogue(quest.input, { ...LOOK, lines: 2 }));
  const physics = new Physics({ gravity: 0 }).addTiles(map);
  // While `isBusy` is true, a cut-scene is playing, so nothing walks or fights.
  return { ...quest, stage, map, physics, talk, darkness, lights, jelly, leaves, sparks, isBusy: false };
}

/** Makes a sprite flash, and throws it away from a body. A speed below 0 throws it towards the body. */
export function knock(sprite: Sprite & { body: Body }, from: Body, speed: number): void {
  const { x, y } = directionTo(from, sprite.body);
  Object.assign(sprite.body, { vx: speed * x, vy: speed * y });
  if (speed > 0) lookOf(sprite).flashFor(0.12);
}
