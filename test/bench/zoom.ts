import { hsv, Noise, Random, radialGradient, Stage, Surface } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

const [WIDTH, HEIGHT] = [1280, 720];

/** Six layers with pictures: a sky, four ridges, and the ground of the main layer, which has 50 sprites. */
function createStage() {
  const [stage, noise, random, disc] = [new Stage(WIDTH, HEIGHT), new Noise(1), new Random(1), new Surface(32, 32)];
  stage.background.surface.clear((x, y) => hsv(0.6, y / HEIGHT, 1 - x / 9000));
  const ridges = [0.8, 0.6, 0.4, 0.2].map((depth) => stage.addLayer({ depth }));
  for (const [index, layer] of [...ridges, stage.main].entries()) {
    layer.repeat = 'x';
    for (let x = 0; x < WIDTH; x++) {
      layer.surface.fillRect(x, 200 + index * 80 + 90 * noise.at(x / 150, index * 9), 1, HEIGHT, hsv(0.3, 0.6, 0.4));
    }
  }
  disc.fillCircle(16, 16, 15, 'tomato');
  for (let count = 0; count < 50; count++) {
    const [x, y] = [random.between(0, WIDTH), random.between(0, HEIGHT)];
    stage.add({ draw: (screen) => screen.blit(disc, x, y) });
  }
  return stage;
}

const [plain, tried] = [createStage(), createStage()];

function scrolling(stage, zoomAt = (_frame) => 1) {
  let frame = 0;
  return () => {
    frame = (frame + 1) % 40;
    Object.assign(stage.camera, { x: 3 * frame, zoom: zoomAt(frame) });
    stage.render();
  };
}

// Turns of one frame are short enough for some to go undisturbed on a busy machine.
const compare = (job, rounds = 200) => bestTimes([job, scrolling(plain)], { rounds });

for (const zoom of [0.5, 0.9, 1.1, 2, 4]) {
  reportRatio(`Six layers at a zoom of ${zoom} / scrolling`, ...compare(scrolling(tried, () => zoom)), 4);
}
reportRatio(
  'Six layers while the zoom changes / scrolling',
  ...compare(scrolling(tried, (frame) => 1.2 + frame / 50)),
  4,
);

const night = tried.addLayer({ inFront: true, repeat: 'both' });
const beam = radialGradient(640, 360, 120, ['black', 'transparent']);
night.surface.clear('#080a1ce0');
night.add({ draw: (screen) => screen.fillCircle(640, 360, 120, beam, { blend: 'erase' }) });
for (const blend of ['normal', 'multiply', 'add', 'screen']) {
  night.blend = blend;
  reportRatio(`A whole layer with the blend '${blend}' on top / scrolling`, ...compare(scrolling(tried), 15));
}
