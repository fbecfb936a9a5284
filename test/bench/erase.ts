import { hsv, Noise, Random, Stage, Surface, wrap } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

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

function busyStage(sprites, scenery) {
  const [stage, random, disc] = [new Stage(WIDTH, HEIGHT), new Random(1), new Surface(32, 32)];
  stage.background.surface.clear((x, y) => hsv(0.6, y / HEIGHT, 1 - x / 9000));
  if (scenery) addScenery(stage);
  disc.fillCircle(16, 16, 15, 'tomato');
  for (let count = 0; count < sprites; count++) {
    stage.add({
      x: random.between(0, WIDTH - 32),
      y: random.between(0, HEIGHT - 32),
      speedX: random.between(-120, 120),
      speedY: random.between(-120, 120),
      update(dt) {
        this.x = wrap(this.x + this.speedX * dt, WIDTH - 32);
        this.y = wrap(this.y + this.speedY * dt, HEIGHT - 32);
      },
      draw(screen) {
        screen.blit(disc, this.x, this.y);
      },
    });
  }
  return stage;
}

function erasedAndFull(sprites, scenery) {
  const frames = [false, true].map((full) => {
    const stage = busyStage(sprites, scenery);
    return () => {
      stage.update(1 / 60);
      stage.render({ full });
    };
  });
  return bestTimes(frames, { rounds: 60, repeats: sprites > 500 ? 2 : 20 });
}

reportRatio('50 sprites, three ridges and a foreground: erased / full', ...erasedAndFull(50, true), 0.25);
reportRatio('50 sprites, a background alone: erased / full', ...erasedAndFull(50, false), 0.25);
