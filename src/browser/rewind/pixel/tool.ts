import { clamp } from '../../../basics/scalar.ts';
import { colorOf } from '../../../pixels/word.ts';
import type { RewindState } from '../../../rewind/messages.ts';
import type { PixelReport } from '../../../rewind/pixel/report.ts';
import type { RewindHost, RewindTool } from '../host.ts';
import { barButton, part } from '../parts.ts';
import { historyLine, swatch, titleOf } from './history.ts';
import { PixelPicker } from './picker.ts';
import { readPixelReport } from './read.ts';
import { PIXEL_STYLES } from './styles.ts';
import { PIXEL_TEXT, type PixelText } from './text.ts';

const ICONS = {
  loupe: 'M8.5 3a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11zM12.5 12.5L17 17M7 7h3v3H7z',
  previous: 'M12 5.5L7.5 10l4.5 4.5',
  next: 'M8 5.5l4.5 4.5L8 14.5',
};

/** "Who drew this pixel?": a marker on the paused frame, the history of its pixel, and the frame call by call. */
export class PixelTool implements RewindTool {
  readonly buttons: HTMLElement[];
  readonly panel: HTMLElement;
  readonly #host: RewindHost;
  readonly #text: PixelText;
  readonly #picker: PixelPicker;
  readonly #heading = part('p', '');
  readonly #hint = part('small', '');
  readonly #slider = part('input', '');
  readonly #shown = part('p', 'calque-pixel-shown');
  readonly #history = part('ol', '');
  /** What the list shows, so that it keeps its focus while only the slider moves. */
  #listed = '';
  #isOn = false;
  /** The step that was traced. Undefined while the game is stopped or busy. */
  #step: number | undefined;
  #upTo: number | undefined;
  #isAsking = false;
  #isStale = false;
  #origins: 'unasked' | 'asking' | 'asked' = 'unasked';

  constructor(host: RewindHost) {
    const text = PIXEL_TEXT[host.language];
    this.#host = host;
    this.#text = text;
    this.#picker = new PixelPicker(host.view, text.picture, () => this.#refresh());
    this.buttons = [barButton(text.title, ICONS.loupe, () => this.setOn(!this.#isOn))];
    Object.assign(this.#slider, { type: 'range', min: '1', ariaLabel: text.slider });
    this.#slider.addEventListener('input', () => this.#showUpTo(this.#slider.valueAsNumber));
    const move = (calls: number) => () => this.#showUpTo(this.#slider.valueAsNumber + calls);
    const keys: Record<string, () => void> = { PageUp: move(-1), PageDown: move(1), Escape: () => this.setOn(false) };
    const [previous, next] = [
      barButton(text.previous, ICONS.previous, move(-1)),
      barButton(text.next, ICONS.next, move(1)),
    ];
    const columns = text.columns.map((name, at) =>
      Object.assign(part('span', '', name), { title: text.columnHelp[at] }),
    );
    this.#heading.role = 'status';
    this.panel = part(
      'section',
      'calque-pixel',
      part('style', '', PIXEL_STYLES),
      part(
        'div',
        'calque-pixel-head',
        this.#picker.loupe,
        part('div', '', part('strong', '', text.title), this.#heading, this.#hint),
      ),
      part('div', 'calque-pixel-colors', ...columns),
      this.#history,
      part('div', 'calque-rewind-row', previous, this.#slider, next),
      this.#shown,
    );
    this.panel.ariaLabel = text.title;
    for (const each of [this.panel, this.#picker.element]) {
      each.addEventListener('keydown', (event) => {
        if (!keys[event.key]) return;
        event.preventDefault();
        event.stopPropagation();
        keys[event.key]();
      });
    }
    this.setOn(false);
  }

  setOn(isOn: boolean): void {
    if (!isOn && [this.panel, this.#picker.element].some((each) => each.contains(document.activeElement)))
      this.buttons[0].focus();
    this.#isOn = isOn;
    this.buttons[0].ariaPressed = String(isOn);
    this.panel.hidden = !isOn;
    this.#forgetFrame();
    if (isOn) this.#host.setPaused(true);
    else this.#picker.hide();
    this.#refresh();
  }

  show(state: RewindState | undefined, isOpen: boolean): void {
    const step = state?.progress === undefined ? state?.step : undefined;
    const hasMoved = step !== this.#step;
    this.#step = step;
    if (!this.#isOn) return;
    if (!isOpen || (state && !this.#host.isPaused())) this.setOn(false);
    else if (hasMoved) {
      this.#forgetFrame();
      if (step === undefined) this.#picker.hide();
      else this.#refresh();
    }
  }

  destroy(): void {
    this.setOn(false);
  }

  #forgetFrame(): void {
    this.#upTo = undefined;
    if (this.#origins === 'asked') this.#origins = 'unasked';
  }

  #showUpTo(number: number): void {
    const calls = Number(this.#slider.max);
    this.#slider.valueAsNumber = clamp(number, 1, calls);
    this.#upTo = number < calls ? Math.max(number, 1) : undefined;
    this.#refresh();
  }

  /** One question at a time, so that a drag leaves no queue behind it. */
  async #refresh(): Promise<void> {
    this.#isStale = true;
    if (this.#isAsking) return;
    this.#isAsking = true;
    while (this.#isStale && this.#isOn && this.#step !== undefined) {
      this.#isStale = false;
      const question = { type: 'pixel', ...this.#picker.point, upTo: this.#upTo } as const;
      const answer = await this.#host.ask(question).catch((error: unknown) => error);
      if (this.#isOn && this.#step !== undefined) this.#showAnswer(answer);
    }
    this.#isAsking = false;
  }

  async #findOrigins(): Promise<void> {
    this.#origins = 'asking';
    while (this.#isOn && (await this.#host.ask({ type: 'origins' }).catch(() => false)) === true);
    this.#origins = this.#isOn ? 'asked' : 'unasked';
    this.#refresh();
  }

  #showAnswer(answer: unknown): void {
    const [text, report] = [this.#text, readPixelReport(answer)];
    const failure = `${text.failed} ${answer instanceof Error ? answer.message : ''}`;
    this.#hint.textContent = !report ? failure : report.repeats ? text.hint : text.changes;
    if (!report) return;
    const { x, y, width, history, calls, shown, pixels } = report;
    const isNew = !this.#picker.element.isConnected;
    this.#picker.show(report);
    if (isNew && document.activeElement === this.buttons[0]) this.#picker.element.focus({ preventScroll: true });
    this.#heading.replaceChildren(
      `${text.pixel(x, y)} `,
      swatch(colorOf(new Uint32Array(pixels)[y * width + x]), text),
    );
    this.#slider.max = String(calls);
    if (!this.#isStale) this.#slider.valueAsNumber = shown.number;
    const words = `${text.call(shown.number, calls)} ${titleOf(shown, text)}${report.isOnSheet ? `, ${text.onSheet}` : ''}`;
    this.#shown.textContent = this.#shown.title = this.#slider.ariaValueText = words;
    this.#showHistory(report);
    if (this.#origins === 'unasked' && history.some(({ source }) => !source)) this.#findOrigins();
  }

  #showHistory({ history, shown }: PixelReport): void {
    const list = this.#history;
    const listed = history.map((change) =>
      historyLine(change, this.#host, this.#text, () => this.#showUpTo(change.number)),
    );
    const words = listed.map((line) => line.textContent).join() + history.map(({ number }) => number).join();
    if (words !== this.#listed) list.replaceChildren(...listed);
    this.#listed = words;
    const latest = Math.max(...history.map(({ number }) => (number <= shown.number ? number : 0)));
    for (const [at, { number }] of history.entries()) {
      const line = list.children[at] as HTMLElement;
      line.classList.toggle('calque-pixel-later', number > shown.number);
      line.ariaCurrent = String(number === latest);
      if (number !== latest) continue;
      list.scrollTop = clamp(list.scrollTop, line.offsetTop + line.offsetHeight - list.clientHeight, line.offsetTop);
    }
  }
}
