import { box, roundKey } from './touch-look.ts';

const DIRECTIONS: Readonly<Record<string, readonly [number, number]>> = {
  left: [-1, 0],
  right: [1, 0],
  up: [0, -1],
  down: [0, 1],
};
/** In CSS pixels: a thumb needs about 48. */
const [ARROW, BUTTON, SMALL_BUTTON, GAP] = [48, 62, 40, 8];
/** The sine of 22.5°: each of eight directions gets an equal slice of the pad. */
const SLICE = 0.383;
/** A thumb this near the middle of the pad, in CSS pixels, points nowhere. */
const PAD_CENTER = 10;

const edge = (side: string): string => `${side}:max(${GAP}px,env(safe-area-inset-${side}))`;
/** Thumbs rest higher on a phone held upright, where there is room under the picture. */
const BOTTOM = `bottom:max(${GAP}px,env(safe-area-inset-bottom),min(9vh,100vh - 100vw))`;

/** A part of the controls that a thumb may slide over. */
export interface TouchZone {
  readonly element: HTMLElement;
  /** The actions under a point of the window. */
  actionsAt(x: number, y: number): string[];
}

const zoneBox = (width: number, height: number, place: string): HTMLElement =>
  box(`position:fixed;z-index:1;touch-action:none;width:${width}px;height:${height}px;${place}`);

function offset(element: Element, x: number, y: number): [dx: number, dy: number, distance: number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  const [dx, dy] = [x - left - width / 2, y - top - height / 2];
  return [dx, dy, Math.sqrt(dx * dx + dy * dy)];
}

function pad(actions: string[]): TouchZone {
  const [hasX, hasY] = [0, 1].map((axis) => actions.some((action) => DIRECTIONS[action][axis] !== 0));
  const [size, reach] = hasX && hasY ? [ARROW, ARROW - 8] : [BUTTON, (BUTTON + GAP) / 2];
  const [reachX, reachY] = [hasX ? reach : 0, hasY ? reach : 0];
  const element = zoneBox(size + 2 * reachX, size + 2 * reachY, `${edge('left')};${BOTTOM}`);
  const keys = actions.map((action) => {
    const [x, y] = DIRECTIONS[action];
    return roundKey(action, size, `left:${reachX * (1 + x)}px;top:${reachY * (1 + y)}px`);
  });
  element.append(...keys);
  const actionsAt = (x: number, y: number): string[] => {
    const [dx, dy, distance] = offset(element, x, y);
    const least = hasX && hasY ? Math.max(PAD_CENTER, SLICE * distance) : 0;
    return actions.filter((_, index) => {
      // Each arrow points the way that it shows, since a page may turn the game to lay it along a phone.
      const [fromX, fromY] = offset(keys[index], x, y);
      const [towardsX, towardsY] = [dx - fromX, dy - fromY];
      return towardsX * dx + towardsY * dy > least * Math.sqrt(towardsX * towardsX + towardsY * towardsY);
    });
  };
  return { element, actionsAt };
}

/** Buttons zigzag up from the corner, which keeps them in the margin beside a wide picture. */
function buttons(actions: string[], size: number, place: string): TouchZone {
  const shift = 0.8 * size;
  const element = zoneBox(size + (actions.length > 1 ? shift : 0), size + (actions.length - 1) * shift, place);
  const keys = actions.map((action, index) => {
    const isInner = actions.length > 1 && index % 2 === 0;
    return roundKey(action, size, `right:${isInner ? shift : 0}px;bottom:${index * shift}px`);
  });
  element.append(...keys);
  const actionsAt = (x: number, y: number): string[] => {
    const distances = keys.map((key) => offset(key, x, y)[2]);
    const nearest = Math.min(...distances);
    return nearest < size ? [actions[distances.indexOf(nearest)]] : [];
  };
  return { element, actionsAt };
}

/** Directions under the left thumb, buttons under the right, and `pause` out of the way of both. */
export function layOut(actions: readonly string[]): TouchZone[] {
  const directions = actions.filter((action) => Object.hasOwn(DIRECTIONS, action));
  const others = actions.filter((action) => !directions.includes(action) && action !== 'pause');
  const zones: TouchZone[] = [];
  if (directions.length > 0) zones.push(pad(directions));
  if (others.length > 0) zones.push(buttons(others, BUTTON, `${edge('right')};${BOTTOM}`));
  if (actions.includes('pause')) {
    // Upright, the top of the window may hold a page's header, so it goes under the other controls.
    const isUpright = innerHeight > innerWidth;
    const place = isUpright
      ? `left:calc(50% - ${SMALL_BUTTON / 2}px);${edge('bottom')}`
      : `${edge('right')};${edge('top')}`;
    zones.push(buttons(['pause'], SMALL_BUTTON, place));
  }
  return zones;
}
