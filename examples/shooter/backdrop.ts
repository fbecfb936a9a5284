// The sky, a ringed planet and four belts of ice. Each is painted once, then scrolled at its own speed.
import { clamp, everyStep, hypot, linearGradient, Noise, Random, radialGradient, type Stage, Surface } from 'calque';
import { HEIGHT, MIST, WHITE, WIDTH } from './palette.ts';
import { drawRock } from './rocks.ts';

const noise = new Noise('ringfall');
const random = new Random('ringfall');

/** A paint that weaves neighbouring shades together, given a brightness from 0 to 1 for each pixel. */
function woven(shades: number[], brightness: (x: number, y: number) => number) {
  const ramp = shades.length - 1;
  return (x: number, y: number) => {
    const weave = [0.3, 0.55, 0.7, 0.42][(x & 1) + 2 * (y & 1)];
    return shades[clamp(Math.floor(brightness(x, y) * ramp + weave), 0, ramp)];
  };
}

function paintSky(): Surface {
  const sky = new Surface(WIDTH, HEIGHT);
  const nebula = [0x080720, 0x0d0b2b, 0x141037, 0x1c1444, 0x281950, 0x371e5a, 0x4a2561, 0x612e68];
  const glow = (x: number, y: number) => 0.9 - hypot(x - 40, 1.5 * (y - 50)) / 380;
  sky.clear(woven(nebula, (x, y) => glow(x, y) + 0.42 * noise.fractal(x / 90, (y + x / 3) / 44)));
  for (let star = 0; star < 260; star++) {
    const color = random.pick(['#ffffff30', '#ffffff50', '#9fd0ff70', '#ffd9c0a0']);
    sky.setPixel(random.integer(0, WIDTH), random.integer(0, HEIGHT), color);
  }
  sky.fillCircle(46, 44, 44, radialGradient(46, 44, 44, ['#ffc9a8c0', [0.25, '#ff8a8a48'], '#ff6a9a00']));
  sky.horizontalLine(6, 86, 44, radialGradient(46, 44, 40, ['#fff0d8', '#ffb0a000']));
  sky.verticalLine(46, 28, 60, radialGradient(46, 44, 16, ['#fff0d8', '#ffb0a000']));
  sky.fillCircle(46, 44, 3, '#fff6e4');
  sky.withOrigin(268, 96, () => paintPlanet(sky, 70));
  sky.withOrigin(168, 92, () => {
    sky.fillCircle(0, 0, 8, radialGradient(-7, -3, 14, ['#a884ac', '#54447e', '#1c1644'], { dither: 5 }));
  });
  return sky;
}

function paintPlanet(sky: Surface, radius: number): void {
  const TILT = 0.26;
  const RINGS = ['#6f8cc030', '#6f8cc058', '#86a4d070', '#0000', '#6f8cc060', '#9ab4dc68', '#6f8cc048', '#6f8cc024'];
  const rings = (side: number) =>
    sky.fillRect(-170, -70, 340, 140, (x, y) => {
      const across = y + x * TILT;
      const band = Math.floor((hypot(x, across * 5.5) - 90) / 8.5);
      return (across >= 0 === side > 0 && RINGS[band]) || 'transparent';
    });
  const clouds = [0x0b0b28, 0x10163a, 0x15244c, 0x19365e, 0x1d4b6e, 0x26637e, 0x387e8c, 0x5a9c9a, 0x92bfae];
  const daylight = (x: number, y: number) => {
    const z = Math.sqrt(Math.max(radius * radius - x * x - y * y, 0));
    const latitude = y + x * TILT - z * 0.2 + 2.5 * noise.fractal(x / 22, y / 9);
    const sun = Math.max((-0.8 * x - 0.35 * y + 0.42 * z) / radius, 0);
    return 0.07 + sun * 0.72 + (0.1 + 0.26 * sun) * noise.fractal(latitude / 11, 0.5, { octaves: 3 });
  };
  rings(-1);
  sky.fillCircle(-5, -2, radius + 3, radialGradient(-5, -2, radius + 3, [[0.88, '#5fd0e058'], '#5fd0e000']));
  sky.fillCircle(0, 0, radius, woven(clouds, daylight));
  rings(1);
}

/** A strip of rocks that repeats with no seam, over a bank of dust. */
function paintBelt(height: number, count: number, radius: number, shades: number[], dust: string): Surface {
  const belt = new Surface(512, height);
  belt.clear(linearGradient(0, 0, 0, height - 1, ['transparent', dust]));
  for (let rock = 0; rock < count; rock++) {
    const size = radius * random.between(0.35, 1);
    const [x, y] = [random.integer(0, 511), size + (height - size) * Math.sqrt(random.next())];
    for (const copy of [-512, 0, 512]) belt.withOrigin(x + copy, y, () => drawRock(belt, size, rock, shades));
  }
  return belt;
}

function paintStreaks(): Surface {
  const streaks = new Surface(768, HEIGHT);
  for (let streak = 0; streak < 26; streak++) {
    const [x, y, length] = [random.integer(0, 740), random.integer(0, HEIGHT), random.integer(6, 26)];
    streaks.horizontalLine(x, x + length, y, linearGradient(x, 0, x + length, 0, [WHITE, MIST, 'transparent']));
  }
  return streaks;
}

const SKY = paintSky();
const BELTS = [
  { speed: 7, surface: paintBelt(76, 420, 3, [0x2c2c62, 0x3a3c78, 0x50548e], '#4a3f8ad0') },
  { speed: 18, surface: paintBelt(54, 130, 7, [0x1f1e4e, 0x292a60, 0x363a74, 0x4d528c], '#2c2662a0') },
  { speed: 42, surface: paintBelt(38, 44, 14, [0x141238, 0x1b1a46, 0x252558, 0x383a72], '#17133c80') },
  { speed: 96, surface: paintBelt(22, 26, 22, [0x07061a, 0x0b0a24, 0x121030, 0x1e1c46], '#07061a60') },
];
const STREAKS = paintStreaks();

export function addBackdrop(stage: Stage): void {
  stage.background.surface = SKY;
  for (const { speed, surface } of [...BELTS, { speed: 260, surface: STREAKS }]) {
    const layer = stage.addLayer({ surface, repeat: 'x', y: HEIGHT - surface.height, parallax: { x: 0.5, y: 0 } });
    if (surface === STREAKS) layer.opacity = 0.25;
    everyStep(stage, (dt) => {
      layer.x -= speed * dt;
    });
  }
}
