import { addTilemap, cos, Game, Physics, spriteFromText, Tilemap } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#232946');
const palette = { s: '#66739b', S: '#8fa0c9', k: '#434c70', w: '#e0a458', W: '#9c6436' };
const doubled = (row: string) => Array(2).fill(row.replace(/./g, '$&$&'));
const tile = (rows: string) => spriteFromText(rows.split(' ').flatMap(doubled), palette);
const legend = { '#': tile('SSSSSk Sssssk Sssssk Sssssk Sssssk kkkkkk'), '-': tile('wwwwww WWWWWW .W..W. . . .') };
const upper = ['', '', '', '', '...----', '', '', '######............----', '####', '###'];
const rows = [...upper, '###................----', '###', '#####...................#', '#'.repeat(25), '#'.repeat(25)];
const walled = rows.map((row) => `#${row.padEnd(25)}#`);
const map = Tilemap.fromText(walled, legend);
addTilemap(game.stage, map);
const physics = new Physics({ gravity: 600 }).addTiles(map, { solid: '#', oneWay: '-' });
const lift = physics.addSolid({ x: 120, y: 140, width: 56, height: 5, oneWay: true });
game.stage.add({
  update: () => physics.moveSolid(lift, 140 - 20 * cos(game.time), 110 + 30 * cos(game.time * 1.5)),
  draw: (screen) => screen.fillRect(lift.x, lift.y, lift.width, lift.height, '#7ee0c3'),
});

for (const [index, color] of ['#ff7b72', '#ffd166', '#8ecae6', '#c8a2ff', '#9be564'].entries()) {
  const body = physics.addBody({ x: 40 + 50 * index, y: 20, width: 10, height: 10 });
  let facing = index % 2 ? 1 : -1;
  game.stage.add({
    body,
    update(dt: number) {
      if (body.onLeftWall || body.onRightWall) facing = body.onLeftWall ? 1 : -1;
      if (body.onGround && game.random.chance(0.01)) body.vy = -260;
      body.vx = body.ground?.solid === lift ? 0 : 40 * facing;
      body.move(dt);
    },
    draw(screen) {
      screen.fillRect(body.x, body.y, 10, 10, color);
      for (const eye of [3, 6]) screen.fillRect(body.x + eye + facing, body.y + 2, 1, 3, '#232946');
    },
  });
}
export default game;
