import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import type { PageContext } from '../shell/page.ts';
import { pageHeading } from '../shell/widgets.ts';
import { type Example, examples } from './examples.ts';
import { text } from './text.ts';

/** Two seconds in, when whatever moves has spread out. */
const THUMBNAIL_STEPS = 120;
const thumbnails = new Map<Example, ImageData>();
let scrollTop = 0;

async function thumbnailOf(example: Example): Promise<ImageData> {
  const game = await example.start();
  game.step(THUMBNAIL_STEPS);
  return new ImageData(Uint8ClampedArray.from(game.stage.render().copyBytes()), game.width, game.height);
}

async function paintThumbnail(canvas: HTMLCanvasElement, example: Example): Promise<void> {
  const image = thumbnails.get(example) ?? (await thumbnailOf(example));
  thumbnails.set(example, image);
  canvas.width = image.width;
  canvas.height = image.height;
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

function card(example: Example): HTMLElement {
  const [title, sentence] = example.caption[language()];
  const canvas = element('canvas', { 'aria-hidden': 'true' });
  // A broken example costs its own thumbnail, and no other.
  paintThumbnail(canvas, example).catch(console.error);
  const link = element('a', { href: address('gallery', example.name) }, canvas, element('h2', {}, title));
  link.append(element('p', { class: 'note' }, sentence));
  return element('li', {}, link);
}

/** Every example as a thumbnail, scrolled to where the visitor left it. */
export function showOverview({ root, signal }: PageContext): void {
  root.append(
    element(
      'div',
      { class: 'page gallery' },
      pageHeading(
        text().title,
        text().introduction,
        ' ',
        element('a', { href: address('bunnymark') }, text().bunnymark),
      ),
      element('ul', { class: 'cards gallery-cards' }, ...examples.map(card)),
    ),
  );
  root.scrollTop = scrollTop;
  // The page is still in the document when it hears that it is closing.
  signal.addEventListener('abort', () => {
    scrollTop = root.scrollTop;
  });
}
