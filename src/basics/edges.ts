import type { Box, Edges } from './box.ts';

/** Edges that hold nothing yet. */
export function noEdges(): Edges {
  return { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
}

/** Grows `edges` to hold `other`. */
export function include(edges: Edges, other: Edges): void {
  edges.left = Math.min(edges.left, other.left);
  edges.top = Math.min(edges.top, other.top);
  edges.right = Math.max(edges.right, other.right);
  edges.bottom = Math.max(edges.bottom, other.bottom);
}

/** The same rectangle, by its corner and its size. */
export function boxOf({ left, top, right, bottom }: Edges): Box {
  return { x: left, y: top, width: right - left, height: bottom - top };
}
