import { type Blend, Game, hsv, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const back = game.stage.background.surface;
back.clear((x, y) => hsv(0.5 + x / 900, 0.6, (x + y) % 24 < 12 ? 0.45 : 0.8));

const blends: Record<string, Blend> = {
  normal: 'normal',
  add: 'add',
  screen: 'screen',
  multiply: 'multiply',
  // mix: [α, β] gives α × the old colour + β × the new one.
  'mix 0.5, 0.5': { mix: [0.5, 0.5] },
  'mix -1, 1': { mix: [-1, 1] },
};

// The same orange disk, six times.
for (const [i, [name, blend]] of Object.entries(blends).entries()) {
  const [x, y] = [60 + 100 * (i % 3), 38 + 86 * Math.floor(i / 3)];
  game.stage.add({
    draw(screen) {
      screen.fillCircle(x + 12 * sin(game.time + i), y, 28, '#ff9a30', { blend });
      screen.text(name, x, y + 33, 'white', { align: 'center', outline: '#1d2333' });
    },
  });
}
export default game;
