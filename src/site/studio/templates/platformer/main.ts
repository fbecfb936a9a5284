import { addTilemap, follow, Game, Input, loadSheet, loadTilemap, Physics, Sound, Sprite } from 'calque';

// Change a number, then press Run.
const RUN_SPEED = 100;
const JUMP_SPEED = 290;
const GRAVITY = 750;

const game = new Game({ width: 320, height: 180 });
const input = new Input(game, { touchControls: ['left', 'right', 'jump'] });
game.stage.background.surface.clear('#a9def5');

// Open level.tmj to paint the level. Its solid tiles stop the hero.
const map = await loadTilemap(new URL('./level.tmj', import.meta.url));
addTilemap(game.stage, map);
const ground = map.tileLayer('Ground');
const physics = new Physics({ gravity: GRAVITY }).addTiles(map);

// Open hero.aseprite to draw the hero. The body is the box that bumps into things.
const sheet = await loadSheet(new URL('./hero.aseprite', import.meta.url));
const start = map.object('start');
const hero = game.stage.add(new Sprite(sheet, { x: start.x, y: start.y, anchor: { x: 0.5, y: 1 } }));
const body = physics.addBody({ x: start.x - 5, y: start.y - 14, width: 10, height: 14 });
follow(game.stage, hero, { bounds: map.bounds });

const coinSound = Sound.effect('coin');
let coins = 0;
let message = 'Arrows to run, Space to jump';

// This runs sixty times a second.
game.onStep((dt) => {
  body.vx = input.axis('left', 'right') * RUN_SPEED;
  if (body.onGround && (input.pressed('jump') || input.pressed('up'))) body.vy = -JUMP_SPEED;
  body.move(dt);
  // After a fall, go back to the start.
  if (body.y > map.bounds.height) Object.assign(body, { x: start.x - 5, y: start.y - 14, vy: 0 });

  // The picture follows the body.
  hero.x = body.x + 5;
  hero.y = body.y + 14;
  if (body.vx !== 0) hero.flipX = body.vx < 0;
  if (!body.onGround) hero.play('jump');
  else hero.play(body.vx === 0 ? 'idle' : 'run');

  // Which tile is the hero on?
  const { column, row } = map.cellAt(hero.x, hero.y - 8);
  const tile = ground.getTile(column, row);
  if (tile?.type === 'flag') message = 'You made it!';
  if (tile?.type === 'coin') {
    ground.setTile(column, row, undefined);
    coinSound.play();
    coins++;
    message = `Coins: ${coins}`;
  }
});

// The foreground stays still when the camera moves.
game.stage.foreground.add({ draw: (screen) => screen.text(message, 6, 6, '#1b2a63') });

export default game;
