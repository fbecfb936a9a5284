import { everyStep, type MapObject, overlaps, type Sprite, type Surface, shake, sin } from 'calque';
import { addBat, addBeetle, swing } from './enemies.ts';
import { spriteAt } from './files.ts';
import { drawGlow } from './glow.ts';
import type { Hero } from './hero.ts';
import { HEARTS, type World } from './session.ts';
import type { Texts } from './texts.ts';

/** Adds a sprite that calls `touch` in every step when the hero is in a box standing on the same spot. */
function addTrigger(world: World, hero: Hero, sprite: Sprite, [width, height]: number[], touch: () => void) {
  const hitbox = { x: sprite.x - width / 2, y: sprite.y - height, width, height };
  return world.stage.add({
    hitbox,
    light: undefined as ((screen: Surface) => void) | undefined,
    update(dt: number) {
      sprite.update(dt);
      if (hero.state === 'playing' && overlaps(hero, hitbox)) touch();
    },
    draw(screen: Surface) {
      this.light?.(screen);
      sprite.draw(screen);
    },
  });
}

function addFirefly(world: World, hero: Hero, { x, y }: MapObject): void {
  const sprite = spriteAt('firefly', { x, y: y + 4 });
  let phase = x / 12;
  const hover = everyStep(world.stage, (dt) => {
    phase += 3 * dt;
    sprite.y = y + 4 + 1.5 * sin(phase);
  });
  const firefly = addTrigger(world, hero, sprite, [14, 14], () => {
    // Fireflies caught in a row climb a pentatonic scale.
    world.sounds.firefly.play({ volume: 0.4, pitch: [1, 9 / 8, 5 / 4, 3 / 2, 5 / 3][world.progress.fireflies++ % 5] });
    world.sparks.burst(x, y, 8);
    world.stage.remove(firefly);
    hover.cancel();
  });
  firefly.light = (screen) => drawGlow(screen, 'small', x, sprite.y - 3);
}

function addLantern(world: World, hero: Hero, { x, y }: MapObject): void {
  const sprite = spriteAt('lantern', { x, y });
  // The box is tall, so that nobody misses a checkpoint by jumping over it.
  const lantern = addTrigger(world, hero, sprite, [16, 120], () => {
    if (lantern.light) return;
    lantern.light = (screen) => drawGlow(screen, 'medium', x + 3, y - 22);
    sprite.play('lantern-lit');
    world.checkpoint = { x, y };
    world.progress.hearts = Math.min(HEARTS, world.progress.hearts + 1);
    world.sounds.lantern.play({ volume: 0.5 });
    world.sparks.burst(x + 3, y - 22, 24);
  });
}

function addBeacon(world: World, hero: Hero, { x, y }: MapObject): void {
  const sprite = spriteAt('beacon', { x, y });
  const beacon = addTrigger(world, hero, sprite, [36, 120], () => {
    beacon.light = (screen) => drawGlow(screen, 'large', x, y - 42);
    sprite.play('beacon-lit');
    hero.state = 'cheering';
    hero.body.vx = 0;
    world.sparks.burst(x, y - 42, 90, { speed: [40, 150], life: [0.6, 1.4] });
    world.sparks.stream({ x, y: y - 46 }, 30, { angle: [-2, -1.1], speed: [50, 100] });
    shake(world.stage);
    world.win();
  });
}

function addMushroom(world: World, hero: Hero, object: MapObject): void {
  const sprite = spriteAt('mushroom', object);
  addTrigger(world, hero, sprite, [16, 12], () => {
    if (hero.body.vy < 0) return;
    hero.bounce(480);
    sprite.restart();
    world.sounds.bounce.play();
    world.spray.burst(object.x, object.y - 10, 8);
  });
}

function addSign(world: World, hero: Hero, object: MapObject): void {
  addTrigger(world, hero, spriteAt('sign', object), [64, 56], () => {
    world.message = world.texts[object.properties.text as keyof Texts];
  });
}

function addRaft({ stage, physics }: World, _hero: Hero, object: MapObject): void {
  const { x, y, width, height } = object;
  const hitbox = { x, y, width, height, oneWay: !object.properties.solid };
  const sprite = spriteAt('raft', object);
  let time = 0;
  physics.addSolid(hitbox);
  stage.add({
    hitbox,
    update(dt: number) {
      time += dt;
      sprite.update(dt);
      const next = swing(object, time);
      physics.moveSolid(hitbox, next.x, next.y);
    },
    draw: (screen: Surface) => screen.blit(sprite.frame, hitbox.x, hitbox.y - 1),
  });
}

/** What to make of each class of object in a map. */
export const MAKERS: Record<string, ((world: World, hero: Hero, object: MapObject) => void) | undefined> = {
  firefly: addFirefly,
  lantern: addLantern,
  beacon: addBeacon,
  mushroom: addMushroom,
  sign: addSign,
  raft: addRaft,
  beetle: addBeetle,
  bat: addBat,
};
