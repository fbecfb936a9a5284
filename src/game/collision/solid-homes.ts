import { finite } from '../../checks/values.ts';
import { movers } from '../motion/movers.ts';
import type { Body } from './body.ts';
import { moveSolid } from './move-solid.ts';
import type { Obstacles, Solid } from './obstacles.ts';

/** The levels that each solid was added to. Weakly, since one solid may serve every restart of a level. */
const homes = /* @__PURE__ */ new WeakMap<Solid, WeakRef<Obstacles<Body>>[]>();

/** Makes whatever animates a solid move it as `moveSolid` does, in each level that still holds it. */
export function carryWhenAnimated(solid: Solid, level: Obstacles<Body>): void {
  const others = levelsOf(solid).filter((other) => other !== level);
  homes.set(
    solid,
    [...others, level].map((each) => new WeakRef(each)),
  );
  movers.set(solid, moverOf(solid));
}

function moverOf(solid: Solid): (x: number, y: number) => void {
  return (x, y) => {
    const bodies = levelsOf(solid).flatMap((level) => [...level.bodies]);
    moveSolid(solid, finite('Physics', 'solid.x', x), finite('Physics', 'solid.y', y), bodies);
  };
}

function levelsOf(solid: Solid): Obstacles<Body>[] {
  return (homes.get(solid) ?? []).flatMap((home) => home.deref() ?? []).filter((level) => level.solids.has(solid));
}
