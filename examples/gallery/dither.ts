import { cos, Game, linearGradient, radialGradient, reduceToPalette, Surface } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#081820');

const GREENS = ['#081820', '#346856', '#88c070', '#e0f8d0'];
const picture = new Surface(100, 148);
const sky = linearGradient(0, 0, 0, 110, ['#102828', '#a8d890']);
const floor = linearGradient(0, 104, 0, 147, ['#346856', '#88c070']);
const DITHERS = ['none', 'ordered', 'diffusion'] as const;

// One smooth picture, reduced to four colours in three ways.
game.stage.add({
  draw(screen) {
    const x = 50 + 22 * cos(game.time);
    picture.clear(sky);
    picture.fillRect(0, 104, 100, 44, floor);
    picture.fillEllipse(75 - x / 2, 124, 34, 8, '#081820a0');
    const ball = radialGradient(x, 64, 64, ['#f0ffe0', '#4c8058', '#081820']);
    picture.fillDisk(50, 84, 38, ball);

    for (const [i, dither] of DITHERS.entries()) {
      screen.blit(reduceToPalette(picture, GREENS, { dither }), 5 + 105 * i, 5);
      screen.text(dither, 55 + 105 * i, 160, '#e0f8d0', { align: 'center' });
    }
  },
});
export default game;
