import { addTilemap, follow, Game, Input, loadSheet, loadTilemap, Physics, Sound, Sprite } from 'calque';

// Change a number, then press Run.
const SPEED = 80;

const game = new Game({ width: 320, height: 180 });
const input = new Input(game, { touchControls: ['left', 'right', 'up', 'down'] });

// Open island.tmj to paint the island. Its solid tiles stop the hero.
const map = await loadTilemap(new URL('./island.tmj', import.meta.url));
addTilemap(game.stage, map);
const things = map.tileLayer('Things');
const physics = new Physics({ gravity: 0 }).addTiles(map);

// Open hero.aseprite to draw the hero. The body is the box that bumps into things.
const sheet = await loadSheet(new URL('./hero.aseprite', import.meta.url));
const start = map.object('start');
const hero = game.stage.add(new Sprite(sheet, { x: start.x, y: start.y, anchor: { x: 0.5, y: 1 } }));
const body = physics.addBody({ x: start.x - 5, y: start.y - 8, width: 10, height: 8 });
hero.play('down');
follow(game.stage, hero, { bounds: map.bounds });

const gemSound = Sound.effect('coin');
let message = 'Find the gems, with the arrows';

// This runs sixty times a second.
game.onStep((dt) => {
  const across = input.axis('left', 'right');
  const down = input.axis('up', 'down');
  // Without this, the hero would walk faster on a diagonal.
  const speed = across !== 0 && down !== 0 ? SPEED * 0.7 : SPEED;
  body.moveBy(across * speed * dt, down * speed * dt);

  // The picture follows the body.
  hero.x = body.x + 5;
  hero.y = body.y + 8;
  if (across !== 0) hero.flipX = across < 0;
  if (across !== 0) hero.play('side');
  else if (down !== 0) hero.play(down < 0 ? 'up' : 'down');
  else hero.restart();

  // Which tile is the hero on?
  const { column, row } = map.cellAt(hero.x, hero.y - 6);
  if (things.getTile(column, row)?.type === 'gem') {
    things.setTile(column, row, undefined);
    gemSound.play();
    const left = things.findCells('gem').length;
    message = left === 0 ? 'You found them all!' : `Gems left: ${left}`;
  }
});

// The foreground stays still when the camera moves.
game.stage.foreground.add({ draw: (screen) => screen.text(message, 6, 6, 'white', { outline: '#1b2a63' }) });

export default game;
