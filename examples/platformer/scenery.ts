import {
  addTilemap,
  type Color,
  linearGradient,
  mix,
  Noise,
  Random,
  radialGradient,
  type Stage,
  Surface,
  type Tilemap,
  withAlpha,
} from 'calque';
import { maps } from './files.ts';

/** The strips that repeat are this wide. */
const WIDTH = 512;

/** Makes a strip whose ends meet, by drawing everything three times side by side. */
function strip(height: number, draw: (picture: Surface, random: Random) => void): Surface {
  const picture = new Surface(WIDTH, height);
  for (const x of [-WIDTH, 0, WIDTH]) picture.withOrigin(x, 0, () => draw(picture, new Random(height)));
  return picture;
}

function paintSky({ properties: { zenith, sky, horizon, night } }: Tilemap): Surface {
  const picture = new Surface(320, 180);
  const random = new Random('sky');
  picture.clear(linearGradient(0, 0, 0, 120, [zenith, sky, horizon].map(Number), { dither: 20 }));
  for (let star = 0; star < (night ? 140 : 20); star++) {
    picture.setPixel(
      random.integer(0, 319),
      random.integer(0, night ? 100 : 34),
      withAlpha('white', random.integer(50, 230)),
    );
  }
  const [x, y] = night ? [268, 52] : [262, 58];
  picture.fillCircle(x, y, 60, radialGradient(x, y, 60, [night ? '#b0d0ff50' : '#fff0c090', 'transparent']));
  picture.fillCircle(x, y, 15, '#fff4dc');
  if (night)
    for (const [dx, dy, radius] of [
      [-5, -4, 4],
      [6, 3, 3],
      [-2, 8, 2],
    ])
      picture.fillCircle(x + dx, y + dy, radius, '#dcd8d4');
  const cloud = withAlpha(mix(Number(horizon), 'white', 0.7, 0.3), 90);
  for (const [left, top, width] of [
    [10, 44, 70],
    [150, 28, 56],
    [206, 72, 84],
    [96, 62, 40],
  ]) {
    picture.fillRect(left, top, width, 4, cloud, { radius: 2 });
    picture.fillRect(left + width / 4, top - 3, width / 2, 3, cloud, { radius: 1 });
  }
  return picture;
}

function paintMountains(): Surface {
  const picture = new Surface(WIDTH, 150);
  const noise = new Noise('peaks');
  const ridge = (x: number) => 8 + 90 * Math.abs(noise.fractal(x / 128, 0.4, { period: 4, octaves: 4 }));
  picture.fillRect(0, 0, WIDTH, 150, (x, y) => {
    if (y < ridge(x)) return 'transparent';
    const across = x + y / 2 + 4 * noise.at(y / 5);
    const isLit = ridge(across + 5) > ridge(across - 5);
    if (y < 24 + 6 * noise.at(x / 4, 9, { period: 128 })) return isLit ? '#ffffff' : '#a9a0d8';
    return isLit ? '#564a94' : '#2f2a68';
  });
  return picture;
}

function paintPines(height: number, count: number, size: number, dark: Color, light: Color): Surface {
  const noise = new Noise(height);
  const hill = (x: number) => size + 14 + 14 * noise.at(x / 128, 0, { period: 4 });
  return strip(height, (picture, random) => {
    for (let tree = 0; tree < count; tree++) {
      const [x, tall] = [random.integer(0, WIDTH), size * random.between(0.5, 1)];
      picture.fillRect(x - 1, hill(x) - tall / 2, 3, tall, dark);
      for (let y = 0; y < tall * 0.88; y++) {
        const half = y * 0.17 + (y % 7) * (0.2 + y / 110);
        picture.horizontalLine(x - half, x + half, hill(x) - tall + y, (at) =>
          at > x + half / 3 && y % 7 < 5 ? light : dark,
        );
      }
    }
    for (let x = 0; x < WIDTH; x++) picture.verticalLine(x, hill(x), height, dark);
    // Undergrowth: each bush is a lit rim with a dark ball over it.
    for (let y = 0; y < 70; y += 0.25) {
      const [x, radius] = [random.integer(0, WIDTH), random.integer(3, 5 + y / 10)];
      picture.fillEllipse(x, hill(x) + y, radius * 1.5, radius, light);
      picture.fillEllipse(x - 1, hill(x) + y + 2, radius * 1.5 + 1, radius, dark);
    }
  });
}

const ferns = strip(52, (picture, random) => {
  for (let clump = 0; clump < 7; clump++) {
    const x = clump * 73 + random.integer(0, 30);
    const size = random.between(18, 44);
    for (let lean = -1; lean <= 1; lean += 0.33) {
      const [reach, rise] = [lean * size, size * random.between(0.8, 1.1) * (1 - Math.abs(lean) / 2.5)];
      for (let t = 0; t < 1; t += 3 / size) {
        const [atX, atY, leaf] = [x + reach * t * t + lean * 6 * t, 53 - rise * t * (2 - t), 4.5 * (1 - t) + 1];
        const color = t > 0.75 ? '#2a6a62' : t > 0.4 ? '#1a4650' : '#122a3c';
        picture.polyline(
          [
            [atX - leaf, atY - 2],
            [atX, atY + 1],
            [atX + leaf, atY - 2],
          ],
          color,
          { width: t < 0.6 ? 2 : 1 },
        );
      }
    }
  }
});

// Painted once, rather than each time a scene starts.
const skies = new Map(maps.map((map) => [map, paintSky(map)]));
const distances = [
  { surface: paintMountains(), depth: 0.9, y: 52 },
  { surface: paintPines(130, 110, 24, '#1f3a5c', '#2c5670'), depth: 0.72, y: 92 },
  { surface: paintPines(170, 30, 62, '#16345c', '#1f5668'), depth: 0.42, y: 92 },
];

/** Fills a stage with a map, the hazy distance behind it and the ferns in front, under the sky of `mood`. */
export function addScenery(stage: Stage, map: Tilemap, mood = map): void {
  const { sky, horizon, light } = mood.properties;
  const tint = Number(light);
  stage.background.surface.blit(skies.get(mood) as Surface, 0, 0);
  stage.haze.color = mix(Number(sky), Number(horizon), 0.55, 0.45);
  stage.haze.strength = 0.8;
  for (const { surface, depth, y } of distances) {
    stage.addLayer({ surface, depth, y, tint, repeat: 'x', parallax: { x: 1 - depth, y: (1 - depth) * 0.7 } });
  }
  for (const layer of addTilemap(stage, map, { inFront: ['Water'] }).layers) layer.tint = tint;
  // They rise into view as the camera reaches the bottom of the map.
  const y = 1.3 * (map.bounds.height - stage.height) + stage.height - ferns.height + 2;
  stage.addLayer({ surface: ferns, inFront: true, parallax: 1.3, repeat: 'x', y });
}
