import { type Frame, type GridOptions, Sheet, Sprite, type Surface } from 'calque';
import { show } from '../shell/canvas.ts';
import { element } from '../shell/dom.ts';
import { checkbox } from '../shell/widgets.ts';
import type { Display } from './display.ts';
import { pictureCode, sheetCode } from './snippets.ts';
import { text } from './text.ts';

const MOST_THUMBNAILS = 200;

function thumbnail(frame: Frame, index: number, onclick: () => void): HTMLElement {
  const canvas = element('canvas');
  show(canvas, frame.toSurface());
  const title = [`${text().frame} ${index}`, frame.name, `${Math.round(frame.duration * 1000)} ms`]
    .filter(Boolean)
    .join(' · ');
  return element('button', { type: 'button', title, 'aria-label': title, onclick }, canvas, String(index));
}

/** Plays a sheet, and lists its frames. Returns the menu of its clips. */
function play(display: Display, sheet: Sheet, files: File[], grid?: GridOptions): HTMLElement {
  const { frames } = sheet;
  const size = {
    width: frames.reduce((most, frame) => Math.max(most, frame.width), 1),
    height: frames.reduce((most, frame) => Math.max(most, frame.height), 1),
  };
  const sprite = new Sprite(sheet, { x: size.width / 2, y: size.height / 2, anchor: { x: 0.5, y: 0.5 } });
  const clips = [...sheet.clips.keys(), undefined];
  const menu = element(
    'select',
    { class: 'field' },
    ...clips.map((clip) => element('option', {}, clip ?? text().allFrames)),
  );
  let held: Element | undefined;
  const start = (): void => {
    const clip = clips[menu.selectedIndex];
    held?.removeAttribute('aria-pressed');
    held = undefined;
    sprite.play(clip, { loop: true });
    display.code(sheetCode(files, size, clip, grid));
  };
  // A frame stays in view until it is pressed again.
  const hold = (index: number): void => {
    const wasHeld = held === thumbnails[index];
    start();
    if (wasHeld) return;
    held = thumbnails[index];
    held.setAttribute('aria-pressed', 'true');
    sprite.show(index);
  };
  const thumbnails = frames.slice(0, MOST_THUMBNAILS).map((frame, index) => thumbnail(frame, index, () => hold(index)));
  menu.addEventListener('change', start);
  start();
  display.facts(`${text().frameCount(frames.length)} · ${size.width} × ${size.height} ${text().pixels}`);
  display.frames(...thumbnails, frames.length > MOST_THUMBNAILS && text().more(frames.length - MOST_THUMBNAILS));
  display.scene({ bounds: { x: 0, y: 0, ...size }, addTo: (stage) => stage.add(sprite) });
  return element('label', { class: 'viewer-field' }, text().clip, menu);
}

export function showSheet(display: Display, sheet: Sheet, files: File[]): void {
  const menu = play(display, sheet, files);
  display.settings(sheet.clips.size > 0 && menu);
}

/** A picture, whole or cut along a grid. */
export function showPicture(display: Display, picture: Surface, file: File, isCut = false): void {
  const { width, height } = picture;
  // A strip of squares is the likeliest sheet.
  const side = Math.min(width, height);
  const grid = { frameWidth: side, frameHeight: side, margin: 0, spacing: 0 };
  const problem = element('p', { class: 'viewer-problem', role: 'alert' });
  const fields = (Object.keys(grid) as (keyof typeof grid)[]).map((name) => {
    const input = element('input', { type: 'number', class: 'field', min: Math.min(grid[name], 1), value: grid[name] });
    input.addEventListener('input', () => {
      if (input.value === '') return;
      grid[name] = input.valueAsNumber;
      update(true);
    });
    return element('label', { class: 'viewer-field' }, text().gridSetting[name], input);
  });
  const form = element('div', { class: 'viewer-grid' }, ...fields, problem);

  function update(cut: boolean): void {
    form.hidden = !cut;
    problem.textContent = '';
    if (cut) {
      try {
        play(display, Sheet.fromGrid(picture, grid), [file], grid);
      } catch (error) {
        problem.replaceChildren(`${text().gridRefused} `, element('span', { lang: 'en' }, (error as Error).message));
      }
      return;
    }
    display.facts(`${width} × ${height} ${text().pixels}`);
    display.frames();
    display.code(pictureCode(file, picture));
    display.scene({
      bounds: { x: 0, y: 0, width, height },
      addTo: (stage) => stage.add({ draw: (screen: Surface) => screen.blit(picture, 0, 0) }),
    });
  }
  display.settings(checkbox(text().grid, isCut, update), form);
  update(isCut);
}
