import {
  after,
  type Box,
  cos,
  followBody,
  type MapObject,
  overlaps,
  type Sprite,
  type Surface,
  shake,
  tween,
} from 'calque';
import { IN_GRASS, spriteAt } from './files.ts';
import type { Hero } from './hero.ts';
import type { World } from './session.ts';

/** Where an object is at a time, as it swings to and fro by its `dx` and `dy` properties, once in its `seconds`. */
export function swing({ x, y, properties: { dx, dy, seconds } }: MapObject, time: number) {
  const share = (1 - cos((2 * Math.PI * time) / Number(seconds))) / 2;
  return { x: x + Number(dx) * share, y: y + Number(dy) * share };
}

/** What all enemies share: they hurt from the side or from above, and are flattened by a hero who lands on them. */
function addEnemy(world: World, hero: Hero, sprite: Sprite, hitbox: Box, move: (dt: number) => void): void {
  const { stage, sounds, dust, input } = world;
  const enemy = stage.add({
    tag: 'enemy',
    hitbox,
    update(dt: number) {
      move(dt);
      sprite.update(dt);
      if (hero.state !== 'playing' || !overlaps(hero, hitbox)) return;
      const feetBefore = hero.body.y + hero.body.height - hero.body.vy * dt;
      if (hero.body.vy <= 0 || feetBefore > hitbox.y + hitbox.height / 2) return hero.hurt(sprite.x);
      hero.bounce(input.held('jump') ? 320 : 220);
      sounds.stomp.play();
      shake(stage, { strength: 2, duration: 0.15 });
      dust.burst(sprite.x, hitbox.y + 4, 14, { speed: [30, 70] });
      stage.remove(enemy);
      stage.add(sprite).scale = { x: 1.3, y: 0.4 };
      tween(stage, sprite, { opacity: 0 }, { duration: 0.4 });
      after(stage, 0.4, () => stage.remove(sprite));
    },
    draw: (screen: Surface) => sprite.draw(screen),
  });
}

/** Walks at its `speed`, and turns at a wall, at a ledge, or `range` pixels from home. */
export function addBeetle(world: World, hero: Hero, object: MapObject): void {
  const sprite = spriteAt('beetle', object);
  const body = world.physics.addBody({ x: object.x - 6, y: object.y - 10, width: 12, height: 10 });
  followBody(sprite, body, IN_GRASS);
  let direction = -1;
  addEnemy(world, hero, sprite, body, (dt) => {
    const isBlocked = direction < 0 ? body.onLeftWall : body.onRightWall;
    const isAtLedge = !world.physics.obstacleAt({ x: sprite.x + 8 * direction, y: sprite.y + 1 });
    if (isBlocked || isAtLedge || (sprite.x - object.x) * direction > Number(object.properties.range)) direction *= -1;
    body.vx = direction * Number(object.properties.speed);
    body.move(dt);
    sprite.flipX = direction < 0;
  });
}

/** Flies to and fro, through anything. */
export function addBat(world: World, hero: Hero, object: MapObject): void {
  const sprite = spriteAt('bat', object);
  const hitbox = { x: object.x - 6, y: object.y - 12, width: 12, height: 8 };
  let time = 0;
  addEnemy(world, hero, sprite, hitbox, (dt) => {
    time += dt;
    const { x, y } = swing(object, time);
    Object.assign(sprite, { x, y, flipX: hero.x < x });
    Object.assign(hitbox, { x: x - 6, y: y - 12 });
  });
}
