// The XML of Sparrow and Starling, which Kenney's packs, Adobe Animate and ShoeBox also write.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Point } from '../../basics/box.ts';
import { round } from '../../basics/scalar.ts';
import { describe } from '../../checks/values.ts';
import { Sheet } from '../../sprites/sheet.ts';
import type { InputFile } from '../input-file.ts';
import { checkFrames } from '../limits.ts';
import { wrongKind } from '../sniff.ts';
import { decodeText } from '../text.ts';
import { elementsOf, xmlRoot } from '../xml.ts';
import { type Numbering, numberedClips, numberInName } from './clips.ts';
import { readPages, twinOf } from './pages.ts';
import type { AtlasFrame } from './parse.ts';

/** Adobe Animate puts four digits straight after a name, which may itself end in a digit: "attack 20003". */
const ANIMATE_NAME = /^(.+)(\d{4})$/;

function numberingOf(name: string): Numbering | undefined {
  const parts = ANIMATE_NAME.exec(name);
  const series = parts?.[1].replace(/[\s_./-]$/, '');
  // More zeros in front are only a longer number.
  return parts && series && !/\D0+$/.test(series) ? { series, number: Number(parts[2]) } : numberInName(name);
}

/** `pivots` holds the last pivot of each series, since Animate writes one only on the first frame. */
function entryOf({ attributes }: XmlElement, index: number, pivots: Map<string, Point>): AtlasFrame {
  const { name = '' } = attributes;
  const label = `its frame ${name ? `"${name}"` : index}`;
  const number = (key: string, fallback?: number, least = -Infinity): number => {
    const text = attributes[key]?.trim();
    if (!text && fallback !== undefined) return fallback;
    if (!text) throw new Error(`${label} has no "${key}".`);
    if (Number.isFinite(Number(text)) && Number(text) >= least) return Number(text);
    throw new Error(`${label} has ${describe(text)} for "${key}", which must be a number${least ? '' : ' from 0'}.`);
  };
  const [x, y, across, down] = ['x', 'y', 'width', 'height'].map((key) => round(number(key, undefined, 0)));
  const rotated = /^\s*(true|1|yes)\s*$/i.test(attributes.rotated ?? '');
  // Unlike JSON, it gives the size that a turned frame has in the picture.
  const [w, h] = rotated ? [down, across] : [across, down];
  const trim = { x: 0 - round(number('frameX', 0)), y: 0 - round(number('frameY', 0)) };
  const whole = {
    w: round(number('frameWidth', 0, 0)) || Math.max(1, trim.x + w),
    h: round(number('frameHeight', 0, 0)) || Math.max(1, trim.y + h),
  };
  const series = numberingOf(name)?.series ?? name;
  if (attributes.pivotX || attributes.pivotY) pivots.set(series, { x: number('pivotX', 0), y: number('pivotY', 0) });
  const pivot = pivots.get(series);
  return {
    filename: name,
    frame: { x, y, w, h },
    rotated,
    spriteSourceSize: trim,
    sourceSize: whole,
    anchor: pivot && { x: pivot.x / whole.w, y: pivot.y / whole.h },
  };
}

/** A sheet from an XML atlas and its picture. */
export async function readSparrow(file: InputFile): Promise<Sheet> {
  const root = xmlRoot(decodeText(file.bytes));
  if (root.name !== 'TextureAtlas') throw wrongKind(file.bytes, 'an XML atlas, which starts with <TextureAtlas>');
  const elements = elementsOf(root, 'SubTexture');
  if (elements.length === 0) throw new Error('it lists no <SubTexture>. Export it for Sparrow or Starling.');
  checkFrames(elements.length, 0);
  const pivots = new Map<string, Point>();
  const entries = elements.map((element, index) => entryOf(element, index, pivots));
  const from = (image: string) => readPages([{ file, pages: [{ image, frames: entries }] }]);
  // Starling never reads imagePath, so it is often wrong, and a name like "sheet.png" may well be another picture's.
  const { imagePath = '' } = root.attributes;
  const frames = await from(twinOf(file)).catch((error) => (imagePath ? from(imagePath) : Promise.reject(error)));
  return new Sheet(frames, numberedClips(frames, numberingOf));
}
