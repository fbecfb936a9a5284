import type { Surface } from 'calque';
import { show } from '../../../shell/canvas.ts';
import { element } from '../../../shell/dom.ts';
import { prefersReducedMotion } from '../../../shell/motion.ts';
import { icon, icons } from '../../ui/icon.ts';
import { loopOf } from '../file/clips.ts';
import { type PanelContext, setText } from './panel-context.ts';
import { text } from './text.ts';

/** After a longer wait, as in a tab that was hidden, the animation carries on and does not catch up. */
const LONGEST_LAG_MS = 250;

/** A small picture that plays the current clip, or all the frames if the current one is in no clip. */
export function previewPanel({ editing, commands, currentClip, workspace }: PanelContext): HTMLElement {
  const canvas = element('canvas', { class: 'checkered', role: 'img', 'aria-label': text().preview });
  const stage = element('div', { class: 'preview-stage' }, canvas);
  const title = element('h3');
  let isPlaying = !prefersReducedMotion();
  let room = { width: 0, height: 0 };
  let loop: number[] = [];
  let step = 0;
  let stepStart = 0;
  let isScheduled = false;
  let shown: Surface | undefined;

  function fit(): void {
    const { width, height } = editing.sprite;
    const most = Math.min(room.width / width, room.height / height);
    const scale = most >= 1 ? Math.floor(most) : most;
    Object.assign(canvas.style, { width: `${width * scale}px`, height: `${height * scale}px` });
    canvas.classList.toggle('shrunk', scale < 1);
  }

  function schedule(): void {
    if (!isScheduled) requestAnimationFrame(tick);
    isScheduled = true;
  }

  function tick(now: number): void {
    isScheduled = false;
    if (room.width === 0 || workspace.signal.aborted) return;
    const moves = isPlaying && loop.length > 1;
    const duration = (): number => editing.sprite.frames[loop[step]].milliseconds;
    if (now - stepStart > duration() + LONGEST_LAG_MS) stepStart = now;
    while (moves && now - stepStart >= duration()) {
      stepStart += duration();
      step = (step + 1) % loop.length;
    }
    const picture = editing.picture(moves ? loop[step] : editing.frame);
    if (picture !== shown) show(canvas, picture);
    shown = picture;
    if (moves) schedule();
  }

  function update(): void {
    loop = loopOf(editing.sprite, currentClip.clip);
    step %= loop.length;
    setText(title, currentClip.clip?.name ?? text().preview);
    title.classList.toggle('clip-name', currentClip.clip !== undefined);
    play.replaceChildren(icon(isPlaying ? icons.pause : icons.play));
    fit();
    schedule();
  }

  const play = commands.button({
    label: text().play,
    icon: icons.play,
    keys: ['Enter'],
    isOn: () => isPlaying,
    run() {
      isPlaying = !isPlaying;
      update();
    },
  });
  // A hidden view has no size, which stops the animation.
  const observer = new ResizeObserver(([{ contentRect }]) => {
    room = contentRect;
    update();
  });
  observer.observe(stage);
  workspace.signal.addEventListener('abort', () => observer.disconnect());
  currentClip.watch(update);
  return element('section', { class: 'sprite-preview' }, element('header', {}, title, play), stage);
}
