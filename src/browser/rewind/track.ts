import type { RewindState, RunStretch } from '../../rewind/messages.ts';
import type { RewindHost } from './host.ts';
import { part } from './parts.ts';
import type { BarText } from './text.ts';

const LOOP_MARGIN_STEPS = 600;

function slider(className: string, label: string): HTMLInputElement {
  const input = part('input', className);
  input.type = 'range';
  input.ariaLabel = label;
  return input;
}

/** The run as a line, with a handle for the step that is shown and one for each end of the loop. */
export class RunTrack {
  readonly element: HTMLElement;
  readonly #position: HTMLInputElement;
  readonly #ends: HTMLInputElement[];
  readonly #stretch = part('div', 'calque-rewind-stretch');
  /** The handle that is being moved, which answers that come late must not move. */
  #dragged: HTMLInputElement | undefined;
  /** The loop that was last asked for. Until an answer holds it, older answers must not move its ends back. */
  #asked: RunStretch | undefined;

  constructor(host: RewindHost, text: BarText) {
    this.#position = slider('', text.position);
    this.#ends = [text.loopFrom, text.loopTo].map((label) => slider('calque-rewind-end', label));
    this.element = part('div', 'calque-rewind-track', this.#stretch, this.#position, ...this.#ends);
    for (const input of [this.#position, ...this.#ends]) {
      let wasPaused: boolean | undefined;
      const seek = (isRough: boolean): void => {
        wasPaused ??= host.isPaused();
        host.setPaused(true);
        host.send({ type: 'seek', step: input.valueAsNumber, isRough });
      };
      input.addEventListener('pointerdown', () => {
        this.#dragged = input;
      });
      for (const type of ['pointerup', 'pointercancel', 'blur']) {
        input.addEventListener(type, () => {
          if (this.#dragged === input) this.#dragged = undefined;
        });
      }
      input.addEventListener('input', () => {
        // A key moves it too, and pausing shows the state again before the change is told.
        this.#dragged = input;
        seek(true);
      });
      input.addEventListener('change', () => {
        if (input === this.#position) seek(false);
        else {
          const [from, to] = this.#ends.map((end) => end.valueAsNumber).sort((a, b) => a - b);
          const end = Math.max(to, 1);
          this.#asked = { from: Math.min(from, end - 1), to: end };
          host.send({ type: 'loop', stretch: this.#asked });
          host.setPaused(wasPaused ?? host.isPaused());
        }
        wasPaused = undefined;
        this.#dragged = undefined;
      });
    }
  }

  show(state: RewindState | undefined, place: string): void {
    const { step = 0, steps = 0, loop: told } = state ?? {};
    if (!told || (told.from === this.#asked?.from && told.to === this.#asked.to)) this.#asked = undefined;
    const loop = this.#asked ?? told;
    const values = [step, loop?.from ?? 0, loop?.to ?? 0];
    // The line shows only the loop's surroundings, since in a long run its two ends would touch.
    const margin = loop ? Math.max(loop.to - loop.from, LOOP_MARGIN_STEPS) : 0;
    const [first, last] = loop ? [Math.max(0, loop.from - margin), Math.min(steps, loop.to + margin)] : [0, steps];
    for (const [index, input] of [this.#position, ...this.#ends].entries()) {
      input.disabled = !state;
      if (input === this.#dragged) continue;
      input.min = String(first);
      input.max = String(last);
      input.value = String(values[index]);
    }
    this.#position.ariaValueText = place;
    for (const each of [this.#stretch, ...this.#ends]) each.hidden = !loop;
    if (!loop) return;
    const [from, to] = this.#ends.map((end) => (end.valueAsNumber - first) / (last - first)).sort((a, b) => a - b);
    this.#stretch.style.setProperty('--from', String(from));
    this.#stretch.style.setProperty('--to', String(to));
  }
}
