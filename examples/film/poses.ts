// The robot's poses. Each lists only how it differs from standing.
import type { STAND } from './robot.ts';

export type Pose = Partial<typeof STAND>;

const at = (x: number, y: number) => ({ x, y });
const armsUp = { backHand: at(-42, -36), frontHand: at(42, -36) };
const seated = { hips: -6, backFoot: at(17, -1), frontFoot: at(31, -2), toes: -1.1, scarf: -0.9 };

export const poses = {
  armsUp,
  stand: {},
  walk: { gait: 1, lean: 0.06, backFoot: at(-3, 0), frontFoot: at(2, 0), droop: -0.16, scarf: -0.1 },
  peerUp: { look: at(0, -5), nod: -0.14, lean: -0.04, droop: 0.3 },
  startle: { ...armsUp, stretch: 1.16, lean: -0.1, look: at(0, -2), droop: 0, scarf: 0.5 },
  slump: {
    hips: -29,
    lean: 0.12,
    nod: 0.2,
    look: at(1, 4),
    backHand: at(-12, 8),
    frontHand: at(24, 6),
    droop: 0.6,
    scarf: -0.9,
  },
  wonder: { stretch: 1.05, lean: -0.12, nod: -0.3, look: at(3, -3), backHand: at(-4, -14), frontHand: at(32, -20) },
  glanceDown: { lean: 0.1, nod: 0.12, look: at(5, 2), backHand: at(-17, -3), frontHand: at(43, -22) },
  crouch: {
    hips: -19,
    stretch: 0.8,
    lean: 0.3,
    nod: -0.35,
    look: at(3, -3),
    backHand: at(-40, -16),
    frontHand: at(0, 4),
    droop: 0.25,
  },
  leap: {
    stretch: 1.28,
    nod: -0.25,
    look: at(3, -3),
    backHand: at(-26, 6),
    frontHand: at(40, -40),
    backFoot: at(-9, 4),
    frontFoot: at(5, 4),
    toes: 0.9,
    droop: -0.22,
    scarf: -1.1,
  },
  grab: {
    lean: -0.3,
    nod: -0.4,
    look: at(4, -3),
    telescope: 1.7,
    backHand: at(-38, -4),
    frontHand: at(50, -60),
    backFoot: at(-20, -9),
    frontFoot: at(9, 3),
    toes: 0.8,
    scarf: 0,
  },
  fall: { ...armsUp, stretch: 1.35, backFoot: at(-14, -4), frontFoot: at(18, -8), toes: -0.6, droop: 0, scarf: 1 },
  splat: { ...seated, stretch: 0.62, backHand: at(-44, -14), frontHand: at(44, -14), droop: 0.5 },
  sit: { ...seated, backHand: at(-27, 2), frontHand: at(27, -6), lean: -0.08 },
  sulk: { ...seated, lean: 0.2, nod: 0.24, look: at(1, 4), backHand: at(-6, 0), frontHand: at(22, -3), droop: 0.6 },
  sitPeerUp: { ...seated, backHand: at(-30, 2), frontHand: at(27, -10), lean: -0.12, look: at(-1, -5), droop: 0.04 },
  cheer: {
    ...armsUp,
    stretch: 1.1,
    nod: -0.16,
    look: at(0, -2),
    backFoot: at(-20, -8),
    frontFoot: at(20, -8),
    toes: 0.4,
    scarf: 0.3,
  },
  proud: { stretch: 1.03, lean: -0.07, nod: -0.06, look: at(0, -1), backHand: at(-16, -3), frontHand: at(41, -36) },
  cower: {
    hips: -26,
    lean: -0.22,
    nod: -0.1,
    look: at(5, -2),
    backHand: at(0, -20),
    frontHand: at(34, -32),
    droop: -0.35,
  },
} satisfies Record<string, Pose>;
