import { zlibSync } from 'fflate';
import { toBase64 } from '../../../shell/base64.ts';
import { BLOCK, type Cells } from './cells.ts';
import { CELLS, isSet, type LayerPart, type MapDocument, type Part } from './document.ts';

function packed(codes: ArrayLike<number>): string {
  const bytes = zlibSync(new Uint8Array(Uint32Array.from(codes).buffer), { level: 3 });
  return toBase64(bytes);
}

/** Cells that were compressed stay so, or a large map could outgrow its project. */
function cellFields(map: MapDocument, layer: LayerPart, cells: Cells): Part {
  const isPacked = layer.encoding === 'base64' && Boolean(layer.compression);
  const format = { encoding: isPacked ? 'base64' : undefined, compression: isPacked ? 'zlib' : undefined, x: 0, y: 0 };
  const data = (codes: ArrayLike<number>): unknown =>
    isPacked ? packed(codes) : Array.isArray(codes) ? codes : Array.from(codes);
  if (!isSet(map.infinite)) {
    const width = Math.max(map.width, (Number(layer.x) || 0) + (Number(layer.width) || 0));
    const height = Math.max(map.height, (Number(layer.y) || 0) + (Number(layer.height) || 0));
    return { ...format, width, height, data: data(cells.codesIn({ column: 0, row: 0, columns: width, rows: height })) };
  }
  const blocks = cells.blocks.filter(({ codes }) => codes.some(Boolean));
  blocks.sort((a, b) => a.row - b.row || a.column - b.column);
  const span = (places: number[]): number[] => {
    const first = places.reduce((a, b) => Math.min(a, b), places[0] ?? 0);
    return [first, places.reduce((a, b) => Math.max(a, b + BLOCK), first) - first];
  };
  const [startx, width] = span(blocks.map(({ column }) => column));
  const [starty, height] = span(blocks.map(({ row }) => row));
  const chunks = blocks.map(({ column: x, row: y, codes }) => ({
    x,
    y,
    width: BLOCK,
    height: BLOCK,
    data: data(codes),
  }));
  return { ...format, startx, starty, width, height, chunks };
}

/** Indented JSON, in which each row of cells is one line. */
function toJson(value: unknown, indent: string, perLine: number): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent} `;
  const lines: string[] = [];
  if (!Array.isArray(value)) {
    const width = Math.max(1, Math.floor(Number((value as Part).width)) || BLOCK);
    for (const [name, member] of Object.entries(value)) {
      if (member !== undefined) lines.push(`${JSON.stringify(name)}: ${toJson(member, inner, width)}`);
    }
  } else if (value.every((item) => typeof item === 'number')) {
    // Much quicker than `join`, for a save that comes after each stroke.
    for (let at = 0; at < value.length; at += perLine)
      lines.push(JSON.stringify(value.slice(at, at + perLine)).slice(1, -1));
  } else for (const item of value) lines.push(toJson(item, inner, BLOCK));
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return lines.length === 0 ? open + close : `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** The content of a `.tmj` file. */
export function writeMap(map: MapDocument): Uint8Array<ArrayBuffer> {
  const written = (layer: LayerPart): Part => {
    if (layer.layers) return { ...layer, layers: layer.layers.map(written) };
    const cells = layer[CELLS];
    return cells && !layer.data && !layer.chunks ? { ...layer, ...cellFields(map, layer, cells) } : layer;
  };
  return new TextEncoder().encode(`${toJson({ ...map, layers: map.layers.map(written) }, '', BLOCK)}\n`);
}
