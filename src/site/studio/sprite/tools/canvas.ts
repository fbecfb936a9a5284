// Draws the middle of the editor: the sprite, and the guides over it.
import { type Box, type Paint, type Point, pattern, Surface, toRgba } from 'calque';
import type { Editing } from '../editing.ts';
import { contains, overlapOf, reflections, wholeOf } from './geometry.ts';
import { brushOf } from './stencil.ts';
import type { Toolbox } from './toolbox.ts';

export interface Guides {
  hasPixelGrid: boolean;
  hasTileGrid: boolean;
  tile: { width: number; height: number };
  /** The pixel under the pointer. */
  pointed?: Point;
  /** The pointer picks a colour, whatever the tool. */
  isPicking?: boolean;
}

/** Where the sprite's corner is on the screen, and how much it is enlarged. */
interface Framing extends Point {
  zoom: number;
}

const DESK = 0x10141f;
const CHECKS = [0x9a9eaa, 0xa9adb8];
const PIXEL_GRID = '#10141f24';
const TILE_GRID = '#2450e0b0';
const MIRROR = '#ff3d9a';
const EARLIER = '#ff303080';
const LATER = '#2060ff80';
const ONION_OPACITY = 0.4;
const MIN_GRID_ZOOM = 12;

const checkers = new Map<number, Surface>();

function checker(side: number, colors: number[], at: Point): Paint {
  const key = side + colors[0];
  let tile = checkers.get(key);
  if (!tile) {
    tile = new Surface(2 * side, 2 * side);
    tile.clear((x, y) => colors[x < side === y < side ? 0 : 1]);
    checkers.set(key, tile);
  }
  return pattern(tile, { x: at.x, y: at.y });
}

function onScreen({ x, y, zoom }: Framing, box: Box): Box {
  const [left, top] = [Math.floor(x + box.x * zoom), Math.floor(y + box.y * zoom)];
  return { x: left, y: top, width: Math.ceil(box.width * zoom), height: Math.ceil(box.height * zoom) };
}

function fill(screen: Surface, { x, y, width, height }: Box, paint: Paint): void {
  screen.fillRect(x, y, width, height, paint);
}

function outline(screen: Surface, { x, y, width, height }: Box, paint: Paint, gap = 0): void {
  screen.rect(x - gap, y - gap, width + 2 * gap, height + 2 * gap, paint);
}

function isOpaqueAtCorners(picture: Surface): boolean {
  const corners = reflections({ x: 0, y: 0 }, picture, { mirrorX: true, mirrorY: true });
  return corners.every(({ x, y }) => toRgba(picture.getPixel(x, y)).a === 255);
}

function drawFrames(screen: Surface, framing: Framing, shown: Box, editing: Editing, picture: Surface): void {
  const { x, y } = onScreen(framing, shown);
  const placing = { from: shown, scale: framing.zoom };
  // A painted background would hide the onion skin, which then goes in front, in its own colours.
  const isInFront = isOpaqueAtCorners(picture);
  if (isInFront) screen.blit(picture, x, y, placing);
  for (const { frame, distance } of editing.onionFrames) {
    const flash = isInFront ? undefined : distance < 0 ? EARLIER : LATER;
    const opacity = ONION_OPACITY / (Math.abs(distance) + (isInFront ? 0.5 : 0));
    screen.blit(editing.picture(frame), x, y, { ...placing, flash, opacity });
  }
  if (!isInFront) screen.blit(picture, x, y, placing);
}

function drawGrid(screen: Surface, framing: Framing, shown: Box, cell: Guides['tile'], color: string): void {
  if (Math.min(cell.width, cell.height) * framing.zoom < 4) return;
  const { x, y, width, height } = onScreen(framing, shown);
  const after = (start: number, step: number): number => (Math.floor(start / step) + 1) * step;
  for (let column = after(shown.x, cell.width); column < shown.x + shown.width; column += cell.width) {
    screen.fillRect(framing.x + column * framing.zoom, y, 1, height, color);
  }
  for (let row = after(shown.y, cell.height); row < shown.y + shown.height; row += cell.height) {
    screen.fillRect(x, framing.y + row * framing.zoom, width, 1, color);
  }
}

/** Shows the pixels that a press would paint. */
function drawBrush(screen: Surface, framing: Framing, editing: Editing, toolbox: Toolbox, guides: Guides): void {
  const { tool, isPressed, selection, switches, color } = toolbox;
  const { pointed, isPicking } = guides;
  if (!pointed || tool === 'move' || tool === 'hand' || toolbox.movesFrom(pointed)) return;
  const hasBrush = !isPicking && ['pencil', 'eraser', 'line'].includes(tool);
  const size = hasBrush ? toolbox.size : 1;
  const paints = !isPicking && !isPressed && !editing.obstacle && tool !== 'picker' && tool !== 'select';
  const clip = selection.box ?? wholeOf(editing.sprite);
  for (const { x, y } of paints ? brushOf(size) : []) {
    for (const pixel of reflections({ x: pointed.x + x, y: pointed.y + y }, editing.sprite, switches)) {
      const box = onScreen(framing, { ...pixel, width: 1, height: 1 });
      if (contains(clip, pixel)) fill(screen, box, tool === 'eraser' ? '#ffffff60' : color);
    }
  }
  const reach = { x: pointed.x - (size >> 1), y: pointed.y - (size >> 1), width: size, height: size };
  if (size * framing.zoom < 6 || !overlapOf(reach, wholeOf(editing.sprite))) return;
  outline(screen, onScreen(framing, reach), '#ffffffb0');
  outline(screen, onScreen(framing, reach), '#00000070', 1);
}

export function drawCanvas(
  screen: Surface,
  framing: Framing,
  editing: Editing,
  toolbox: Toolbox,
  guides: Guides,
): void {
  const { zoom } = framing;
  const whole = wholeOf(editing.sprite);
  const paper = onScreen(framing, whole);
  const shown = overlapOf(whole, {
    x: Math.floor(-framing.x / zoom),
    y: Math.floor(-framing.y / zoom),
    width: Math.ceil(screen.width / zoom) + 1,
    height: Math.ceil(screen.height / zoom) + 1,
  });
  screen.clear(DESK);
  if (!shown) return;
  // Close up, a check is a quarter of a pixel, so that nobody takes it for a grey one.
  fill(screen, paper, checker(zoom >= MIN_GRID_ZOOM ? zoom / 2 : 12, CHECKS, paper));
  drawFrames(screen, framing, shown, editing, toolbox.picture());
  if (guides.hasPixelGrid && zoom >= MIN_GRID_ZOOM)
    drawGrid(screen, framing, shown, { width: 1, height: 1 }, PIXEL_GRID);
  if (guides.hasTileGrid) drawGrid(screen, framing, shown, guides.tile, TILE_GRID);
  outline(screen, paper, 0x414a61, 1);

  const { mirrorX, mirrorY } = toolbox.switches;
  if (mirrorX) screen.fillRect(paper.x + paper.width / 2 - 1, paper.y - 8, 2, paper.height + 16, MIRROR);
  if (mirrorY) screen.fillRect(paper.x - 8, paper.y + paper.height / 2 - 1, paper.width + 16, 2, MIRROR);
  drawBrush(screen, framing, editing, toolbox, guides);
  const { box } = toolbox;
  if (!box) return;
  for (const gap of [0, 1]) outline(screen, onScreen(framing, box), checker(5, [0x000000, 0xffffff], paper), gap);
}
