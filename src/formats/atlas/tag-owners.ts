// An export of several sprites lists their tags one sprite after another, and does not say where each list ends.
import type { Tag } from './parse.ts';

/** The ways to share out the tags so far, of which only one is kept. */
interface Sharing {
  readonly ways: number;
  readonly sprite: number;
  readonly earlier: Sharing | undefined;
}

/** Within a sprite, tags are sorted by their first frame. Two seldom start together, so that is tried last. */
const ORDERS: readonly ((before: Tag, after: Tag) => boolean)[] = [
  (before, after) => before.from < after.from,
  (before, after) => before.from < after.from || (before.from === after.from && before.to >= after.to),
];

const either = (a: Sharing | undefined, b: Sharing | undefined): Sharing | undefined =>
  a && b ? { ...a, ways: Math.min(2, a.ways + b.ways) } : (a ?? b);

/** The sprite of each tag, or nothing if there is no way to share them out. Throws if there are several. */
export function ownersOf(
  tags: readonly Tag[],
  count: number,
  fits: (tag: Tag, sprite: number) => boolean,
): number[] | undefined {
  if (count === 1) return tags.every((tag) => fits(tag, 0)) ? tags.map(() => 0) : undefined;
  for (const follows of ORDERS) {
    // By the sprite that has the latest tag.
    let sharings: (Sharing | undefined)[] = [];
    tags.forEach((tag, at) => {
      let fromEarlierSprites: Sharing | undefined;
      sharings = Array.from({ length: count }, (_, sprite) => {
        const earlier = either(fromEarlierSprites, at > 0 && follows(tags[at - 1], tag) ? sharings[sprite] : undefined);
        fromEarlierSprites = either(fromEarlierSprites, sharings[sprite]);
        return (at === 0 || earlier) && fits(tag, sprite) ? { ways: earlier?.ways ?? 1, sprite, earlier } : undefined;
      });
    });
    const found = sharings.reduce(either, undefined);
    if (!found) continue;
    if (found.ways > 1) {
      throw new Error(
        'it holds several sprites, and does not say which tags are whose. Export them one by one, or with Split Tags.',
      );
    }
    const owners: number[] = [];
    for (let step: Sharing | undefined = found; step; step = step.earlier) owners.push(step.sprite);
    return owners.reverse();
  }
  return undefined;
}
