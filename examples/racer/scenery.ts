// What stands beside the road, and the sky behind it.
import {
  type Billboard,
  hypot,
  linearGradient,
  type Picture,
  type Point,
  Random,
  type Stage,
  Surface,
  sin,
} from 'calque';
import { art } from './files.ts';
import { LAKE, paintGround } from './ground.ts';
import { HEIGHT, WIDTH } from './palette.ts';
import { bendAt, beside, HEDGE, LAP, MARKS } from './track.ts';

export const HORIZON = 78;
const AIR = 0xcce8f8;
const WINDMILLS = [
  { x: 1010, y: 560 },
  { x: 1850, y: 1330 },
  { x: 500, y: 1020 },
];

const isClear = (place: Point, gap: number) =>
  MARKS.every(({ x, y }) => Math.abs(place.x - x) > gap || hypot(place.x - x, place.y - y) > gap);
const isByTheLine = (mark: number) => mark < 22 || mark > LAP - 22;

function plantTrees(): Billboard[] {
  const random = new Random('trees');
  const [oak, elm, maple, cherry] = art.oaks.frames;
  const woods = [
    [oak, elm, art.birch, cherry],
    [art.fir, art.fir, art.fir, elm],
    [maple, maple, art.birch, oak],
    [cherry, cherry, art.birch, elm],
  ];
  const trees: Billboard[] = [];
  for (let i = 0; i < 640; i++) {
    const mark = random.integer(0, LAP - 1);
    const { x, y } = beside(mark, random.pick([-1, 1]) * (HEDGE + 26 + 330 * random.next() * random.next()));
    const isWet = hypot((x - LAKE.x) / (LAKE.radiusX + 70), (y - LAKE.y) / (LAKE.radiusY + 70)) < 1;
    const isCrowded =
      trees.some((tree) => hypot(tree.x - x, tree.y - y) < 52) ||
      WINDMILLS.some((mill) => hypot(mill.x - x, mill.y - y) < 130);
    if (isWet || isCrowded || !isClear({ x, y }, HEDGE + 24)) continue;
    trees.push({
      picture: random.pick(woods[Math.floor((woods.length * mark) / LAP)]),
      x,
      y,
      scale: random.between(0.6, 0.85),
    });
  }
  return trees;
}

/** Bushes along the straights. Tyres and arrows on the outside of the bends. */
function lineTheRoad(): Billboard[] {
  const random = new Random('hedge');
  const props: Billboard[] = [];
  for (const side of [-1, 1]) {
    let last = beside(-9, 0);
    for (let mark = 0, count = 0; mark < LAP; mark++) {
      const place = beside(mark, side * HEDGE);
      if (hypot(place.x - last.x, place.y - last.y) < 26 || !isClear(place, HEDGE - 3) || isByTheLine(mark)) continue;
      last = place;
      const isOutside = side * bendAt(mark - 8, 16) < -0.34;
      const picture = isOutside ? art.tyres.frames[side > 0 ? 1 : 0] : random.pick(art.bushes.frames);
      props.push({ picture, ...place, scale: 0.6 });
      if (isOutside && ++count % 3 === 0)
        props.push({ picture: art.arrow, ...beside(mark, side * (HEDGE + 9)), scale: 0.7, flipX: side > 0 });
    }
  }
  return props;
}

const TREES = plantTrees();
export const GROUND = paintGround(TREES);
const STILL = [...TREES, ...lineTheRoad()];

function animated(frames: readonly Picture[], rate: number, place: Point, scale: number) {
  let time = 0;
  return {
    ...place,
    scale,
    picture: frames[0],
    update(dt: number) {
      time += dt;
      this.picture = frames[Math.floor(time * rate) % frames.length];
    },
  };
}

export function createProps(): Billboard[] {
  const fans = Array.from({ length: 22 }, (_, i) => {
    const first = i % 4 === 0 || i % 4 === 3 ? 0 : 2;
    return animated(
      art.fans.frames.slice(first, first + 2),
      3 + (i % 3),
      beside(2 * (i - (i % 2)) - 20, (i % 2 ? 1 : -1) * (HEDGE + 10)),
      0.42,
    );
  });
  const balloons = [
    [1500, 1150],
    [1480, 480],
    [480, 420],
    [60, 1000],
    [2100, 1450],
    [1000, 20],
  ].map(([x, y], i) => ({
    picture: art.balloons.frames[i % 3],
    x,
    y,
    z: 130,
    time: i,
    update(dt: number) {
      this.time += dt;
      this.z = 130 + 16 * sin(0.5 * this.time);
    },
  }));
  return [
    ...STILL.map((prop) => ({ ...prop })),
    ...fans,
    ...balloons,
    ...WINDMILLS.map((place) => animated(art.windmill.frames, 7, place, 0.95)),
  ];
}

const SKY = new Surface(WIDTH, HEIGHT);
SKY.clear(AIR);
SKY.fillRect(0, 0, WIDTH, HORIZON, linearGradient(0, 0, 0, HORIZON - 8, [0x3c84e8, 0x78bcf8, AIR], { dither: 12 }));

export function addSky(stage: Stage): void {
  Object.assign(stage.haze, { color: AIR, strength: 0.74 });
  stage.background.surface = SKY;
  stage.addLayer({ surface: art.clouds, depth: 0.2, parallax: 0.55, repeat: 'x' });
  for (const [surface, depth, parallax] of [
    [art.mountains, 0.62, 0.7],
    [art.hills, 0.78, 0.85],
    [art.forest, 0.84, 1],
  ] as const)
    stage.addLayer({ surface, depth, parallax, repeat: 'x', y: HORIZON + 1 - surface.height });
}
