// Small models made of rounded lumps, photographed as pixel art. So one kart gives a picture from every side.
import { type Color, cos, mix, outlined, Surface, sin } from 'calque';

export const INK = 0x261c3a;

/** To the right, up, and forward. */
export type Triple = readonly [number, number, number];
/** Four tones, from shadow to highlight. */
export type Tones = readonly Color[];

export interface Lump {
  at: Triple;
  /** Half of its width, height and length. */
  size: Triple;
  /** How far a point is from its skin, counted from its middle. */
  distance(x: number, y: number, z: number): number;
  /** Its tones, which may depend on the place. */
  skin: Tones | ((x: number, y: number, z: number) => Tones);
}

/** Shadows lean to violet and highlights to yellow, which looks livelier than black and white. */
export const tones = (color: Color): Tones => [
  mix(color, 0x30206a, 0.55, 0.42),
  mix(color, 0x40308a, 0.8, 0.17),
  color,
  mix(color, 0xfff8d0, 0.58, 0.46),
];

const length = (x: number, y: number, z = 0) => Math.sqrt(x * x + y * y + z * z);
const beyond = (value: number, limit: number) => Math.max(Math.abs(value) - limit, 0);

export function ball(at: Triple, size: Triple | number, skin: Lump['skin']): Lump {
  const [a, b, c] = typeof size === 'number' ? [size, size, size] : size;
  const least = Math.min(a, b, c);
  return { at, size: [a, b, c], skin, distance: (x, y, z) => (length(x / a, y / b, z / c) - 1) * least };
}

export function box(at: Triple, size: Triple, radius: number, skin: Lump['skin']): Lump {
  const [a, b, c] = size.map((half) => half - radius);
  return { at, size, skin, distance: (x, y, z) => length(beyond(x, a), beyond(y, b), beyond(z, c)) - radius };
}

/** A cylinder on its side. */
export function wheel(at: Triple, radius: number, half: number, skin: Lump['skin']): Lump {
  const distance = (x: number, y: number, z: number) =>
    length(beyond(x, half - 1), beyond(length(y, z), radius - 1)) - 1;
  return { at, size: [half, radius, radius], skin, distance };
}

/** An upright cone or cylinder, with its radius at the foot and at the top. */
export function cone(at: Triple, half: number, foot: number, top: number, skin: Lump['skin']): Lump {
  const slope = (top - foot) / (2 * half);
  const lean = length(1, slope);
  const distance = (x: number, y: number, z: number) =>
    Math.max((length(x, z) - foot - slope * (y + half)) / lean, Math.abs(y) - half);
  return { at, size: [Math.max(foot, top), half, Math.max(foot, top)], skin, distance };
}

/** The lumps of the right side and of the left. */
export const pair = (make: (side: number) => Lump[]): Lump[] => [...make(1), ...make(-1)];

export interface Shot {
  width: number;
  height: number;
  /** The row of pixels on which the model's middle touches the ground. */
  ground: number;
  /** Pixels for each unit of the model. */
  scale: number;
  /** At 0 the model is seen from behind. It turns to the right as this grows. */
  turn?: number;
  /** How far the camera looks down. */
  tilt?: number;
  /** How far to the left the sun is. */
  sun?: number;
  /** The light from which each brighter tone starts, from -1 to 1. */
  levels?: Triple;
  outline?: Color;
}

const dot = (a: Triple, b: Triple) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function photograph(lumps: Lump[], shot: Shot): Surface {
  const {
    width,
    height,
    ground,
    scale,
    turn = 0,
    tilt = 0.12,
    sun = 0.48,
    levels = [-0.2, 0.3, 0.86],
    outline = INK,
  } = shot;
  const right: Triple = [cos(turn), 0, sin(turn)];
  const up: Triple = [-sin(turn) * sin(tilt), cos(tilt), cos(turn) * sin(tilt)];
  const ahead: Triple = [-sin(turn) * cos(tilt), -sin(tilt), cos(turn) * cos(tilt)];
  const [sunX, sunY, sunZ] = [0, 1, 2].map(
    (i) => (0.82 * up[i] - 0.57 * ahead[i]) * Math.sqrt(1 - sun * sun) - sun * right[i],
  );
  const depths = new Float64Array(width * height).fill(Infinity);
  const skins: Tones[] = new Array(width * height);
  const lights = new Uint8Array(width * height);

  for (const { at, size, distance, skin } of lumps) {
    const reach = (axis: Triple) => size.reduce((sum, half, i) => sum + half * Math.abs(axis[i]), 0);
    const [middleX, middleY] = [width / 2 + scale * dot(at, right), ground - scale * dot(at, up)];
    const [halfX, halfY, halfZ, depth] = [scale * reach(right), scale * reach(up), reach(ahead), dot(at, ahead)];
    for (let row = Math.max(0, Math.floor(middleY - halfY)); row < Math.min(height, middleY + halfY); row++) {
      for (let col = Math.max(0, Math.floor(middleX - halfX)); col < Math.min(width, middleX + halfX); col++) {
        const [u, v, pixel] = [(col + 0.5 - middleX) / scale, (middleY - row - 0.5) / scale, row * width + col];
        // The ray can safely advance by its distance from the skin.
        for (let w = -halfZ; w < halfZ && depth + w < depths[pixel]; ) {
          const x = u * right[0] + v * up[0] + w * ahead[0];
          const y = v * up[1] + w * ahead[1];
          const z = u * right[2] + v * up[2] + w * ahead[2];
          const gap = distance(x, y, z);
          w += gap;
          if (gap > 0.08) continue;
          const nx = distance(x + 0.2, y, z) - gap;
          const ny = distance(x, y + 0.2, z) - gap;
          const nz = distance(x, y, z + 0.2) - gap;
          const light = (nx * sunX + ny * sunY + nz * sunZ) / length(nx, ny, nz);
          lights[pixel] = light > levels[2] ? 3 : light > levels[1] ? 2 : light > levels[0] ? 1 : 0;
          skins[pixel] = typeof skin === 'function' ? skin(x, y, z) : skin;
          depths[pixel] = depth + w;
          break;
        }
      }
    }
  }

  const picture = new Surface(width, height);
  skins.forEach((skin, pixel) => {
    // A dark line where something nearer passes in front keeps the parts apart.
    const isBehind = [-1, 1, -width, width].some((step) => depths[pixel + step] < depths[pixel] - 5 / scale - 1);
    picture.setPixel(pixel % width, Math.floor(pixel / width), skin[isBehind ? 0 : lights[pixel]]);
  });
  const framed = new Surface(width, height);
  framed.blit(outlined(picture, outline), -1, -1);
  return framed;
}
