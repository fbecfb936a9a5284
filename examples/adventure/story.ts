import { Bar, type Point, Sound, sequence, shake, tween, type Wait } from 'calque';
import { spriteOf, thingSheet } from './files.ts';
import { LOOK, type Room } from './room.ts';
import { addMonster, addPrize, addThing, type Maker } from './things.ts';

/** Stops the play, and moves in on a place while `act` goes on. */
function* closeUp(room: Room, { x, y }: Point, act: () => Generator<Wait, void, undefined>) {
  const { stage } = room;
  room.isBusy = true;
  const shot = { x: x - stage.width / 2, y: y - stage.height / 2 - 6, zoom: 2 };
  yield tween(stage, stage.camera, shot, { duration: 0.9 });
  // While a tween holds the camera, it does not go back to the hero.
  const hold = tween(stage, stage.camera, shot, { repeat: Infinity });
  yield* act();
  hold.cancel();
  yield tween(stage, stage.camera, { zoom: 1 });
  room.isBusy = false;
}

/** The two characters who speak. */
export const CHARACTERS: Record<string, Maker> = {
  elder(room, hero, place) {
    const { stage, talk, texts, progress, sounds } = room;
    const speaker = { name: texts.elder, blip: sounds.blip, portrait: thingSheet.frames[addThing(room, 'elder', place).frameIndex] };
    function* call() {
      yield talk.say(texts.call(progress.name), speaker);
    }
    function* chat() {
      if (!progress.hasSword && (yield* talk.ask(texts.ask, texts.answers, speaker)) !== texts.answers[0]) return;
      if (!progress.hasSword) room.sparks.burst(hero.x, hero.y - 12, 40);
      progress.hasSword = true;
      sounds.chime.play();
      yield talk.say(texts.give, speaker);
    }
    if (!progress.hasSword) sequence(stage, () => closeUp(room, { x: place.x - 16, y: place.y - 16 }, call));
    const near = { x: place.x - 16, y: place.y - 16, width: 32, height: 26 };
    room.physics.addZone(near, { onEnter: (body) => body === hero.body && sequence(stage, chat) });
  },
  king(room, hero, place) {
    const { stage, talk, texts, progress, sounds } = room;
    const king = addMonster(room, hero, 'king', place);
    function* celebrate() {
      stage.add(Object.assign(spriteOf('bell', { x: hero.x, y: hero.y - 20 }), { z: 999 }));
      room.sparks.stream({ x: hero.x, y: hero.y - 28 }, 60);
      sounds.win.play();
      yield 1.6;
      room.win();
    }
    sequence(stage, function* () {
      yield* closeUp(room, { x: king.x, y: king.y - 8 }, function* () {
        yield talk.say(texts.boast(progress.name), { name: texts.king, blip: sounds.blip });
      });
      const bar = new Bar(stage, { ...LOOK, x: 266, y: 11, max: king.health, value: () => king.health, accent: 'violet' });
      stage.foreground.add(bar);
      for (const health of [6, 3]) {
        yield () => king.health <= health;
        for (const side of [-12, 12]) addMonster(room, hero, 'slime', { x: king.x + side, y: king.y - 8 });
      }
      yield () => king.health <= 0;
      stage.remove(bar);
      Sound.stopMusic();
      sounds.burst.play();
      shake(stage, { strength: 5, duration: 0.6 });
      addPrize(room, hero, 'bell', king, () => sequence(stage, () => closeUp(room, hero, celebrate)));
    });
  },
};
