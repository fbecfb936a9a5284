// The child in a red cap who is the hero of both games.
import type { Surface } from 'calque';
import { type Clips, INK, inked, typed } from './parts.ts';

const VIEWS = {
  side: `..rrrrr.... .rprrrrr... .rrrrrrrRRR .DDssssss.. .DDssksks.. .Dspsksks.. ..sssssss.. ..yyyyyy... .yybbbbb... ...bbsbb... ...BBBBB...`,
  down: `..rrrrrr.. .rprrrrrr. .RRRRRRRR. .DssssssD. .DskssksD. .spksskps. ..ssssss.. ..yyyyyy.. .bbbbybbb. .sbbbbbbs. ..BBBBBB..`,
  up: `..rrrrrr.. .rprrrrrr. .rrrRRrrr. .DDDDDDDD. .DDDDDDDD. .sDDDDDDs. ..DDDDDD.. ..yyyyyy.. .bbttttbb. .sbddddbs. ..BBBBBB..`,
};

/** How far a foot is forward, and how far it is off the ground. */
type Foot = [forward: number, lift: number];

function pose(view: keyof typeof VIEWS, bob: number, ...feet: [Foot, Foot]): Surface {
  return inked(16, 16, (picture) => {
    for (const [index, [forward, lift]] of feet.entries()) {
      const x = (view === 'side' ? 6 + 3 * index : 5 + 4 * index) + forward;
      picture.fillRect(x, 12 - lift, 2, 2, INK.B);
      picture.fillRect(x, 14 - lift, view === 'side' ? 3 : 2, 1, INK.D);
    }
    picture.blit(typed(VIEWS[view]), 3, 2 - bob);
  });
}

const standing = (view: keyof typeof VIEWS, bob = 0): Surface => pose(view, bob, [0, 0], [0, 0]);
const running = (): Surface[] => [
  pose('side', 1, [-2, 1], [1, 0]),
  pose('side', 0, [0, 1], [-1, 0]),
  pose('side', 1, [-1, 0], [2, 1]),
  pose('side', 0, [1, 0], [-1, 1]),
];
const walking = (view: 'up' | 'down'): Surface[] => [
  standing(view),
  pose(view, 1, [0, 1], [0, 0]),
  standing(view),
  pose(view, 1, [0, 0], [0, 1]),
];

export const sideHero = (): Clips => ({
  idle: { milliseconds: 400, frames: [standing('side', 1), standing('side')] },
  run: { milliseconds: 100, frames: running() },
  jump: { milliseconds: 100, frames: [pose('side', 1, [-2, 0], [2, 2])] },
});

export const topDownHero = (): Clips => ({
  down: { milliseconds: 120, frames: walking('down') },
  up: { milliseconds: 120, frames: walking('up') },
  side: { milliseconds: 120, frames: running() },
});
