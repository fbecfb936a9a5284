import { attachDevices } from '#host/devices';
import * as hidden from '../../basics/hidden.ts';
import { checkFunction, knownOptions, refuse } from '../../checks/values.ts';
import { Game } from '../game.ts';
import { Recorder } from '../replay/recorder.ts';
import type { Replay } from '../replay/replay.ts';
import { Bindings } from './controls.ts';
import { isRawInput, type RawInput } from './events.ts';
import type { AttachTextEntry, Devices, FieldUsage, InputPort } from './host.ts';
import type { Pointer } from './pointer.ts';
import { EventQueue } from './queue.ts';
import { InputScript } from './script.ts';
import { InputState } from './state.ts';

/** What a game may change about its input. */
export interface InputOptions {
  /** More actions, or other controls for the usual ones: `{ dash: ['ShiftLeft', 'PadB'] }`. */
  actions?: Readonly<Record<string, readonly string[]>>;
  /** The actions that a touch screen shows, or `[]` for none. By default: the four directions, `jump` and `fire`. */
  touchControls?: readonly string[];
}

/** What a game listens to, as plain data that can be posted from a worker. */
export interface InputUsage {
  /** The controls that the game uses. The list includes `'wheel'` and `'text'` once the game has read them. */
  controls: string[];
  /** The actions that a touch screen shows, each with the control that it presses. */
  touch: [action: string, control: string][];
  /** The text fields on the screen, if there are any. */
  fields?: FieldUsage[];
}

/**
 * A game's keyboard, mouse, touch screen and gamepads. It changes only as a step begins, and is always recorded. The
 * usual actions are `left`, `right`, `up`, `down`, `jump`, `fire`, `confirm`, `back` and `pause`.
 * @example
 * const input = new Input(game, { actions: { dash: ['ShiftLeft', 'PadB'] } });
 */
export class Input {
  /** Presses keys and moves the pointer from a test or a bot: `input.script.tap('jump')`. */
  readonly script: InputScript;
  /** @internal Tells rewind what the step that is starting has taken. */
  [hidden.probe]: ((events: readonly RawInput[]) => void) | undefined;
  /** @internal Lends the input to dialogue boxes and text fields. */
  [hidden.lender]: { beginStep(events: readonly RawInput[]): void; fields(): FieldUsage[] | undefined } | undefined;
  /** @internal */
  [hidden.textEntry]: AttachTextEntry | undefined;
  readonly #recorder: Recorder;
  readonly #game: Game;
  readonly #bindings = new Bindings();
  readonly #queue = new EventQueue();
  readonly #state: InputState;
  readonly #listeners = new Set<(event: RawInput) => void>();
  /** Whether the game has read the wheel or the typed text. Until then, the page keeps them. */
  readonly #reads = new Set<string>();
  readonly #afterStep: RawInput[] = [];
  #touchControls: readonly string[] = [];
  #devices: Devices | undefined;
  #mirrored:
    | { controls: Set<string>; touch: Map<string, string>; actions: string[]; fields?: FieldUsage[] }
    | undefined;

  /** Gives a game its input. A game has only one. */
  constructor(game: Game, options: InputOptions = {}) {
    if (!(game instanceof Game)) refuse('new Input', 'game', 'a Game', game);
    if (game[hidden.input]) throw new Error('new Input: this game already has an Input. Make one, and share it.');
    knownOptions('new Input', options, ['actions', 'touchControls']);
    const { actions = {}, touchControls = ['left', 'right', 'up', 'down', 'jump', 'fire'] } = options;
    if (typeof actions !== 'object' || !actions || Array.isArray(actions)) {
      refuse('new Input', 'actions', "an object such as { dash: ['ShiftLeft'] }", actions);
    }
    for (const [action, controls] of Object.entries(actions)) this.#bindings.bind('new Input', action, controls);
    this.touchControls = touchControls;
    this.#game = game;
    this.#state = new InputState(game);
    this.#recorder = new Recorder(game);
    this.script = new InputScript({
      send: (event) => this.send(event),
      sendAfterStep: (event) => this.#afterStep.push(event),
      controlOf: (call, action) => this.#bindings.controlsOf(call, action)[0],
    });
    game[hidden.input] = this;
  }

  /** A game's input, if it has one. */
  static of(game: Game): Input | undefined {
    if (!(game instanceof Game)) refuse('Input.of', 'game', 'a Game', game);
    return game[hidden.input] instanceof Input ? game[hidden.input] : undefined;
  }

  /** @internal */
  get [hidden.game](): Game {
    return this.#game;
  }

  /** @internal */
  get [hidden.parts](): [InputState, Bindings] {
    return [this.#state, this.#bindings];
  }

  /**
   * Returns whether an action is down. Like `pressed` and `released`, it also accepts a control, such as `'KeyE'`,
   * `'e'` or `'MouseRight'`.
   * @example
   * if (input.held('right')) hero.x += 2;
   */
  held(action: string): boolean {
    return this.#state.held(this.#bindings.controlsOf('input.held', action));
  }

  /**
   * Whether an action went down since the last step. It is true in exactly one step, however short the tap.
   * @example
   * if (input.pressed('jump')) body.vy = -250;
   */
  pressed(action: string): boolean {
    return this.#state.changed(this.#bindings.controlsOf('input.pressed', action), true);
  }

  /** Whether an action came up since the last step. */
  released(action: string): boolean {
    return this.#state.changed(this.#bindings.controlsOf('input.released', action), false);
  }

  /**
   * Returns a number from −1 to 1 for two opposite actions. Keys give −1, 0 or 1. A stick also gives the values
   * between.
   * @example
   * hero.x += 2 * input.axis('left', 'right');
   */
  axis(negative: string, positive: string): number {
    const level = (action: string): number => this.#state.level(this.#bindings.controlsOf('input.axis', action));
    return (level(positive) - level(negative)) / 100;
  }

  /**
   * The mouse, or the first finger.
   * @example
   * if (input.pointer.pressed) hero.x = input.pointer.worldX;
   */
  get pointer(): Pointer {
    return this.#state.pointers[0];
  }

  /** Every pointer that is down, or came up since the last step. Fingers on the touch controls are not among them. */
  get pointers(): Pointer[] {
    return this.#state.pointers.filter((pointer) => pointer.held || pointer.released);
  }

  /** How many notches the wheel turned since the last step. Positive is towards the player. */
  get wheel(): number {
    this.#reads.add('wheel');
    return this.#state.wheel / 100;
  }

  /** The characters typed since the last step, as the keyboard's layout gives them. */
  get typed(): string {
    this.#reads.add('text');
    return this.#state.typed;
  }

  /** The actions that a touch screen shows. A scene may set others. */
  get touchControls(): readonly string[] {
    return this.#touchControls;
  }

  set touchControls(actions: readonly string[]) {
    if (!Array.isArray(actions)) refuse('input.touchControls', 'touchControls', 'a list of actions', actions);
    for (const action of actions) this.#bindings.controlsOf('input.touchControls', action);
    if (actions.join() !== this.#touchControls.join()) this.#touchControls = Object.freeze([...new Set(actions)]);
  }

  /** Adds an action, or replaces its controls. */
  bind(action: string, controls: readonly string[]): void {
    this.#bindings.bind('input.bind', action, controls);
  }

  /** Enters or leaves full screen. Browsers allow it just after a key, a click or a touch; elsewhere it does nothing. */
  toggleFullScreen(): void {
    if (!this.replaying) this.#devices?.toggleFullScreen();
  }

  /** The run so far, for `playReplay`. `JSON.stringify` makes a file of it. */
  toReplay(): Replay {
    return this.#recorder.replay();
  }

  /** Whether a replay is playing. The player is ignored during a replay. What a game shows must not depend on this. */
  get replaying(): boolean {
    return this.#recorder.isPlaying;
  }

  /** Queues an event for the next step, as a device does. */
  send(event: RawInput): void {
    if (!isRawInput(event)) refuse('input.send', 'event', "an event such as ['down', 'Space']", event);
    this.#queue.add([...event]);
    for (const listener of this.#listeners) listener(event);
  }

  /** Calls a function with each event as it is sent, to pass it to a worker. Returns a function that cancels this. */
  onSend(call: (event: RawInput) => void): () => void {
    checkFunction('input.onSend', 'call', call);
    this.#listeners.add(call);
    return () => void this.#listeners.delete(call);
  }

  /**
   * Returns the controls that the game has used so far. A page that passes its input to this game gives them to
   * `mirror`.
   */
  usage(): InputUsage {
    const fields = this[hidden.lender]?.fields();
    return {
      ...(fields && { fields }),
      controls: [...new Set([...this.#reads, ...this.#bindings.used()])],
      touch: this.#touchControls.map((action) => [action, this.#bindings.controlsOf('input.usage', action)[0]]),
    };
  }

  /**
   * Makes this page listen to the keys, and show the touch controls, of a game that runs elsewhere, such as in a
   * worker.
   */
  mirror(usage: InputUsage): void {
    if (!Array.isArray(usage?.controls) || !Array.isArray(usage.touch)) {
      refuse('input.mirror', 'usage', 'what input.usage() returns', usage);
    }
    const touch = new Map(usage.touch);
    const [before, actions] = [this.#mirrored?.actions, [...touch.keys()]];
    // Another array would rebuild the touch controls under the player's thumb.
    const isSame = before !== undefined && before.join() === actions.join();
    this.#mirrored = {
      controls: new Set(usage.controls),
      touch,
      actions: isSame ? before : actions,
      fields: usage.fields,
    };
  }

  /** @internal */
  [hidden.beginStep](): void {
    this.#state.beginStep();
    const changes = this.#recorder.step(this.#queue.take(), (event) => this.#state.apply(event));
    this[hidden.probe]?.(changes);
    this[hidden.lender]?.beginStep(changes);
  }

  /** @internal */
  [hidden.endStep](): void {
    this.#recorder.noteSaves();
    for (const event of this.#afterStep.splice(0)) this.send(event);
  }

  /** @internal Keeps this step's presses from the next scene. Directions stay, so that a hero walks on through a door. */
  [hidden.spendPresses](): void {
    const directions = ['left', 'right', 'up', 'down'];
    this.#state.spendPresses(directions.flatMap((action) => this.#bindings.controlsOf('scenes', action)));
    for (const pointer of this.#state.pointers) pointer.spendPress();
  }

  /** @internal Listens to the devices of the page that shows the game. */
  [hidden.attach](view: unknown): Devices | undefined {
    const port: InputPort = {
      width: this.#game.width,
      height: this.#game.height,
      send: (event) => this.send(event),
      uses: (control) =>
        this.#mirrored?.controls.has(control) ?? (this.#reads.has(control) || this.#bindings.used().includes(control)),
      touchControls: () => this.#mirrored?.actions ?? this.#touchControls,
      controlOf: (action) =>
        this.#mirrored?.touch.get(action) ?? this.#bindings.controlsOf('input.touchControls', action)[0],
      fields: () => this.#mirrored?.fields ?? this[hidden.lender]?.fields(),
      textEntry: () => this[hidden.textEntry],
    };
    this.#devices = attachDevices(port, view);
    return this.#devices;
  }
}
