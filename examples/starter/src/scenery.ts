import { linearGradient, Noise, Random, type Stage, Surface } from 'calque';

/** Where the fox's paws rest, in pixels from the top. */
export const GROUND = 156;

/** Each picture is this wide, and then repeats. */
const WIDTH = 640;
const random = new Random('forest');

/** The deeper a layer is, the slower it scrolls and the more it fades into the haze. */
export function addScenery(stage: Stage) {
  const sky = stage.background.surface;
  sky.clear(linearGradient(0, 0, 0, 120, ['#4a4e9c', '#c77fa8', '#ffcf9e']));
  for (const radius of [30, 23]) sky.fillCircle(236, 62, radius, '#fff2cf28');
  sky.fillCircle(236, 62, 16, '#fff2cf');
  stage.haze.color = '#f2b4b0';

  stage.addLayer({ depth: 0.9, repeat: 'x', surface: hills(88, 52, '#45387e') });
  stage.addLayer({ depth: 0.7, repeat: 'x', surface: hills(112, 30, '#2f3670') });
  stage.addLayer({ depth: 0.45, repeat: 'x', surface: pines(hills(138, 6, '#1c3f5c'), 70, 36, '#1c3f5c') });
  stage.addLayer({ depth: 0.2, repeat: 'x', surface: pines(hills(150, 3, '#16404a'), 12, 70, '#16404a') });
  stage.addLayer({ depth: 0, repeat: 'x', surface: meadow() });
}

function hills(top: number, height: number, color: string) {
  const picture = new Surface(WIDTH, 180);
  const noise = new Noise(top);
  for (let x = 0; x < WIDTH; x++) {
    picture.fillRect(x, top + height * noise.fractal((x * 8) / WIDTH, 0.5, { period: 8 }), 1, 180, color);
  }
  return picture;
}

function pines(picture: Surface, count: number, tallest: number, color: string) {
  for (let pine = 0; pine < count; pine++) {
    const x = random.between(16, WIDTH - 16);
    const height = random.between(0.6, 1) * tallest;
    for (let row = 0; row < height; row++) {
      // Each tier of branches starts narrow again.
      const reach = row * 0.14 + (row % 7) * 0.5;
      picture.fillRect(x - reach, GROUND - 6 - height + row, 2 * reach + 1, 1, color);
    }
  }
  return picture;
}

function meadow() {
  const picture = new Surface(WIDTH, 180);
  picture.fillRect(0, GROUND, WIDTH, 180, '#2b2238');
  for (let x = 0; x < WIDTH; x++) {
    picture.fillRect(x, GROUND, 1, random.between(4, 8), '#2f7058');
    picture.fillRect(x, GROUND - random.between(0, 2.5), 1, 3, '#6db56a');
    if (x % 37 === 0) picture.fillCircle(x + 2, GROUND - 3, 1, x % 2 ? '#ffd9e8' : '#ffe08a');
  }
  return picture;
}
