import { STEPS_PER_SECOND } from '../../game/step-clock.ts';
import type { RewindState } from '../../rewind/messages.ts';
import type { RewindHost, RewindTool } from './host.ts';
import { barButton, labelButton, part } from './parts.ts';
import { PixelTool } from './pixel/tool.ts';
import { BAR_STYLES } from './styles.ts';
import { BAR_TEXT, type BarText } from './text.ts';
import { TOOLS } from './tools.ts';
import { RunTrack } from './track.ts';

/** The length of a new loop, whose ends can then be dragged. */
const LOOP_STEPS = 3 * STEPS_PER_SECOND;
/** A shorter wait would only make the progress flicker. */
const QUIET_MS = 300;

const ICONS = {
  rewind: 'M10 5.5v9L3.5 10zM16.5 5.5v9L10 10z',
  afresh: 'M4.6 7.5A6 6 0 1 1 4 10.5M4 3.5v4h4',
  back: 'M12 5.5L7.5 10l4.5 4.5',
  forward: 'M8 5.5l4.5 4.5L8 14.5',
  play: 'M6.5 4.5v11l9-5.5z',
  pause: 'M7 5v10M13 5v10',
  loop: 'M4 10V9a3 3 0 0 1 3-3h9l-2.5-2.5M16 10v1a3 3 0 0 1-3 3H4l2.5 2.5',
};

/** The bar under a game. The host puts `element` in its page, and calls `show` whenever the state may have changed. */
export class RewindBar {
  readonly element: HTMLElement;
  readonly #host: RewindHost;
  readonly #text: BarText;
  readonly #tools: RewindTool[];
  readonly #track: RunTrack;
  readonly #buttons: Record<'open' | 'back' | 'play' | 'forward' | 'loop', HTMLButtonElement>;
  readonly #drawer: HTMLElement;
  readonly #keepsPlace = part('input', '');
  readonly #keepLabel: HTMLElement;
  readonly #meter = part('progress', '');
  readonly #progress: HTMLElement;
  readonly #time = part('span', 'calque-rewind-time');
  #state: RewindState | undefined;
  #isOpen = false;
  #wait: { isLong: boolean } | undefined;

  constructor(host: RewindHost) {
    const text = BAR_TEXT[host.language];
    this.#host = host;
    this.#text = text;
    this.#tools = TOOLS.map((make) => make(host));
    this.#track = new RunTrack(host, text);
    this.#buttons = {
      open: barButton(text.rewind, ICONS.rewind, () => this.setOpen(!this.#isOpen)),
      back: barButton(text.back, ICONS.back, () => this.#move(-1)),
      play: barButton(text.play, ICONS.play, () => this.#togglePause()),
      forward: barButton(text.forward, ICONS.forward, () => this.#move(1)),
      loop: barButton(text.loop, ICONS.loop, () => this.#toggleLoop()),
    };
    const { open, ...transport } = this.#buttons;
    open.append(text.rewind);
    const cancel = part('button', 'calque-rewind-button', text.cancel);
    for (const button of [open, cancel]) button.classList.add('calque-rewind-wide');
    cancel.addEventListener('click', () => {
      host.setPaused(true);
      host.send({ type: 'cancel' });
      this.setOpen(true);
    });
    this.#meter.ariaLabel = text.catchingUp;
    this.#progress = part('div', 'calque-rewind-progress', text.catchingUp, this.#meter, cancel);
    this.#keepsPlace.type = 'checkbox';
    this.#keepsPlace.addEventListener('change', () => host.setKeepsPlace(this.#keepsPlace.checked));
    this.#keepLabel = part('label', 'calque-rewind-keep', this.#keepsPlace, text.keepPlace);
    this.#keepLabel.title = text.keepPlaceHelp;
    const afresh = barButton(text.afresh(host.afreshKey), ICONS.afresh, () => host.startAfresh());
    const buttons = [...Object.values(transport), ...this.#tools.flatMap((tool) => tool.buttons)];
    this.#drawer = part('div', '', this.#track.element, part('div', 'calque-rewind-row', ...buttons, this.#time));
    this.element = part(
      'div',
      'calque-rewind',
      part('style', '', BAR_STYLES),
      part('div', 'calque-rewind-row', open, this.#progress, this.#keepLabel, afresh),
      this.#drawer,
      ...this.#tools.flatMap((tool) => tool.panel ?? []),
    );
    this.show(undefined);
  }

  /** A host tells each new `Rewinder` of this, with the command `open`. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  setOpen(isOpen: boolean): void {
    this.#isOpen = isOpen;
    // A loop that nothing shows would look like a game that ignores its keys.
    if (!isOpen && this.#state?.loop) this.#toggleLoop();
    this.#host.send({ type: 'open', isOpen });
    this.show(this.#state);
  }

  /** Opens the bar with "Who drew this pixel?" on. */
  openPixelTool(): void {
    this.setOpen(true);
    this.#tools.find((tool) => tool instanceof PixelTool)?.setOn(true);
  }

  /** There is no state while the game is stopped. */
  show(state: RewindState | undefined): void {
    this.#state = state;
    const isWaiting = this.#isLongWait(state?.progress !== undefined);
    // With the bar closed, a frame must change nothing in the page.
    if (this.#progress.hidden === isWaiting) [this.#progress.hidden, this.#keepLabel.hidden] = [!isWaiting, isWaiting];
    if (isWaiting) this.#meter.value = state?.progress ?? 0;
    if (this.#keepsPlace.checked !== this.#host.keepsPlace()) this.#keepsPlace.checked = this.#host.keepsPlace();
    if (this.#drawer.hidden === this.#isOpen) {
      this.#drawer.hidden = !this.#isOpen;
      this.#buttons.open.ariaExpanded = String(this.#isOpen);
    }
    if (this.#isOpen) this.#showDrawer(state);
    for (const tool of this.#tools) tool.show?.(state, this.#isOpen);
  }

  destroy(): void {
    this.#wait = undefined;
    for (const tool of this.#tools) tool.destroy?.();
    this.element.remove();
  }

  /** By a timer, since no state comes while the game's code is loading. */
  #isLongWait(isBusy: boolean): boolean {
    if (!isBusy) this.#wait = undefined;
    else if (!this.#wait) {
      const wait = { isLong: false };
      this.#wait = wait;
      setTimeout(() => {
        wait.isLong = true;
        if (this.#wait === wait) this.show(this.#state);
      }, QUIET_MS);
    }
    return this.#wait?.isLong ?? false;
  }

  #showDrawer(state: RewindState | undefined): void {
    const { step = 0, steps = 0 } = state ?? {};
    const { back, play, forward, loop } = this.#buttons;
    const text = this.#text;
    const seconds = (step / STEPS_PER_SECOND).toFixed(1);
    const place = text.place(`${this.#host.language === 'fr' ? seconds.replace('.', ',') : seconds}\u00a0s`, step);
    this.#time.textContent = place;
    this.#track.show(state, place);
    if (this.#host.isPaused()) labelButton(play, state?.loop ? text.playLoop : text.play, ICONS.play);
    else labelButton(play, text.pause, ICONS.pause);
    play.disabled = !state;
    back.disabled = step === 0;
    forward.disabled = step === steps;
    loop.disabled = steps === 0;
    loop.ariaPressed = String(state?.loop !== undefined);
  }

  #move(steps: number): void {
    if (!this.#state) return;
    // Noted at once, so that quick clicks add up before any answer comes.
    this.#state = { ...this.#state, step: this.#state.step + steps };
    const { step } = this.#state;
    this.#host.setPaused(true);
    this.#host.send({ type: 'seek', step });
  }

  #togglePause(): void {
    const isPaused = !this.#host.isPaused();
    this.#host.setPaused(isPaused);
    // Whoever plays on needs the keys at once.
    if (!isPaused && !this.#state?.loop) this.#host.view.querySelector<HTMLElement>('[tabindex]')?.focus();
  }

  /** A new loop is of what has just been played, or else of what follows the step that was gone back to. */
  #toggleLoop(): void {
    if (!this.#state) return;
    const { step, steps, loop } = this.#state;
    const from = Math.max(0, step < steps ? step : steps - LOOP_STEPS);
    this.#host.send({ type: 'loop', stretch: loop ? undefined : { from, to: from + LOOP_STEPS } });
    this.#host.setPaused(loop !== undefined);
  }
}
