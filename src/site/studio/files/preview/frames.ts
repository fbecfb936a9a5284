import { type Picture, type Sheet, Sprite, Surface } from 'calque';
import { show } from '../../../shell/canvas.ts';
import { element } from '../../../shell/dom.ts';
import { quoted } from '../snippet.ts';
import { type Display, fill, section } from './display.ts';
import type { Projector } from './projector.ts';
import { text } from './text.ts';

const MOST_THUMBNAILS = 200;
const THUMBNAIL_SIDE = 48;

/** Frames that play, from a sheet or from a GIF. */
export interface Reel {
  frames: readonly { picture: Picture; duration: number; name?: string }[];
  /** Moves on by some seconds, and gives the position of the frame to show. */
  advance(seconds: number): number;
}

function thumbnail(
  { picture, duration, name }: Reel['frames'][number],
  index: number,
  onclick: () => void,
): HTMLElement {
  const scale = Math.min(1, THUMBNAIL_SIDE / Math.max(picture.width, picture.height));
  const small = new Surface(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  small.blit(picture, 0, 0, { scale });
  const canvas = element('canvas');
  show(canvas, small);
  const title = [`${text().frame} ${index}`, name, `${Math.round(duration * 1000)} ms`].filter(Boolean).join(' · ');
  return element(
    'button',
    { type: 'button', title, 'aria-label': title, 'aria-pressed': 'false', onclick },
    canvas,
    String(index),
  );
}

/** Plays frames, and lists them. One that is pressed stays in view until it is pressed again. */
export function playReel(display: Display, projector: Projector, { frames, advance }: Reel): void {
  const width = frames.reduce((most, { picture }) => Math.max(most, picture.width), 1);
  const height = frames.reduce((most, { picture }) => Math.max(most, picture.height), 1);
  let held: number | undefined;
  let playing = advance(0);
  const hold = (index: number): void => {
    held = held === index ? undefined : index;
    for (const [at, button] of thumbnails.entries()) button.ariaPressed = String(at === held);
    projector.redraw();
  };
  const thumbnails = frames.slice(0, MOST_THUMBNAILS).map((frame, index) => thumbnail(frame, index, () => hold(index)));
  fill(display.facts, `${text().frameCount(frames.length)} · ${width} × ${height} pixels`);
  fill(display.frames, ...thumbnails, frames.length > MOST_THUMBNAILS && text().more(frames.length - MOST_THUMBNAILS));
  projector.show({
    width,
    height,
    draw(screen, { x, y, zoom }) {
      const { picture } = frames[held ?? playing];
      const [left, top] = [(width - picture.width) >> 1, (height - picture.height) >> 1];
      screen.blit(picture, x + left * zoom, y + top * zoom, { scale: zoom });
    },
    update(seconds) {
      const before = playing;
      playing = advance(seconds);
      return playing !== before && held === undefined;
    },
  });
}

export function showSpriteCode(display: Display, variable: string, clip?: string): void {
  display.code(
    ['Sprite'],
    `game.stage\n  .add(new Sprite(${variable}))\n  .play(${clip === undefined ? '' : quoted(clip)});`,
  );
}

/** Plays a sheet, and gives the list of its clips if it has any. */
export function playSheet(
  display: Display,
  projector: Projector,
  sheet: Sheet,
  variable: string,
): HTMLElement | undefined {
  const frames = sheet.frames.map((frame) => ({ picture: frame, duration: frame.duration, name: frame.name }));
  const clips = [...sheet.clips.keys(), undefined];
  const start = (clip: string | undefined): void => {
    const sprite = new Sprite(sheet).play(clip, { loop: true });
    const advance = (seconds: number): number => {
      sprite.update(seconds);
      return sprite.frameIndex;
    };
    playReel(display, projector, { frames, advance });
    showSpriteCode(display, variable, clip);
    for (const [index, button] of buttons.entries()) button.ariaCurrent = String(clips[index] === clip);
  };
  const buttons = clips.map((clip) =>
    element(
      'button',
      { type: 'button', class: 'row-name', onclick: () => start(clip) },
      element('span', {}, clip ?? text().allFrames),
    ),
  );
  start(clips[0]);
  const rows = buttons.map((button) => element('div', { class: 'list-row' }, button));
  return clips.length > 1 ? section(text().clips, element('div', { class: 'preview-list' }, ...rows)) : undefined;
}
