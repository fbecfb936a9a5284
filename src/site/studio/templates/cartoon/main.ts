import { fadeIn, fadeOut, Game, loadSheet, Sound, Sprite, sequence, tween } from 'calque';

const game = new Game({ width: 192, height: 108 });
const { stage } = game;

// Open the .aseprite files to draw the garden and the actors.
const gardenSheet = await loadSheet(new URL('./garden.aseprite', import.meta.url));
const catSheet = await loadSheet(new URL('./cat.aseprite', import.meta.url));
const birdSheet = await loadSheet(new URL('./bird.aseprite', import.meta.url));
stage.add(new Sprite(gardenSheet, { anchor: { x: 0, y: 0 } }));
const cat = stage.add(new Sprite(catSheet, { anchor: { x: 0.5, y: 1 } }));
const bird = stage.add(new Sprite(birdSheet, { anchor: { x: 0.5, y: 1 } }));
const jumpSound = Sound.effect('jump');

// Shows words above an actor for two seconds.
function* say(actor: Sprite, words: string) {
  const speech = stage.add({
    draw: (screen) => screen.text(words, actor.x, actor.y - 34, 'white', { align: 'center', outline: '#2b1b30' }),
  });
  yield 2;
  stage.remove(speech);
}

// The story. Each "yield" waits for a movement to end, or for some seconds.
sequence(stage, function* () {
  while (true) {
    Object.assign(cat, { x: -16, y: 98 });
    Object.assign(bird, { x: 129, y: 68, flipX: false });
    cat.play('walk');
    bird.play('idle');
    yield [fadeIn(stage), tween(stage, cat, { x: 76 }, { duration: 2, ease: 'linear' })];
    cat.play('idle');
    yield* say(bird, 'Can you fly?');
    yield* say(cat, 'Of course. Watch!');

    // With "yoyo", a movement goes there and back.
    jumpSound.play();
    yield tween(stage, cat, { y: 60 }, { duration: 0.4, ease: 'quadOut', yoyo: true });
    yield* say(bird, 'Nearly!');

    bird.play('fly');
    bird.flipX = true;
    yield tween(stage, bird, { x: 210, y: 10 }, { duration: 1.2, ease: 'quadIn' });
    yield* say(cat, 'Show-off.');
    yield fadeOut(stage);
  }
});

export default game;
