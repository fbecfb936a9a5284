import { Surface } from 'calque';
import { expect, test } from 'vitest';
import { forSeeds } from '../support/pictures.ts';

/** How many pixels of a line across the screen come before the second colour of a two-coloured picture. */
function seamOf(screen, isAcross) {
  const colors = Array.from({ length: 120 }, (_, at) => (isAcross ? screen.getPixel(at, 60) : screen.getPixel(60, at)));
  return colors.findIndex((color, at) => at > 0 && color !== colors[at - 1] && (color | colors[at - 1]) >>> 24 === 0);
}

function expectOneWay(seams) {
  const moves = seams.slice(1).map((seam, index) => Math.sign(seam - seams[index]));
  expect(seams).not.toContain(-1);
  expect(moves.includes(1) && moves.includes(-1), seams.join(' ')).toBe(false);
}

test('a seam in an anchored picture that grows steadily never goes back', () => {
  forSeeds(40, (random) => {
    const [width, height] = [random.integer(6, 17), random.integer(6, 17)];
    const picture = new Surface(width, height);
    picture.clear('red');
    picture.fillRect(random.integer(1, width - 1), 0, width, height, 'blue');
    const quarters = random.pick([0, 0, 1, 2, 3]);
    const anchor = { x: random.pick([0.5, 0.5, 1, 0.3]), y: 0.5 };
    const options = { anchor, flipX: random.chance(0.3), rotation: (quarters * Math.PI) / 2 };
    // A turned picture at a whole scale keeps to whole pixels, which may be a pixel from where it would be.
    const start = quarters === 0 ? 1 : 1.003;
    const screen = new Surface(120, 120);
    const seams = Array.from({ length: 129 }, (_, step) => {
      screen.clear();
      screen.blit(picture, 60, 60, { ...options, scale: start + step / 64 });
      return seamOf(screen, quarters % 2 === 0);
    });
    expectOneWay(seams);
  });
});

test('nor does one in a picture that stands on a point of a y-up view', () => {
  const picture = new Surface(4, 15);
  picture.clear('red');
  picture.fillRect(0, 13, 4, 2, 'blue');
  const screen = new Surface(120, 120);
  const seams = Array.from({ length: 129 }, (_, step) => {
    screen.clear();
    screen.withYUp(() => screen.blit(picture, 59, 10, { scale: 1 + step / 64 }));
    return seamOf(screen, false);
  });
  expectOneWay(seams);
});
