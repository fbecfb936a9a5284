import { outlined, pixelArtSampling, Surface, smoothSampling } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

function ball(side) {
  const picture = new Surface(side - 2, side - 2);
  const middle = side / 2 - 1;
  picture.fillCircle(middle, middle, middle - 1, (x, y) => ((((x + y) / side) * 4) & 1 ? 'tomato' : 'gold'));
  return outlined(picture, 'black');
}

const screen = new Surface(1280, 720);
screen.clear('skyblue');
for (const [name, picture, count, options] of [
  ['10 turned blits of 32 × 32', ball(32), 10, { rotation: 0.5 }],
  ['96 × 96, turned and enlarged twice', ball(96), 1, { rotation: 0.5, scale: 2 }],
  ['256 × 256, shrunk to a quarter', ball(256), 1, { scale: 0.25 }],
]) {
  const jobs = [undefined, smoothSampling, pixelArtSampling].map((sampling) => () => {
    for (let index = 0; index < count; index++) screen.blit(picture, 300 + index, 100, { ...options, sampling });
  });
  const [nearest, smooth, pixelArt] = bestTimes(jobs, { rounds: 300 });
  reportRatio(`${name}: smooth / nearest`, smooth, nearest);
  reportRatio(`${name}: pixel art / nearest`, pixelArt, nearest);
}
