import { Group, Random, Sprite, Stage, Surface } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

const ANCHOR = { x: 0.5, y: 0 };
/** The part that each part hangs from: a body, a head, a hat, a tail, and four limbs of two bones. */
const PARENTS = [-1, 0, 1, 0, 0, 4, 0, 6, 0, 8, 0, 10];

const picture = new Surface(12, 24);
picture.fillRect(0, 0, 12, 24, 'tomato', { radius: 5 });

/** Two stages that show the same crowd: one by groups, and one by blits whose places are known already. */
function crowds(isJointed) {
  const random = new Random(1);
  const [grouped, direct] = [new Stage(1280, 720), new Stage(1280, 720)];
  const blits = [];
  for (let count = 0; count < 200; count++) {
    const figure = grouped.add(new Group({ x: random.between(60, 1220), y: random.between(60, 660) }));
    const joints = [];
    for (const parent of PARENTS) {
      const [x, y] = [random.integer(-12, 12), random.integer(0, 22)];
      const joint = isJointed
        ? (joints[parent] ?? figure).add(new Group({ x, y, rotation: random.between(-1, 1) }))
        : figure;
      joints.push(joint);
      const sprite = joint.add(new Sprite(picture, isJointed ? { anchor: ANCHOR } : { x, y }));
      let rotation = 0;
      for (let group = joint; group; group = group.parent) rotation += group.rotation;
      blits.push({ ...joint.toWorld(sprite), options: isJointed ? { rotation, anchor: ANCHOR } : undefined });
    }
  }
  direct.add({
    draw(screen) {
      for (const { x, y, options } of blits) screen.blit(picture, x, y, options);
    },
  });
  for (const stage of [grouped, direct]) stage.background.surface.clear('skyblue');
  return [() => grouped.render(), () => direct.render()];
}

const [jointed, turned, rigid, plain] = bestTimes([...crowds(true), ...crowds(false)], { rounds: 300 });
reportRatio('200 figures of 12 turning parts: groups / their blits', jointed, turned, 1.3);
reportRatio('200 figures of 12 upright parts: groups / their blits', rigid, plain, 1.3);
