import { Game, outlined, pixelArtSampling, Surface, smoothSampling } from 'calque';

const fish = new Surface(34, 22);
fish.fillTriangle(10, 11, 0, 2, 0, 20, '#e8632c');
fish.fillTriangle(12, 6, 15, 0, 24, 6, '#e8632c');
fish.fillEllipse(20, 11, 13, 7, (_x, y) => (y > 13 ? '#ffe0a3' : '#ffa53d'));
fish.arc(29, 11, 7, 2.3, 4, '#7a2e1d');
fish.polyline(
  [
    [19, 10],
    [14, 12],
    [18, 15],
  ],
  '#7a2e1d',
);
fish.fillRect(27, 8, 2, 2, '#2a1428');
const sprite = outlined(fish, '#2a1428');

// The game draws on a small picture and enlarges it, so that you can see each pixel.
const game = new Game({ width: 320, height: 180 });
const tank = new Surface(48, 48);
const middle = { x: 0.5, y: 0.5 };
const back = game.stage.background.surface;
back.clear('#16324a');

const samplings = { 'nearest pixel': undefined, pixelArtSampling, smoothSampling };
for (const [index, [name, sampling]] of Object.entries(samplings).entries()) {
  const x = 8 + 104 * index;
  back.text(name, x + 48, 136, 'white', { align: 'center' });
  game.stage.add({
    draw(screen) {
      tank.clear('#a5dcee');
      tank.blit(sprite, 24, 24, { rotation: -game.time / 3, anchor: middle, sampling });
      screen.blit(tank, x, 32, { scale: 2 });
    },
  });
}
export default game;
