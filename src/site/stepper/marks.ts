import type { Point } from 'calque';
import { svg } from '../shell/svg.ts';

/** Each kind of mark has a shape of its own, so that none is told by colour alone. */
const SHAPES: Record<string, string> = {
  candidate: 'm-.42-.42h.84v.84h-.84z',
  fresh: 'm-.5-.5h1v1h-1z',
  plotted: 'm-.5-.5h1v1h-1z',
  wall: 'm-.5.5l1-1m-1 .5l.5-.5m0 1l.5-.5',
  queued: 'm-.3 0a.3.3 0 0 0 .6 0a.3.3 0 0 0-.6 0',
  spot: 'm-.14 0a.14.14 0 0 0 .28 0a.14.14 0 0 0-.28 0',
  'only-first': 'm-.24-.24l.48.48m0-.48l-.48.48',
  'only-other': 'm0-.34l.34.34l-.34.34l-.34-.34z',
};

/** The path of a mark on each of these pixels. */
export function marks(kind: string, pixels: Point[]): string {
  return pixels.map(({ x, y }) => `M${x} ${y}${SHAPES[kind]}`).join('');
}

/** A mark as the key shows it. A kind with no shape is a line. */
export function sample(kind: string): Element {
  const origin = [{ x: 0, y: 0 }];
  const d = kind in SHAPES ? marks(kind, origin) : 'M-.55 0h1.1';
  const ground = { 'only-first': 'plotted', wall: 'solid' }[kind];
  const under = ground ? [svg('path', { class: ground, d: marks('plotted', origin) })] : [];
  return svg('svg', { viewBox: '-.55 -.55 1.1 1.1', 'aria-hidden': 'true' }, ...under, svg('path', { class: kind, d }));
}
