// The text that libGDX's packer and Spine write. A line with a colon is a field of the last name above it. A name is a
// page's if it is the first, or if it follows a blank line; any other is a region's.
import { describe } from '../../checks/values.ts';
import { checkFrames } from '../limits.ts';
import { decodeText } from '../text.ts';

/** A page or a region: its name, and its fields. */
export class GdxBlock {
  readonly name: string;
  readonly line: number;
  readonly fields = new Map<string, { text: string; line: number }>();
  /** Those of a page. */
  readonly regions: GdxBlock[] = [];

  constructor(name: string, line: number) {
    this.name = name;
    this.line = line;
  }

  word(key: string): string | undefined {
    return this.fields.get(key)?.text.toLowerCase();
  }

  /** The whole numbers of a field, if it is there. */
  numbers(key: string, count: number): number[] | undefined {
    const field = this.fields.get(key);
    if (!field) return undefined;
    const parts = field.text.split(',').map((part) => part.trim());
    if (parts.length === count && parts.every((part) => /^-?\d{1,9}$/.test(part))) return parts.map(Number);
    const wanted = count === 1 ? 'a whole number' : `${count} whole numbers with commas between them`;
    throw new Error(`at line ${field.line}, "${key}" must be ${wanted}, not ${describe(field.text)}.`);
  }
}

/** The pages of an atlas, in the old syntax or the new. */
export function parseLibgdx(bytes: Uint8Array): GdxBlock[] {
  const blocks: { block: GdxBlock; afterBlank: boolean }[] = [];
  let afterBlank = true;
  for (const [at, written] of decodeText(bytes)
    .split(/\r*\n|\r/)
    .entries()) {
    const line = written.trim();
    // The colon of a Windows drive is part of a name.
    const [, key, text] = /^(?![a-z]:[\\/])([^:]*):(.*)/is.exec(line) ?? [];
    if (key !== undefined) blocks.at(-1)?.block.fields.set(key.trim(), { text: text.trim(), line: at + 1 });
    else if (line) checkFrames(blocks.push({ block: new GdxBlock(line, at + 1), afterBlank }) >> 1, 0);
    afterBlank = line === '';
  }
  const pages: GdxBlock[] = [];
  for (const { block, afterBlank } of blocks) {
    // Blank lines get added and lost by hand, so what a block holds counts for more.
    const isPlaced = block.fields.has('bounds') || block.fields.has('xy');
    if (!isPlaced && (afterBlank || /\.(png|jpe?g|gif|bmp)$/i.test(block.name))) pages.push(block);
    else if (pages.length === 0) throw new Error(`the name of its picture is missing before line ${block.line}.`);
    else pages[pages.length - 1].regions.push(block);
  }
  return pages;
}
