import { approach, type Body, directionTo, distanceBetween, every, everyStep, findTagged, followBody, lookOf, type MapObject, overlaps, type Point, Sprite, shake, tween } from 'calque';
import { FEET, kingSheet, type RoomName, spriteOf } from './files.ts';
import type { Hero } from './hero.ts';
import { HEARTS, type Room } from './room.ts';

export type Maker = (room: Room, hero: Hero, object: MapObject) => unknown;

/** Adds a sprite that stands at a place, with a body under it. */
export function addThing({ stage, physics }: Room, clip: string, { x, y }: Point, width = 12, height = 10) {
  const sprite = clip === 'king' ? new Sprite(kingSheet, { anchor: FEET }) : spriteOf(clip);
  const body = physics.addBody({ x: x - width / 2, y: y - height, width, height, blocks: true });
  followBody(sprite, body);
  const remove = () => [stage.remove(sprite), physics.remove(body)];
  return stage.add(Object.assign(sprite, { body, remove }));
}

/** Adds something that the hero takes by walking on it. */
export function addPrize(room: Room, hero: Hero, clip: string, place: Point, take: () => void): void {
  const prize = addThing(room, clip, place);
  prize.body.blocks = false;
  const zone = room.physics.addZone(prize.body, { onEnter: (body) => body === hero.body && collect() });
  const collect = () => [room.physics.remove(zone), prize.remove(), room.sounds.chime.play(), take()];
}

const MONSTERS = {
  slime: { health: 2, speed: 24, sight: 72, width: 12, height: 9 },
  bat: { health: 1, speed: 46, sight: 90, width: 10, height: 12 },
  king: { health: 9, speed: 30, sight: 300, width: 42, height: 24 },
};

/** Adds a monster, which chases the hero when it is near. */
export function addMonster(room: Room, hero: Hero, kind: keyof typeof MONSTERS, place: Point) {
  const { health, speed, sight, width, height } = MONSTERS[kind];
  const monster = Object.assign(addThing(room, kind, place, width, height), { tag: 'target', health, strike });
  const { body } = monster;
  body.blocks = false;
  const chase = everyStep(room.stage, (dt) => {
    const { x, y } = directionTo(body, hero.body);
    const pace = !room.isBusy && distanceBetween(body, hero.body) < sight ? speed : 0;
    [body.vx, body.vy] = [approach(body.vx, x * pace, 500 * dt), approach(body.vy, y * pace, 500 * dt)];
    body.move(dt);
    if (pace && overlaps(body, hero.body)) hero.hurt(body);
  });
  function strike(): void {
    const { x, y } = directionTo(hero.body, body);
    [body.vx, body.vy] = [150 * x, 150 * y];
    lookOf(monster).flashFor(0.12);
    room.sounds.hit.play();
    room.slime.burst(monster.x, monster.y - height, --monster.health > 0 ? 10 : 3 * width);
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
  brazier: (room, _, place) => room.lights.set(addThing(room, 'brazier', place), 0.55),
  block: (room, _, place) => (addThing(room, 'block', place, 16, 16).body.pushable = true),
  hen(room, _, place) {
    const hen = addThing(room, 'hen', place, 8, 6);
    every(room.stage, 2 + (place.x % 5) / 4, () => (hen.flipX = !hen.flipX));
  },
  bush(room, hero, place) {
    const bush = Object.assign(addThing(room, 'bush', place, 16, 14), { tag: 'target', strike });
    function strike(): void {
      bush.remove();
      room.leaves.burst(bush.x, bush.y - 8, 30);
      room.sounds.hit.play({ pitch: 1.5 });
      if (room.progress.hearts === HEARTS) return;
      addPrize(room, hero, 'heart', place, () => (room.progress.hearts = Math.min(HEARTS, room.progress.hearts + 1)));
    }
  },
  plate({ stage, physics, sounds, sparks }, _, { x, y }) {
    const plate = stage.add(Object.assign(spriteOf('plate', { x, y }), { z: 0, tag: 'bare plate' }));
    function onEnter(body: Body): void {
      if (!body.pushable) return;
      Object.assign(body, { pushable: false, blocks: true });
      tween(stage, body, { x: x - 8, y: y - 16 }, { duration: 0.2 });
      Object.assign(plate, { tag: '' }).play('plate lit');
      sparks.burst(x, y - 8, 24);
      sounds.thud.play();
    }
    physics.addZone({ x: x - 1, y: y - 9, width: 2, height: 2 }, { onEnter });
  },
  gate(room, _, place) {
    if (room.progress.isGateOpen) return;
    const gate = addThing(room, 'gate', place, 16, 16);
    const watch = everyStep(room.stage, () => {
      if (findTagged(room.stage, 'bare plate').length > 0) return;
      watch.cancel();
      room.progress.isGateOpen = true;
      gate.play('gate opens');
      gate.onEnd(gate.remove);
      room.sounds.chime.play();
      shake(room.stage, { strength: 2, duration: 0.6 });
    });
  },
  door({ physics, map, enter }, hero, door) {
    const go = () => enter(door.properties.room as RoomName, door.properties.start as string);
    physics.addZone(map.objectBounds(door), { onEnter: (body) => body === hero.body && go() });
  },
};
