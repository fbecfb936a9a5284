import type { Body, MapObject, Point } from 'calque';
import { approach, directionTo, distanceBetween, every, everyStep, overlaps, Sprite, sequence, tween } from 'calque';
import { FEET, kingSheet, type RoomName, spriteOf, thingSheet } from './files.ts';
import type { Hero } from './hero.ts';
import { HEARTS, knock, type Room } from './room.ts';

export type Maker = (room: Room, hero: Hero, object: MapObject) => unknown;

/** Adds a sprite that stands at a place, on a body that blocks the way. */
export function addThing({ stage, physics }: Room, clip: string, { x, y }: Point, width = 12, height = 10) {
  const body = physics.addBody({ x: x - width / 2, y: y - height, width, height, blocks: true });
  const sprite = new Sprite(clip === 'king' ? kingSheet : thingSheet, { clip, anchor: FEET, body });
  return stage.add(Object.assign(sprite, { body, remove: () => [stage.remove(sprite), physics.remove(body)] }));
}

/** Adds something that the hero takes by walking on it. */
export function addPrize({ stage, sounds }: Room, hero: Hero, clip: string, { x, y }: Point, take: () => void) {
  const prize = stage.add(spriteOf(clip, { x, y }));
  sequence(stage, function* () {
    yield () => distanceBetween(prize, hero) < 14;
    stage.remove(prize);
    sounds.chime.play();
    take();
  });
}

const MONSTERS = {
  slime: { health: 2, speed: 26, sight: 72, width: 12, height: 9 },
  bat: { health: 1, speed: 48, sight: 90, width: 10, height: 12 },
  king: { health: 12, speed: 30, sight: 400, width: 42, height: 24 },
};

/** Adds a monster, which chases the hero when it is near. */
export function addMonster(room: Room, hero: Hero, kind: keyof typeof MONSTERS, place: Point) {
  const { health, speed, sight, width, height } = MONSTERS[kind];
  const monster = Object.assign(addThing(room, kind, place, width, height), { tag: 'target', health, strike });
  const body = Object.assign(monster.body, { blocks: false, easeCorners: 8 });
  const chase = everyStep(room.stage, (dt) => {
    const { x, y } = directionTo(body, hero.body);
    const pace = !room.isBusy && distanceBetween(body, hero.body) < sight ? speed : 0;
    [body.vx, body.vy] = [approach(body.vx, x * pace, 500 * dt), approach(body.vy, y * pace, 500 * dt)];
    body.move(dt);
    if (pace && overlaps(body, hero.body)) hero.hurt(body);
  });
  function strike(): void {
    knock(monster, hero.body, 150);
    room.sounds.hit.play();
    room.jelly.burst(monster.x, monster.y - height, --monster.health > 0 ? 10 : 3 * width);
    if (monster.health > 0) return;
    chase.cancel();
    monster.remove();
  }
  return monster;
}

/** What to make for each class of object in the maps. */
export const THINGS: Record<string, Maker> = {
  slime: (room, hero, place) => addMonster(room, hero, 'slime', place),
  bat: (room, hero, place) => addMonster(room, hero, 'bat', place),
  brazier: (room, _, place) => room.lights.set(addThing(room, 'brazier', place), 0.5),
  glimmer: (room, _, place) => room.lights.set(place, 0.25),
  block: (room, _, place) => (addThing(room, 'block', place, 16, 16).body.pushable = true),
  hen(room, _, place) {
    const hen = addThing(room, 'hen', place, 8, 6);
    every(room.stage, room.game.random.between(1.5, 3), () => (hen.flipX = !hen.flipX));
  },
  bush(room, hero, place) {
    const bush = Object.assign(addThing(room, 'bush', place, 16, 14), { tag: 'target', strike });
    const heal = () => (room.progress.hearts = Math.min(HEARTS, room.progress.hearts + 1));
    function strike(): void {
      bush.remove();
      room.leaves.burst(bush.x, bush.y - 8, 30);
      room.sounds.hit.play({ pitch: 1.5 });
      if (room.progress.hearts < HEARTS) addPrize(room, hero, 'heart', place, heal);
    }
  },
  plate({ stage, physics, sounds, sparks }, _, { x, y }) {
    const plate = stage.add(Object.assign(spriteOf('plate', { x, y }), { z: 0, tag: 'plate' }));
    function onEnter(body: Body): void {
      if (!body.pushable) return;
      tween(stage, Object.assign(body, { pushable: false, blocks: true }), { x: x - 8, y: y - 16 }, { duration: 0.2 });
      plate.play('plate lit');
      sparks.burst(x, y - 8, 24);
      sounds.chime.play();
    }
    physics.addZone({ x: x - 1, y: y - 9, width: 2, height: 2 }, { onEnter });
  },
  door({ physics, map, enter }, hero, door) {
    const go = () => enter(door.properties.room as RoomName, door.properties.start as string);
    physics.addZone(map.objectBounds(door), { onEnter: (body) => body === hero.body && go() });
  },
};
