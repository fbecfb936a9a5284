// Taking the nearest pixel breaks a thin line: where it turns, some of its pixels lie under no target pixel's centre. So
// lines are drawn as lines. Each pixel of a line is joined to its neighbours by strokes from centre to centre, and the
// strokes are turned and drawn. A stroke that passes between two target pixels always takes the nearer one, so a closed
// outline stays closed. The other target pixels take the nearest colour on their own side of the strokes.
import { UNIT } from '../plain/sample.ts';
import type { Footprint, RowSampler } from './footprint.ts';

/** The rank of the pixels that touch transparency. They make the outline, whatever their colours. */
const OUTLINE = 4096;
/** The transparent pixels kept on each side of the art, so that no neighbour needs a test. */
const BORDER = 1;
/** From this scale on, a line is thicker than its strokes, and keeps all the pixels that it lies under. */
const THICK_SCALE = 1.5;

/** Pixels with ranks. Where two colours want the same target pixel, the higher rank wins. Transparency has rank 0. */
interface Ranked {
  words: Uint32Array;
  ranks: Uint16Array;
  /** The index of the position (0, 0), and the step from a row to the next. */
  at: number;
  stride: number;
}

export function pixelArtRows(footprint: Footprint): RowSampler {
  const { mapping, stored, spanU, spanV } = footprint;
  const art = rankedArt(footprint);
  const strokes = strokesOf(art, footprint);
  const thins = Math.min(spanU, spanV) * THICK_SCALE > UNIT;
  return (words, row, left, right) => {
    let u = mapping.u + row * mapping.uPerRow + left * mapping.uPerColumn;
    let v = mapping.v + row * mapping.vPerRow + left * mapping.vPerColumn;
    for (let column = left; column < right; column++, u += mapping.uPerColumn, v += mapping.vPerColumn) {
      const x = Math.floor(u / UNIT);
      const y = Math.floor(v / UNIT);
      const stroke = strokes.at + row * strokes.stride + column;
      let word = strokes.words[stroke];
      if (word === 0 && x >= stored.left && x < stored.right && y >= stored.top && y < stored.bottom) {
        const under = art.at + y * art.stride + x;
        word = art.words[thins ? besideLine(art, under, u / UNIT - x - 0.5, v / UNIT - y - 0.5) : under];
      }
      words[column - left] = word;
    }
  };
}

function blank(left: number, top: number, right: number, bottom: number): Ranked {
  const stride = right - left;
  const size = stride * (bottom - top);
  return { words: new Uint32Array(size), ranks: new Uint16Array(size), at: -top * stride - left, stride };
}

/** A copy of the source. Inside the outline, a darker colour has a higher rank, because artists draw lines dark. */
function rankedArt({ stored, pixels }: Footprint): Ranked {
  const art = blank(stored.left - BORDER, stored.top - BORDER, stored.right + BORDER, stored.bottom + BORDER);
  const { words, ranks, stride } = art;
  for (let y = stored.top; y < stored.bottom; y++) {
    for (let x = stored.left; x < stored.right; x++) {
      const word = pixels.words[pixels.at + y * pixels.stride + x];
      if (word >>> 24 > 0) words[art.at + y * stride + x] = word;
    }
  }
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === 0) continue;
    const isInside = words[at - 1] && words[at + 1] && words[at - stride] && words[at + stride];
    const light = 3 * (word & 255) + 6 * ((word >> 8) & 255) + ((word >> 16) & 255);
    ranks[at] = isInside ? OUTLINE - 1 - light : OUTLINE;
  }
  return art;
}

/** Whether a pixel outranks one of its four neighbours. */
function isLine({ ranks, stride }: Ranked, at: number): boolean {
  return ranks[at] > Math.min(ranks[at - 1], ranks[at + 1], ranks[at - stride], ranks[at + stride]);
}

/** The pixel to show at (dx, dy) from the centre of the pixel `at`. Strokes draw the lines, so a line gives way here. */
function besideLine({ ranks, stride }: Ranked, at: number, dx: number, dy: number): number {
  const across = at + (dx < 0 ? -1 : 1);
  const down = at + (dy < 0 ? -stride : stride);
  const nearer = Math.abs(dx) > Math.abs(dy) ? across : down;
  const farther = across + down - nearer;
  return ranks[nearer] < ranks[at] ? nearer : ranks[farther] < ranks[at] ? farther : at;
}

/** The art's lines, drawn in the target's box. */
function strokesOf(art: Ranked, { stored, box, forward }: Footprint): Ranked {
  const strokes = blank(box.left, box.top, box.right, box.bottom);
  const { ranks, stride } = art;
  const [a, b, c, d, e, f] = forward;
  const columnOf = (x: number, y: number): number => a * (x + 0.5) + c * (y + 0.5) + e;
  const rowOf = (x: number, y: number): number => b * (x + 0.5) + d * (y + 0.5) + f;

  const plot = (column: number, row: number, from: number): void => {
    if (!(column >= box.left && column < box.right && row >= box.top && row < box.bottom)) return;
    const at = strokes.at + row * strokes.stride + column;
    if (ranks[from] <= strokes.ranks[at]) return;
    strokes.ranks[at] = ranks[from];
    strokes.words[at] = art.words[from];
  };

  /** Wherever the stroke crosses a column or a row of pixel centres, it takes the nearest of them. */
  const join = (x: number, y: number, dx: number, dy: number): void => {
    const from = art.at + y * stride + x;
    const to = from + dy * stride + dx;
    const x0 = columnOf(x, y);
    const y0 = rowOf(x, y);
    const x1 = columnOf(x + dx, y + dy);
    const y1 = rowOf(x + dx, y + dy);
    const lastColumn = Math.min(Math.max(x0, x1), box.right);
    for (let column = Math.max(Math.ceil(Math.min(x0, x1)), box.left); column <= lastColumn; column++) {
      const share = (column - x0) / (x1 - x0);
      plot(column, Math.floor(y0 + share * (y1 - y0) + 0.5), share < 0.5 ? from : to);
    }
    const lastRow = Math.min(Math.max(y0, y1), box.bottom);
    for (let row = Math.max(Math.ceil(Math.min(y0, y1)), box.top); row <= lastRow; row++) {
      const share = (row - y0) / (y1 - y0);
      plot(Math.floor(x0 + share * (x1 - x0) + 0.5), row, share < 0.5 ? from : to);
    }
  };

  for (let y = stored.top; y < stored.bottom; y++) {
    for (let x = stored.left; x < stored.right; x++) {
      const at = art.at + y * stride + x;
      if (!isLine(art, at)) continue;
      let neighbors = 0;
      for (let dy = -1; dy <= 1; dy++) {
        for (let dx = -1; dx <= 1; dx++) {
          const other = at + dy * stride + dx;
          if (other === at || ranks[other] !== ranks[at]) continue;
          // A diagonal stroke would only thicken a corner that two straight ones go round.
          if (dx && dy && (ranks[at + dx] === ranks[at] || ranks[at + dy * stride] === ranks[at])) continue;
          neighbors++;
          if (other > at || !isLine(art, other)) join(x, y, dx, dy);
        }
      }
      // A dot, such as an eye, has no stroke. It gets one pixel at every angle.
      if (neighbors === 0) plot(Math.floor(columnOf(x, y) + 0.5), Math.floor(rowOf(x, y) + 0.5), at);
    }
  }
  return strokes;
}
