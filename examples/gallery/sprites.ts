import { Game, linearGradient, sin, spriteFromText, wrap } from 'calque';

const game = new Game({ width: 320, height: 180 });
const water = linearGradient(0, 0, 0, 179, ['#46b5d1', '#123c69']);
game.stage.background.surface.clear(water);

// A sprite needs no file: one character is one pixel.
const body = `
  .......ff.....
  ff...oowooo...
  .ff.ooowoowwo.
  ..foooowoowkoo
  ..foooowoooooo
  .ff.ooowooooo.
  ff...oowooo...
  ........f.....`;
const palette = { o: '#ff8a30', w: 'white', k: 'black', f: '#d1451b' };
const fish = spriteFromText(body, palette);

for (let i = 0; i < 14; i++) {
  const scale = 1 + Math.floor(i / 5);
  const [start, y] = [game.random.between(0, 400), 8 + ((i * 59) % 140)];
  const speed = 14 * scale * (i % 3 ? 1 : -1);
  game.stage.add({
    draw(screen) {
      const x = wrap(start + speed * game.time, 400) - 40;
      const bob = 3 * sin(3 * game.time + i);
      screen.blit(fish, x, y + bob, { scale, flipX: speed < 0 });
    },
  });
}
export default game;
