import { hsv, Noise, orderBy, Random, Stage, Surface, wrap } from 'calque';
import { bestTimes, reportFigure, reportRatio } from './timing.ts';

const [WIDTH, HEIGHT] = [1280, 720];

function addScenery(stage) {
  const noise = new Noise(1);
  for (let ridge = 0; ridge < 3; ridge++) {
    const { surface } = stage.addLayer({ depth: 0.8 - ridge * 0.3, repeat: 'x' });
    for (let x = 0; x < WIDTH; x++) {
      surface.fillRect(x, 250 + ridge * 140 + 90 * noise.at(x / 150, ridge * 9), 1, HEIGHT, hsv(0.3, 0.6, 0.4));
    }
  }
  stage.foreground.surface.fillRect(0, HEIGHT - 90, WIDTH, 90, '#00000060');
}

function createStage(scenery) {
  const stage = new Stage(WIDTH, HEIGHT);
  stage.background.surface.clear((x, y) => hsv(0.6, y / HEIGHT, 1 - x / 9000));
  if (scenery) addScenery(stage);
  return stage;
}

// Every row reuses these: dozens of stages would fill the arena, and the later rows would time the plain kernels.
const BARE = [createStage(false), createStage(false)];
const SCENIC = [createStage(true), createStage(true)];

function populate(stage, sprites, size = 32) {
  const [random, disc] = [new Random(1), new Surface(size, size)];
  for (const entity of stage.main.entities) stage.remove(entity);
  disc.fillCircle(size / 2, size / 2, size / 2 - 1, 'tomato');
  for (let count = 0; count < sprites; count++) {
    stage.add({
      x: random.between(0, WIDTH - size),
      y: random.between(0, HEIGHT - size),
      speedX: random.between(-120, 120),
      speedY: random.between(-120, 120),
      update(dt) {
        this.x = wrap(this.x + this.speedX * dt, WIDTH - size);
        this.y = wrap(this.y + this.speedY * dt, HEIGHT - size);
      },
      draw(screen) {
        screen.blit(disc, this.x, this.y);
      },
    });
  }
  return stage;
}

function nextFrame(stage, full = false) {
  const options = { full };
  return () => {
    stage.update(1 / 60);
    stage.render(options);
  };
}

function erasedAndFull(sprites, stages, size = 32) {
  const frames = stages.map((stage, index) => nextFrame(populate(stage, sprites, size), index === 1));
  // Quick frames go in long runs, or the first, which finds the other stage in the cache, would weigh on them.
  const repeats = sprites > 500 ? 1 : sprites > 50 ? 5 : 30;
  return bestTimes(frames, { rounds: sprites * size > 500_000 ? 12 : 40, repeats });
}

/** The median growth of the heap over a frame, which leaves out the frames with a collection. */
function bytesPerFrame(stage) {
  const frame = nextFrame(stage);
  const growths = Array.from({ length: 101 }, () => {
    const before = process.memoryUsage().heapUsed;
    frame();
    return process.memoryUsage().heapUsed - before;
  }).filter((growth) => growth >= 0);
  return growths.sort((a, b) => a - b)[growths.length >> 1];
}

reportRatio('50 sprites, three ridges and a foreground: erased / full', ...erasedAndFull(50, SCENIC), 0.25);
reportRatio('50 sprites, a background alone: erased / full', ...erasedAndFull(50, BARE), 0.25);
for (const size of [4, 32, 96]) {
  for (const sprites of [1, 200, 2000, 20_000]) {
    reportRatio(
      `${sprites} of ${size}×${size}, with scenery: erased / full`,
      ...erasedAndFull(sprites, SCENIC, size),
      1.1,
    );
  }
}

for (const sprites of [2, 20, 200, 2000]) {
  const frames = [nextFrame(populate(BARE[0], 10 * sprites)), nextFrame(populate(BARE[1], sprites))];
  reportRatio(`${10 * sprites} sprites / ${sprites}`, ...bestTimes(frames), 12);
}

for (const sprites of [100, 10_000]) {
  const stage = populate(BARE[0], sprites);
  stage.main.order = undefined;
  reportFigure(`Allocated in a frame of ${sprites} sprites`, bytesPerFrame(stage), 'bytes');
  stage.main.order = orderBy('y');
  reportFigure("The same with orderBy('y')", bytesPerFrame(stage), 'bytes');
}
