import { Game, Input, loadSheet, loadSound, Particles, Sound, Sprite, sin, spriteFromText } from 'calque';
import { addScenery, GROUND } from './scenery.ts';

// In pixels and seconds. Change one and save: the game goes on with it.
const RUN_SPEED = 110;
const JUMP_SPEED = 250;
const GRAVITY = 700;

const game = new Game({ width: 320, height: 180 });
export const input = new Input(game, { touchControls: ['left', 'right', 'jump'] });
const { stage, random } = game;
addScenery(stage);

// A file named in this way is found by the page, by the test and by the build.
const foxSheet = await loadSheet(new URL('./fox.png', import.meta.url), {
  frameWidth: 32,
  clips: { idle: { from: 0, to: 1, duration: 0.4 }, run: { from: 2, to: 5 }, jump: { from: 6, to: 6 } },
});
const chime = await loadSound(new URL('./chime.wav', import.meta.url));
const hop = Sound.effect('jump');
const starPicture = spriteFromText(
  `
   ....y....
   ....y....
   ...ywy...
   yyywwwyyy
   .yywwwyy.
   ..yyyyy..
   ..yy.yy..
   .yy...yy.`,
  { y: 'gold', w: 'white' },
);

class Fox extends Sprite {
  speedY = 0;
  stars = 0;

  override update(dt: number) {
    const direction = input.axis('left', 'right');
    this.x += direction * RUN_SPEED * dt;
    if (direction !== 0) this.flipX = direction < 0;

    if (this.y === GROUND && (input.pressed('jump') || input.pressed('up'))) {
      this.speedY = -JUMP_SPEED;
      hop.play();
    }
    this.speedY += GRAVITY * dt;
    this.y = Math.min(GROUND, this.y + this.speedY * dt);
    if (this.y === GROUND) this.speedY = 0;

    if (this.y < GROUND) this.play('jump');
    else this.play(direction === 0 ? 'idle' : 'run');
    super.update(dt);
    stage.camera.x = Math.round(this.x) - game.width / 2;
  }
}

export const fox = stage.add(new Fox(foxSheet, { x: 160, y: GROUND, anchor: { x: 0.5, y: 1 } }));
const sparks = stage.add(new Particles({ colors: ['white', 'gold', 'transparent'], gravity: 120 }));

// An entity is any object that can draw itself. Once caught, this star moves further on.
stage.add({
  x: 240,
  y: GROUND - 16,
  update() {
    if (Math.abs(this.x - fox.x) > 14 || Math.abs(this.y - (fox.y - 10)) > 14) return;
    fox.stars++;
    chime.play();
    sparks.burst(this.x, this.y, 30);
    this.x += random.between(80, 140);
    this.y = GROUND - random.between(16, 60);
  },
  draw(screen) {
    screen.blit(starPicture, this.x - 4, this.y - 4 + 2 * sin(4 * game.time));
  },
});

// The foreground stays still when the camera moves.
stage.foreground.add({
  draw(screen) {
    screen.blit(starPicture, 6, 6);
    screen.text(fox.stars, 19, 10, 'white', { verticalAlign: 'middle' });
    if (fox.stars === 0)
      screen.text('Arrows to run, Space to jump', 160, 170, 'white', { align: 'center', verticalAlign: 'middle' });
  },
});

export default game;
