// The robot is a puppet: groups inside groups. The story sets its pose, and `settle` turns that into angles.
import { cos, Group, type Point, reach, sin, wrap } from 'calque';
import type { Painter } from './paint.ts';
import * as art from './robot-art.ts';

/** How far one step goes. */
const STRIDE = 22;
const TIP = { x: art.BONE, y: 0 };

/** Adds a picture to a group, on a joint of its own. */
export function joint(parent: Group, x: number, y: number, picture?: Painter): Group {
  const group = parent.add(new Group({ x, y }));
  if (picture) group.add({ draw: picture });
  return group;
}

function limb(parent: Group, x: number, y: number): [upper: Group, lower: Group] {
  const upper = joint(parent, x, y, art.bone);
  return [upper, joint(upper, art.BONE, 0, art.bone)];
}

function chain(parent: Group, start: Point, link: Point, picture: Painter): Group[] {
  const first = joint(parent, start.x, start.y, picture);
  const second = joint(first, link.x, link.y, picture);
  return [first, second, joint(second, link.x, link.y, picture)];
}

/** Hands count from the hips, and feet from the ground. The other numbers are angles, unless they say otherwise. */
export const STAND = {
  hips: -35,
  /** Above 1 it is tall and thin, and below 1 it is squashed. */
  stretch: 1,
  lean: 0,
  nod: 0,
  look: { x: 2, y: 0 },
  backHand: { x: -21, y: 3 },
  frontHand: { x: 23, y: 2 },
  /** The front arm is a telescope. */
  telescope: 1,
  backFoot: { x: -10, y: 0 },
  frontFoot: { x: 9, y: 0 },
  toes: 0,
  /** 1 when it walks. */
  gait: 0,
  droop: -0.08,
  scarf: -0.5,
};

export class Robot extends Group {
  readonly pose = { ...STAND };
  face: keyof typeof art.faces = 'calm';
  /** How much the antenna shakes, as an angle. */
  twang = 0;

  readonly #legs = [limb(this, 7, 0), limb(this, -7, 0)];
  readonly #boots = [joint(this, 0, 0, art.boot), joint(this, 0, 0, art.boot)];
  readonly #hips = joint(this, 0, 0);
  readonly #scarf = chain(this.#hips, { x: -14, y: -29 }, { x: -10, y: 0 }, art.scarf);
  readonly #frontArm = limb(this.#hips, 14, -22);
  readonly #body = joint(this.#hips, 0, 0, art.body);
  readonly #head = joint(joint(this.#body, 0, -30, art.collar), 0, -2);
  readonly #antenna = chain(this.#head, { x: 0, y: -51 }, { x: 0, y: -6 }, art.wire);
  readonly #eyes = joint(joint(this.#head, 0, 0, art.head), 0, 0, (screen) => art.faces[this.face](screen));
  readonly #backArm = limb(this.#hips, -15, -21);
  /** The end of the antenna, where a light goes. */
  readonly socket = joint(this.#antenna[2], 0, -6);

  constructor() {
    super();
    for (const [, forearm] of [this.#frontArm, this.#backArm]) forearm.add({ draw: art.mitten });
  }

  /** Puts every joint where the pose says. The walk depends only on `x`, so the feet never slide. */
  settle(seconds: number): void {
    const { pose } = this;
    const step = (Math.PI * (this.flipX ? -this.x : this.x)) / STRIDE;
    const bounce = pose.gait * cos(2 * step);
    this.scale = { x: 1 / pose.stretch, y: pose.stretch };
    this.#hips.y = pose.hips + 1.5 * pose.gait - 2.5 * bounce + 0.5 * sin(3 * seconds);
    this.#hips.rotation = pose.lean;
    this.#head.rotation = pose.nod + 0.05 * pose.gait * sin(2 * step - 1);
    Object.assign(this.#eyes, { x: 4 + pose.look.x, y: pose.look.y - 23 });

    for (const [i, foot] of [pose.frontFoot, pose.backFoot].entries()) {
      const [[thigh, shin], boot, turn] = [this.#legs[i], this.#boots[i], step + i * Math.PI];
      const lift = pose.gait * Math.max(0, cos(turn));
      const ahead = 1 / 2 - Math.abs(wrap(turn / Math.PI + 1 / 2, 2) - 1);
      boot.x = foot.x + pose.gait * STRIDE * ahead;
      boot.y = foot.y - 7 - 10 * lift;
      boot.rotation = pose.toes - 0.8 * lift * sin(turn);
      thigh.y = this.#hips.y;
      reach(thigh, shin, TIP, boot.toWorld({ x: 0, y: 0 }));
    }

    const swing = 11 * pose.gait * sin(step);
    const hand = ({ x, y }: Point, along: number): Point => this.#hips.toWorld({ x: x + along, y });
    this.#frontArm[0].scale = pose.telescope;
    reach(...this.#frontArm, TIP, hand(pose.frontHand, -swing), { bend: -1 });
    reach(...this.#backArm, TIP, hand(pose.backHand, swing), { bend: -1 });

    // Each link moves a little later than the one before it, so a wave runs down the chain.
    for (const [i, link] of this.#antenna.entries()) {
      link.rotation = pose.droop + this.twang + 0.14 * pose.gait * sin(2 * step - 2 - i);
    }
    for (const [i, link] of this.#scarf.entries()) {
      link.rotation = pose.scarf / (1 + 2 * i) + 0.2 * sin(6 * seconds - 1.4 * i) + 0.2 * bounce;
    }
  }
}
