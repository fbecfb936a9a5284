import { clamp } from 'calque';
import { element } from '../shell/dom.ts';
import { button } from '../shell/widgets.ts';
import { choice } from './choice.ts';
import { type Settings, SPEEDS } from './scene.ts';
import { text } from './text.ts';

export interface Transport {
  element: HTMLElement;
  /** Stops, and takes on a run of this many steps. */
  load(count: number): void;
}

/** Play, step and step back. It moves `settings.position`, and calls `moved` with the index of the step to show. */
export function transport(settings: Settings, signal: AbortSignal, moved: (position: number) => void): Transport {
  let last = 0;
  let request = 0;
  const position = (): number => Math.min(settings.position, last);
  const go = (wanted: number): void => {
    const reached = clamp(wanted, 0, last);
    // Whoever is at the end stays there when the run changes.
    settings.position = reached === last && last > 0 ? Infinity : reached;
    progress.valueAsNumber = reached;
    count.textContent = `${reached} / ${last}`;
    // `disabled` would drop the keyboard's focus.
    back.ariaDisabled = String(reached === 0);
    forward.ariaDisabled = String(reached === last);
    moved(reached);
  };
  const pause = (): void => {
    cancelAnimationFrame(request);
    request = 0;
    toggle.textContent = text().play;
  };
  const play = (): void => {
    if (position() === last) go(0);
    toggle.textContent = text().pause;
    let [before, due] = [performance.now(), 0];
    const frame = (now: number): void => {
      due += clamp((now - before) / 1000, 0, 0.25) * settings.speed;
      before = now;
      if (due >= 1) go(position() + Math.floor(due));
      due %= 1;
      if (position() === last) pause();
      else request = requestAnimationFrame(frame);
    };
    request = requestAnimationFrame(frame);
  };
  const jump = (to: number): void => {
    pause();
    go(to);
  };
  const named = (name: string) => ({ 'aria-label': name, title: name });

  const toggle = button(text().play, () => (request ? pause() : play()), { class: 'button primary stepper-play' });
  const back = button(text().back, () => jump(position() - 1));
  const forward = button(text().step, () => jump(position() + 1));
  const progress = element('input', {
    type: 'range',
    min: 0,
    'aria-label': text().progress,
    oninput: () => jump(progress.valueAsNumber),
  });
  const count = element('span', { class: 'readout' });
  const speeds = SPEEDS.map((speed) => ({ id: String(speed), name: text().perSecond(speed) }));
  const speed = choice(text().speed, speeds, (id) => {
    settings.speed = Number(id);
  });
  speed.select.value = String(settings.speed);
  signal.addEventListener('abort', pause);
  return {
    element: element(
      'div',
      { class: 'row stepper-transport' },
      toggle,
      button('⇤', () => jump(0), named(text().restart)),
      back,
      forward,
      button('⇥', () => jump(last), named(text().finish)),
      progress,
      count,
      speed.label,
    ),
    load(steps) {
      last = steps - 1;
      progress.max = String(last);
      jump(settings.position);
    },
  };
}
