import { after, Bar, every, findTagged, type Point, type Sprite, sequence, shake, tween, type Wait } from 'calque';
import { spriteOf } from './files.ts';
import { knock, LOOK, type Room } from './room.ts';
import { addMonster, addPrize, addThing, type Maker } from './things.ts';

/** Stops the play, and zooms in on a place until what `act` starts is over. */
function* closeUp(room: Room, { x, y }: Point, act: () => Wait) {
  const { stage } = room;
  room.isBusy = true;
  const shot = { x: x - stage.width / 2, y: y - stage.height / 2 - 14, zoom: 2 };
  // The second tween holds the camera, which would otherwise go back to the hero.
  const camera = tween(stage, stage.camera, shot, { duration: 0.9 }).next(shot, { repeat: Infinity });
  yield 0.9;
  yield act();
  camera.cancel();
  yield tween(stage, stage.camera, { zoom: 1 });
  room.isBusy = false;
}

function speaker({ texts, sounds }: Room, who: 'elder' | 'king') {
  return { name: texts.names[who], blip: sounds.blip, portrait: spriteOf(`${who} portrait`).frame };
}

/** For these classes of object, the part that each plays in the story. */
export const PARTS: Record<string, (...given: Parameters<Maker>) => Generator<Wait, void, undefined>> = {
  *elder(room, hero, place) {
    const { talk, texts, progress } = room;
    const [{ x, y }, elder] = [addThing(room, 'elder', place), speaker(room, 'elder')];
    const near = room.physics.addZone({ x: x - 16, y: y - 16, width: 32, height: 24 });
    if (!progress.hasSword) yield* closeUp(room, { x: x - 16, y }, () => talk.say(texts.call(progress.name), elder));
    for (;;) {
      yield () => near.bodies.has(hero.body);
      progress.hasSword ||= (yield* talk.ask(texts.ask, texts.answers, elder)) === texts.answers[0];
      if (progress.hasSword) yield talk.say(texts.give, elder);
      yield () => !near.bodies.has(hero.body);
    }
  },
  *gate(room, _, place) {
    if (room.progress.isGateOpen) return;
    const gate = addThing(room, 'gate', place, 16, 16);
    yield () => findTagged<Sprite>(room.stage, 'plate').every(({ clip }) => clip === 'plate lit');
    room.progress.isGateOpen = true;
    gate.play('gate opens');
    yield shake(room.stage, { strength: 2, duration: 0.7 });
    gate.remove();
  },
  *king(room, hero, place) {
    const { stage, talk, texts, progress } = room;
    const king = addMonster(room, hero, 'king', place);
    room.lights.set(king, 0.7);
    // This shuts the way back, or a knock could throw the hero out of the fight.
    addThing(room, 'gate', { x: hero.x, y: hero.y + 18 }, 16, 16);
    yield* closeUp(room, king, () => talk.say(texts.boast(progress.name), speaker(room, 'king')));
    const bar = new Bar(stage, { ...LOOK, x: 276, y: 10, max: king.health, value: () => king.health });
    stage.foreground.add(bar);
    const leaps = every(stage, 1.7, () => knock(king, hero.body, -230));
    for (const health of [8, 4, 0]) {
      yield () => king.health <= health;
      for (const side of health ? [-12, 12] : []) addMonster(room, hero, 'slime', { x: king.x + side, y: king.y });
    }
    leaps.cancel();
    stage.remove(bar);
    yield shake(stage, { strength: 5, duration: 0.6 });
    addPrize(room, hero, 'bell', king, () => {
      const bell = stage.add(spriteOf('bell', { x: hero.x, y: hero.y - 21 }));
      room.sparks.stream(bell, 30, { offsetY: -8, speed: [70, 110], size: 1 });
      room.sounds.win.play();
      sequence(stage, () => closeUp(room, hero, () => after(stage, 1.2, room.win)));
    });
  },
};
