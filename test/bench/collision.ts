import { findPath, Physics, Random, SpatialIndex, wrap } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

/** One step of a crowd whose density does not depend on its size. */
function crowd(count, extras = []) {
  const random = new Random(1);
  const side = 24 * Math.sqrt(count);
  const bodies = Array.from({ length: count }, (_, index) => ({
    x: random.between(0, side),
    y: random.between(0, side),
    vx: random.between(-2, 2),
    vy: random.between(-2, 2),
    ...(index % 2 ? { radius: 4 } : { width: 8, height: 8 }),
  }));
  const all = [...bodies, ...extras];
  const index = new SpatialIndex();
  return () => {
    for (const body of bodies) {
      body.x = wrap(body.x + body.vx, side);
      body.y = wrap(body.y + body.vy, side);
    }
    return index.rebuild(all).pairs();
  };
}

function walkers(columns, asBoxes = false) {
  const physics = new Physics({ gravity: 900 });
  if (!asBoxes) physics.addGrid(['.', '#'.repeat(columns)]);
  else for (let x = 0; x < 16 * columns; x += 16) physics.addSolid({ x, y: 16, width: 16, height: 16 });
  const bodies = Array.from({ length: 100 }, (_, index) =>
    physics.addBody({ x: 100 + index, y: 4, width: 10, height: 12 }),
  );
  let direction = 1;
  return () => {
    direction = -direction;
    for (const body of bodies) {
      body.vx = 90 * direction;
      body.move(1 / 60);
    }
  };
}

const path = (length) => () => findPath({ column: 0, row: 0 }, { column: length, row: length }, () => true);
const outliers = [
  { x: -1e9, y: 0, width: 2e9, height: 8 },
  { x: 1e18, y: 1e18, radius: 4 },
];
const [thousand, tenThousand, withOutliers, small, large, short, long, boxes] = bestTimes(
  [
    crowd(1000),
    crowd(10_000),
    crowd(10_000, outliers),
    walkers(40),
    walkers(40_000),
    path(50),
    path(500),
    walkers(40_000, true),
  ],
  { rounds: 40 },
);
reportRatio('the overlaps of 10,000 moving bodies / of 1,000', tenThousand, thousand, 15);
reportRatio('with a huge body and a far-off one / without', withOutliers, tenThousand, 1.5);
reportRatio('100 bodies walking on 40,000 tiles / on 40', large, small, 1.5);
reportRatio('100 bodies walking on 40,000 solid boxes / on as many tiles', boxes, large, 1.5);
reportRatio('a path of 1,000 cells / of 100', long, short);
