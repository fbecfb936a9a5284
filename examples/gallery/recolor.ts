import { type BlitOptions, Game, hsv, sin, spriteFromText } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#2d2a4a');
game.stage.background.surface.fillRect(0, 116, 320, 64, '#1d1b33');

const rows = `
  ...gggg...
  .ggwggggg.
  .gwgggggg.
  gggkggkggg
  gggkggkggg
  gggggggggg
  dgggddgggd
  .dddddddd.`;
const palette = { g: '#7ddc6a', d: '#3f9a4d', w: 'white', k: 'black' };
const slime = spriteFromText(rows, palette);

// One picture, recoloured as it is drawn.
game.stage.add({
  draw(screen) {
    const looks: Record<string, BlitOptions> = {
      plain: {},
      swap: { swap: [['#7ddc6a', hsv(game.time / 5 + 0.5, 0.5, 1)]] },
      tint: { tint: '#ff9060' },
      flash: { flash: game.steps % 40 < 12 ? 'white' : 'transparent' },
      opacity: { opacity: 0.5 + 0.3 * sin(2 * game.time) },
    };
    for (const [i, [name, look]] of Object.entries(looks).entries()) {
      const hop = 36 * Math.abs(sin(2.5 * game.time + i / 2));
      screen.blit(slime, 11 + 62 * i, 76 - hop, { scale: 5, ...look });
      screen.text(name, 36 + 62 * i, 134, 'white', { align: 'center' });
    }
  },
});
export default game;
