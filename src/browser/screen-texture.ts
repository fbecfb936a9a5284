import { BufferImageSource, CanvasSource, Texture } from 'pixi.js';
import type { Box } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import type { Surface } from '../surface/surface.ts';

/** A Pixi texture that mirrors a surface. */
export interface ScreenTexture {
  readonly texture: Texture;
  /** The memory that it mirrors. */
  readonly bytes: ArrayBufferView;
  /** Brings an area of the texture up to date. */
  upload(area: Box): void;
}

/** For WebGL, which reads the surface's memory directly. */
export function bufferTexture({ width, height, [hidden.buffer]: { bytes } }: Surface): ScreenTexture {
  const source = new BufferImageSource({
    resource: bytes,
    width,
    height,
    format: 'rgba8unorm',
    alphaMode: 'no-premultiply-alpha',
    scaleMode: 'nearest',
  });
  return {
    texture: new Texture({ source }),
    bytes,
    upload: (area) => source.update(area.y * width, (area.y + area.height) * width),
  };
}

/** For Pixi's canvas renderer, which would show a buffer's first frame for ever, but reads a canvas afresh. */
export function canvasTexture(
  { width, height, [hidden.buffer]: { bytes } }: Surface,
  onRestored: () => void,
): ScreenTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.addEventListener('contextrestored', onRestored);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const pixels = new Uint8ClampedArray(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length);
  const image = new ImageData(pixels, width, height);
  return {
    texture: new Texture({ source: new CanvasSource({ resource: canvas, width, height, scaleMode: 'nearest' }) }),
    bytes,
    upload: (area) => context.putImageData(image, 0, 0, area.x, area.y, area.width, area.height),
  };
}
