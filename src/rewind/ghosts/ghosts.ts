// Onion skin for a game. A second copy of the game plays through the moments round the paused one, and its entities
// are drawn one by one through the paused camera. The paused game itself is only looked at.
import * as hidden from '../../basics/hidden.ts';
import type { Game } from '../../game/game.ts';
import type { Camera } from '../../stage/camera.ts';
import type { Entity } from '../../stage/entity.ts';
import type { Stage } from '../../stage/stage.ts';
import { Surface } from '../../surface/surface.ts';
import { type Cutout, cutOut, wordAt } from './cutout.ts';

const GHOSTS_EACH_WAY = 5;
const STEPS_APART = 6;
/** How many steps the ghosts reach, each way. */
export const GHOST_REACH = GHOSTS_EACH_WAY * STEPS_APART;

// Red and blue, as in the onion skin of a sprite editor.
const EARLIER = [255, 48, 64];
const LATER = [0, 150, 255];
const TINT = 0.6;
const [NEAREST_OPACITY, FARTHEST_OPACITY] = [0.75, 0.35];

/** What is fainter than this, such as a glow or a shadow, has no ghost. */
const LEAST_ALPHA = 128;

/** An entity wider or taller than this may be many things, of which only some move. */
const LARGEST_FIGURE = 64;
/** A figure that shifts no more than this is only animated on the spot. */
const FIDGET = 2;

interface GhostMoment {
  /** In ghosts from the paused step: negative is earlier. */
  distance: number;
  stage: Stage;
  cutouts: Map<Entity, Cutout>;
}

const isFigure = ({ left, top, right, bottom }: Cutout): boolean =>
  Math.max(right - left, bottom - top) <= LARGEST_FIGURE;

/** Both edges must go the same way, since a thing that only grows has not moved. */
const hasShifted = (a: Cutout, b: Cutout): boolean =>
  Math.min(b.left - a.left, b.right - a.right) > FIDGET || Math.min(b.top - a.top, b.bottom - a.bottom) > FIDGET;

function eachPixel(cutout: Cutout, visit: (x: number, y: number, word: number) => void): void {
  let index = 0;
  for (let y = cutout.top; y < cutout.bottom; y++) {
    for (let x = cutout.left; x < cutout.right; x++, index++)
      if (cutout.words[index] >>> 24 >= LEAST_ALPHA) visit(x, y, cutout.words[index]);
  }
}

function playThrough(twin: Game, step: number, camera: Camera): GhostMoment[] {
  const moments: GhostMoment[] = [];
  try {
    for (let distance = -GHOSTS_EACH_WAY; distance <= GHOSTS_EACH_WAY; distance++) {
      const wanted = step + distance * STEPS_APART;
      if (wanted < twin.steps) continue;
      twin.step(wanted - twin.steps);
      moments.push({ distance, stage: twin.stage, cutouts: cutOut(twin.stage, camera) });
    }
  } catch {
    // The ghosts end where the game would. The error is told if the game really gets there.
  }
  return moments;
}

function tinted(word: number, distance: number): number {
  const far = (Math.abs(distance) - 1) / (GHOSTS_EACH_WAY - 1);
  const alpha = (word >>> 24) * (NEAREST_OPACITY + (FARTHEST_OPACITY - NEAREST_OPACITY) * far);
  return (distance < 0 ? EARLIER : LATER).reduce(
    (sum, tint, channel) => sum | ((((word >> (8 * channel)) & 255) * (1 - TINT) + tint * TINT) << (8 * channel)),
    alpha << 24,
  );
}

/**
 * The ghosts of `paused`, on a transparent picture to lay over its frame. `twin` is another copy of the game, which
 * follows the same run and is not past the earliest ghost. It is used up.
 */
export function ghostsOf(paused: Game, twin: Game): Surface {
  const picture = new Surface(paused.width, paused.height);
  const all = playThrough(twin, paused.steps, paused.stage.camera);
  const now = all.find(({ distance }) => distance === 0);
  if (!now) return picture;
  const moments = all.filter(({ stage }) => stage === now.stage);
  const posesOf = (entity: Entity): Cutout[] => moments.flatMap(({ cutouts }) => cutouts.get(entity) ?? []);
  const buffer = picture[hidden.buffer];
  buffer.willWrite();
  const put = (x: number, y: number, word: number): void => {
    buffer.words[y * picture.width + x] = word;
  };
  // The farthest first, so that nearer ones cover them, and the present last, which no ghost may cover.
  for (const { distance, cutouts } of [...moments].sort((a, b) => Math.abs(b.distance) - Math.abs(a.distance))) {
    for (const [entity, cutout] of cutouts) {
      const [poses, present] = [posesOf(entity), now.cutouts.get(entity)];
      const isWhole = poses.every(isFigure);
      if (isWhole && !poses.some((a) => poses.some((b) => hasShifted(a, b)))) continue;
      const isStill = (x: number, y: number, word: number): boolean =>
        (distance !== 0 && wordAt(present, x, y) === word) ||
        2 * poses.reduce((count, pose) => count + Number(wordAt(pose, x, y) === word), 0) > moments.length;
      eachPixel(cutout, (x, y, word) => {
        if (isWhole || !isStill(x, y, word)) put(x, y, distance === 0 ? 0 : tinted(word, distance));
      });
    }
  }
  return picture;
}
