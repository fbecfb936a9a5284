import { type Box, type Point, Surface } from 'calque';

/** Pixels that were lifted or pasted. Until they are put down, moving them uncovers what lies under them. */
export interface Floating extends Point {
  under: Surface;
  piece: Surface;
}

/** A copy of a part of a picture. What lies outside the picture is transparent. */
function pieceOf(picture: Surface, { x, y, width, height }: Box): Surface {
  const piece = new Surface(width, height);
  piece.blit(picture, -x, -y, { blend: 'replace' });
  return piece;
}

export function copyOf(picture: Surface): Surface {
  return pieceOf(picture, { x: 0, y: 0, width: picture.width, height: picture.height });
}

export function lift(picture: Surface, box: Box): Floating {
  const under = copyOf(picture);
  under.fillRect(box.x, box.y, box.width, box.height, 'transparent', { blend: 'replace' });
  return { x: box.x, y: box.y, under, piece: pieceOf(picture, box) };
}

export function flipped(piece: Surface, axis: 'flipX' | 'flipY'): Surface {
  const result = new Surface(piece.width, piece.height);
  result.blit(piece, 0, 0, { [axis]: true, blend: 'replace' });
  return result;
}

/** Makes `target` show the piece in front of what is under it. */
export function land(target: Surface, { x, y, under, piece }: Floating): void {
  target.blit(under, 0, 0, { blend: 'replace' });
  target.blit(piece, x, y);
}
