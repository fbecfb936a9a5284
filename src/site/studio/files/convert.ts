// Pictures that only the browser can decode, and photos that are too large for a game.
import { sniff } from '../../../formats/sniff.ts';
import { decodeText } from '../../../formats/text.ts';
import type { Bytes } from '../project/project.ts';

export interface Size {
  width: number;
  height: number;
}

/** A picture that the browser has opened. Its size is that of the photo turned the right way up. */
export interface OpenPicture extends Size {
  encode(size: Size, type: string): Promise<Bytes>;
}

const head = (bytes: Bytes): string => String.fromCharCode(...bytes.subarray(0, 64));

/** The type of a picture that Calque does not read, but browsers do. */
export function foreignType(bytes: Bytes): string | undefined {
  const format = sniff(bytes);
  if (format === 'svg') return 'image/svg+xml';
  if (format === 'webp') return 'image/webp';
  return /^.{4}ftyp.*avi[fs]/s.test(head(bytes)) ? 'image/avif' : undefined;
}

export function isAnimated(bytes: Bytes): boolean {
  if (sniff(bytes) === 'svg') return /<(animate\w*|set)\s|@keyframes/.test(decodeText(bytes));
  return /^.{4}ftyp.*avis/s.test(head(bytes)) || (head(bytes).startsWith('WEBPVP8X', 8) && (bytes[20] & 2) !== 0);
}

/** `size`, scaled so that its longer side is `side`. */
export function scaledTo({ width, height }: Size, side: number): Size {
  const scale = side / Math.max(width, height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** As an image, an SVG runs no script and fetches nothing. */
async function imageOf(content: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(content);
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

function painted(image: CanvasImageSource, { width, height }: Size, part?: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.imageSmoothingQuality = 'high';
  if (part) context.drawImage(image, 0, 0, part.width, part.height, 0, 0, width, height);
  else context.drawImage(image, 0, 0, width, height);
  return context;
}

const SVG_SIDE = 1024;

/** How far right and down a drawing's ink goes. */
function inkSize(image: HTMLImageElement): Size {
  const { data } = painted(image, image).getImageData(0, 0, SVG_SIDE, SVG_SIDE);
  const size = { width: 1, height: 1 };
  for (let pixel = 0; pixel < SVG_SIDE * SVG_SIDE; pixel++) {
    if (data[4 * pixel + 3] === 0) continue;
    size.width = Math.max(size.width, (pixel % SVG_SIDE) + 1);
    size.height = Math.floor(pixel / SVG_SIDE) + 1;
  }
  return size;
}

/** Browsers disagree on an SVG that gives no size. It takes that of its view box, or else that of its ink. */
async function openSvg(bytes: Bytes): Promise<{ image: HTMLImageElement; part?: Size }> {
  const source = decodeText(bytes).trimStart();
  const named = /<svg\b[^>]*\sxmlns\s*=/.test(source)
    ? source
    : source.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  const drawing = new DOMParser().parseFromString(named, 'image/svg+xml');
  if (drawing.querySelector('parsererror')) throw new Error('The SVG is damaged.');
  const root = drawing.documentElement;
  const given = ['width', 'height'].filter((side) => /^\s*[\d.][^%]*$/.test(root.getAttribute(side) ?? ''));
  const [, , width, height] = (root.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const hasBox = width > 0 && height > 0;
  const isOpen = !hasBox && given.length < 2;
  if (isOpen || given.length === 0) {
    const side = Math.max(width, height);
    const size = isOpen
      ? { width: SVG_SIDE, height: SVG_SIDE }
      : scaledTo({ width, height }, side < 8 ? 256 : Math.min(side, SVG_SIDE));
    for (const [name, length] of Object.entries(size)) root.setAttribute(name, String(length));
  }
  const image = await imageOf(new Blob([new XMLSerializer().serializeToString(root)], { type: 'image/svg+xml' }));
  return { image, part: isOpen ? inkSize(image) : undefined };
}

/** Rejects if the browser cannot decode it. */
export async function openPicture(bytes: Bytes): Promise<OpenPicture> {
  // A bitmap is decoded beside the page, and follows the photo's EXIF rotation.
  const { image, part } =
    sniff(bytes) === 'svg'
      ? await openSvg(bytes)
      : { image: await createImageBitmap(new Blob([bytes], { type: foreignType(bytes) })), part: undefined };
  return {
    width: (part ?? image).width,
    height: (part ?? image).height,
    async encode(size, type) {
      const blob = await painted(image, size, part).canvas.convertToBlob({ type, quality: 0.92 });
      return new Uint8Array(await blob.arrayBuffer());
    },
  };
}
