// The background: the sky, and the same sky upside down in the lake. It is the one large picture repainted by the hour.
import { cos, hypot, lerp, Noise, pow, type Random, rgba, Surface, sin, wrap } from 'calque';
import type { Daylight } from './daylight.ts';
import { between, covering, fade, mixWords, paintGlow, toWord } from './paint.ts';
import { FORESHORTENING, type View } from './view.ts';

const SUNRISE = 5.2;
const SUNSET = 19.3;

/** The sun by day, the moon by night. `strength` falls to 0 at the horizon, where one takes over from the other. */
export interface Luminary {
  x: number;
  y: number;
  isSun: boolean;
  strength: number;
}

export function luminaryAt(view: View, hour: number): Luminary {
  const isSun = hour >= SUNRISE && hour < SUNSET;
  const journey = isSun ? (hour - SUNRISE) / (SUNSET - SUNRISE) : wrap(hour - SUNSET, 24) / (24 - SUNSET + SUNRISE);
  // A flat-topped arc, which clears the mountains early. It keeps to the right, the side that the land is lit from.
  const altitude = pow(Math.max(0, sin(journey * Math.PI)), 0.38);
  return {
    x: view.width * (0.66 - 0.1 * cos(journey * Math.PI)),
    y: view.waterline * lerp(0.97, 0.15, altitude),
    isSun,
    strength: fade(0.15, 0.5, altitude),
  };
}

/** Returns the function that paints the sky of a given hour on `picture`. */
export function createSkyPainter(picture: Surface, view: View, random: Random): (light: Daylight) => void {
  const stars = paintStars(view, random);
  const sun = paintDisc(24 * view.unit, () => toWord('#fffef6'));
  const seas = new Noise(7);
  const [highland, sea] = [toWord('#fbf8e8'), toWord('#d3d9e2')];
  const moon = paintDisc(22 * view.unit, (x, y) =>
    mixWords(highland, sea, fade(-0.05, 0.3, seas.fractal(x, y, { octaves: 3 }))),
  );
  const sunset = paintGlow(950 * view.unit, '#ffd089', 1.25, 2.3);
  const sunHalo = paintGlow(230 * view.unit, '#fff8dc', 1.25);
  const moonHalo = paintGlow(240 * view.unit, '#9cc0f0', 0.75);
  const strip = new Surface(view.width, 1);

  return (light) => {
    const { x, y, isSun, strength } = luminaryAt(view, light.hour);
    const center = (sprite: Surface, opacity: number): void => {
      if (opacity > 0) picture.blit(sprite, x - sprite.width / 2, y - sprite.height / 2, { opacity });
    };
    paintGradient(picture, view, light);
    if (light.darkness > 0) picture.blit(stars, 0, 0, { opacity: light.darkness * light.darkness });
    if (isSun) center(sunset, strength * fade(0.17, 0.45, y / view.waterline));
    center(isSun ? sunHalo : moonHalo, strength);
    mirrorInLake(picture, strip, view);
    center(isSun ? sun : moon, strength);
  };
}

function paintGradient(picture: Surface, { width, waterline }: View, { zenith, sky, horizon }: Daylight): void {
  for (let y = 0; y < waterline; y++) {
    const down = y / (waterline * 0.74);
    const color = between(between(zenith, sky, down * 1.7), between(sky, horizon, fade(0.35, 1, down)), down);
    picture.fillRect(0, y, width, 1, color);
  }
}

/** Each row goes by way of `strip`, because a picture blitted onto itself needs a new copy every time. */
function mirrorInLake(picture: Surface, strip: Surface, { width, height, waterline }: View): void {
  for (let y = waterline; y < height; y++) {
    const row = Math.max(0, waterline - 1 - Math.floor((y - waterline) / FORESHORTENING));
    strip.blit(picture, 0, -row, { blend: 'replace' });
    picture.blit(strip, 0, y, { blend: 'replace' });
  }
  picture.fillRect(0, waterline, width, height - waterline, '#24285424');
}

/** `paint` gets a position on the disc, from −1 to 1, and returns a word. */
function paintDisc(radius: number, paint: (x: number, y: number) => number): Surface {
  const size = 2 * Math.ceil(radius) + 2;
  const disc = new Surface(size, size);
  const words = new Uint32Array(size * size);
  for (let at = 0; at < words.length; at++) {
    const [x, y] = [(at % size) - size / 2, Math.floor(at / size) - size / 2];
    words[at] = covering(paint(x / radius, y / radius), fade(radius + 0.8, radius - 0.8, hypot(x, y)));
  }
  return disc.setBytes(words);
}

function paintStars({ width, waterline, unit }: View, random: Random): Surface {
  const height = Math.ceil(waterline * 0.8);
  const stars = new Surface(width, height);
  const area = (width * height) / (unit * unit);
  const speck = (x: number, y: number, brightness: number): void =>
    stars.setPixel(x, y, rgba(random.integer(200, 255), 228, 255, 255 * brightness * fade(height, height * 0.4, y)));

  for (let count = 0; count < area / 520; count++)
    speck(random.between(0, width), random.between(0, height), random.between(0.1, 0.9));
  // The Milky Way: faint specks, crowded along a slanting line.
  for (let count = 0; count < 7000 * unit; count++) {
    const y = random.between(0, height);
    const scatter = (random.next() + random.next() + random.next() - 1.5) * 130 * unit;
    speck(width * 0.12 + y * 1.1 + scatter, y, random.between(0.04, 0.5) * random.next());
  }
  const bright = paintGlow(Math.max(3, 5 * unit), 'white', 1);
  for (let count = 0; count < area / 11000; count++)
    stars.blit(bright, random.between(0, width), random.between(0, height * 0.7));
  return stars;
}
