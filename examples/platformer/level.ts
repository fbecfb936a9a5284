import { everyStep, follow, Particles, Physics, type Stage, type Tilemap } from 'calque';
import { Hero } from './hero.ts';
import { addHud } from './hud.ts';
import { addScenery } from './scenery.ts';
import type { Session, World } from './session.ts';
import { MAKERS } from './things.ts';

/** Fills a stage with a level: its tiles, a thing for each of its objects, the hero and the camera. */
export function addLevel(stage: Stage, map: Tilemap, session: Session, ends: Pick<World, 'win' | 'lose'>): void {
  const start = map.objects.find(({ type }) => type === 'start');
  if (!start) throw new Error('A level needs an object of the class "start".');
  const world: World = {
    ...session,
    ...ends,
    stage,
    map,
    physics: new Physics({ gravity: 900 }).addTiles(map.tileLayer('Ground')),
    dust: new Particles({
      colors: ['#fff4dcd0', '#dca35e00'],
      size: [2, 4],
      speed: [8, 30],
      angle: [-Math.PI, 0],
      life: [0.2, 0.45],
    }),
    sparks: new Particles({
      colors: ['white', '#ffd35c', '#f58a3a', '#ec486000'],
      size: [1, 2],
      gravity: 60,
      drag: 1.5,
    }),
    spray: new Particles({
      colors: ['white', '#62d6dc'],
      size: [1, 3],
      speed: [60, 150],
      angle: [-2.2, -0.95],
      gravity: 450,
    }),
    checkpoint: start,
    message: '',
  };
  addScenery(stage, map);
  const hero = new Hero(world);
  for (const object of map.objects) MAKERS[object.type]?.(world, hero, object);
  for (const entity of [hero, world.dust, world.sparks, world.spray]) stage.add(entity);
  addHud(world);

  const motes = stage.add(
    new Particles({ colors: ['#ffd35c00', '#fff4dcc0', '#ffd35c00'], size: 1, speed: [3, 10], life: [2, 4] }),
  );
  motes.stream(stage.camera, 14, { offsetX: [-40, 480], offsetY: [0, 180] });

  // The camera looks ahead of the hero, and keeps level during a plain jump.
  const offset = { x: 28, y: -14 };
  const camera = follow(stage, hero, {
    bounds: map.bounds,
    deadZone: { width: 12, height: 36 },
    smoothing: 0.15,
    offset,
  });
  everyStep(stage, (dt) => {
    offset.x += ((hero.flipX ? -20 : 40) - offset.x) * 2 * dt;
    camera.offset = offset;
    if (hero.state === 'playing') session.progress.seconds += dt;
    if (hero.state === 'cheering') world.message = session.texts.lit;
  });
}
