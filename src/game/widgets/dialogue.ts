import type { Box } from '../../basics/box.ts';
import * as hidden from '../../basics/hidden.ts';
import { clamp, round, wrap } from '../../basics/scalar.ts';
import { finite, inRange, knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import { homes } from '../../stage/entity-list.ts';
import { checkPicture, type Picture } from '../../surface/picture.ts';
import { inScreenCoordinates } from '../../surface/screen-coordinates.ts';
import type { Surface } from '../../surface/surface.ts';
import type { ColoredText } from '../../surface/text/colored-text.ts';
import type { Input } from '../input/input.ts';
import { type Job, scheduleOf, type Task } from '../motion/schedule.ts';
import { tieTo } from '../motion/tasks-of.ts';
import { targets } from '../pointing/targets.ts';
import type { Sound } from '../sound/sound.ts';
import { DialogueBox } from './dialogue-box.ts';
import { HeldDirection } from './held-direction.ts';
import { type Borrower, Lender } from './lender.ts';
import { Skin, type WidgetLook } from './look.ts';
import { TypedPage } from './typed-text.ts';
import { checkInput, isInside } from './widget.ts';

/** Where a dialogue box is, and how it types. */
export interface DialogueOptions extends WidgetLook {
  /** Its middle, in pixels of the screen. By default, the screen's. */
  x?: number;
  /** Its middle, in pixels of the screen. By default, it is at the bottom. */
  y?: number;
  /** Its size across, in pixels. By default, nearly the screen's. */
  width?: number;
  /** How many lines of text a page has. By default, 3. */
  lines?: number;
  /** How many letters appear in a second. By default, 40. With `Infinity`, a page appears at once. */
  speed?: number;
}

/** Who says something in a dialogue box. */
export interface DialogueSpeaker {
  /** It shows on top of the box. */
  name?: string;
  /** It shows on the left of the text. */
  portrait?: Picture;
  /** A short sound that plays as letters appear. */
  blip?: Sound;
}

/** Something that a dialogue box says. A sequence waits for it with `yield`, and `yield*` also gives the answer. */
export interface Speech<Answer = undefined> extends Task {
  /** The choice that the player made, once it is made. */
  readonly answer: Answer | undefined;
  /** Lets `yield*` wait for it. */
  [Symbol.iterator](): Generator<Task, Answer, undefined>;
}

interface Turn {
  readonly speech: Job & { answer: string | undefined };
  readonly pages: TypedPage[];
  readonly choices: readonly string[];
  readonly speaker: DialogueSpeaker;
  selected: number;
  /** Ends the speech with the scene that shows it. */
  tie?: Job;
}

const CALL = 'new Dialogue';
const MAX_CHOICES = 8;
/** A blip for every letter would be a buzz. */
const BLIP_STEPS = 4;
/** How long a box may have something to say, and be on no stage, before that counts as a mistake. */
const UNSEEN_STEPS = 30;

/**
 * A box that types out text, page by page, and can ask a question. While it is open, it takes the player's input, and
 * the game's own actions are at rest, except for `pause`.
 * @example
 * const talk = stage.foreground.add(new Dialogue(input));
 * sequence(stage, function* () {
 *   const answer = yield* talk.ask('Will you help me?', ['Yes', 'No'], { name: 'Ada' });
 *   yield talk.say(answer === 'Yes' ? 'Thank you!' : 'What a pity.', { name: 'Ada' });
 * });
 */
export class Dialogue {
  /** Its middle, in pixels of the screen. */
  x: number;
  /** Its middle, in pixels of the screen. */
  y: number;
  readonly #input: Input;
  readonly #lender: Lender;
  readonly #skin: Skin;
  readonly #box: DialogueBox;
  readonly #width: number;
  readonly #lines: number;
  readonly #speed: number;
  readonly #direction = new HeldDirection('up', 'down');
  readonly #borrower: Borrower = { hear: () => this.#hear() };
  /** What is being said, then what waits. */
  #turns: Turn[] = [];
  /** The page on which the player has pressed, as this step began. */
  #pressedOn: TypedPage | undefined;
  #steps = 0;
  #blippedAt = -BLIP_STEPS;

  /** A dialogue box, which shows only while it has something to say. Add it to a stage. */
  constructor(input: Input, options: DialogueOptions = {}) {
    checkInput(CALL, input);
    const game = input[hidden.game];
    this.#skin = new Skin(CALL, game, options, ['x', 'y', 'width', 'lines', 'speed']);
    const { unit } = this.#skin;
    const { width = clamp(game.width - 12 * unit, 1, 360 * unit), lines = 3, speed = 40 } = options;
    this.#input = input;
    this.#lender = Lender.of(input);
    this.#box = new DialogueBox(this.#skin, game.height);
    this.#width = wholeInRange(CALL, 'width', width, 1, 16_384);
    this.#lines = wholeInRange(CALL, 'lines', lines, 1, 100);
    this.#speed = inRange(CALL, 'speed', speed, 1, Infinity);
    this.x = finite(CALL, 'x', options.x ?? game.width / 2);
    this.y = finite(CALL, 'y', options.y ?? game.height - 6 * unit - this.#box.heightFor(lines) / 2);
    // A click anywhere turns the page, so nothing behind it may have that click.
    targets.set(this, { entity: this, by: () => this.isOpen });
  }

  /** Whether it has something to say. */
  get isOpen(): boolean {
    return this.#turns.length > 0;
  }

  /** Says a text, after what it is already saying. Each text of an array starts a page, and a long one takes several. */
  say(text: string | ColoredText | readonly (string | ColoredText)[], speaker?: DialogueSpeaker): Speech {
    return this.#add('dialogue.say', text, [], speaker) as Speech;
  }

  /** Says a text, then lets the player pick one of the choices. That choice is the answer. */
  ask<const Choice extends string>(
    text: string | ColoredText | readonly (string | ColoredText)[],
    choices: readonly Choice[],
    speaker?: DialogueSpeaker,
  ): Speech<Choice> {
    const isList = Array.isArray(choices) && choices.every((choice) => typeof choice === 'string');
    if (!isList || choices.length === 0 || choices.length > MAX_CHOICES) {
      refuse('dialogue.ask', 'choices', `an array of 1 to ${MAX_CHOICES} texts, such as ['Yes', 'No']`, choices);
    }
    return this.#add('dialogue.ask', text, [...choices], speaker) as Speech<Choice>;
  }

  /** Types, and acts on the player's input. The stage calls this. */
  update(dt: number): void {
    const [turn] = this.#turns;
    const isPressed = this.#pressedOn !== undefined && this.#pressedOn === turn?.pages[0];
    this.#pressedOn = undefined;
    this.#steps++;
    if (isPressed) this.#goOn(turn);
    if (!this.isOpen) return;
    for (const each of this.#turns) each.tie ??= this.#tieToScene(each.speech);
    this.#lender.lend(this.#borrower);
    const [{ pages, speaker }] = this.#turns;
    if (pages[0].type(this.#speed * dt) && this.#steps - this.#blippedAt >= BLIP_STEPS) {
      this.#blippedAt = this.#steps;
      speaker.blip?.play();
    }
  }

  /** Draws it. The stage calls this. */
  draw(screen: Surface): void {
    if (!this.isOpen) return;
    const [turn] = this.#turns;
    const panel = this.#panel;
    inScreenCoordinates(screen, () => {
      this.#box.draw(screen, panel, turn.pages[0], turn.speaker.name, turn.speaker.portrait);
      if (isAsking(turn)) this.#box.drawChoices(screen, panel, turn.choices, turn.selected);
      else if (turn.pages[0].isComplete) this.#box.drawArrow(screen, panel, this.#steps % 40 < 20);
    });
  }

  get #panel(): Box {
    const [width, height] = [this.#width, this.#box.heightFor(this.#lines)];
    return { x: round(this.x - width / 2), y: round(this.y - height / 2), width, height };
  }

  #add(call: string, text: Parameters<Dialogue['say']>[0], choices: string[], speaker: DialogueSpeaker = {}) {
    checkSpeaker(call, speaker);
    const width = this.#box.textWidth(this.#panel, speaker.portrait);
    const texts = [text].flat();
    if (texts.length === 0) refuse(call, 'text', 'a text, or an array of one or more', text);
    const pages = texts.flatMap((part) => TypedPage.cut(call, part, this.#skin, width, this.#lines));
    const speech = {
      active: true,
      answer: undefined as string | undefined,
      cancel: (): void => {
        speech.active = false;
        this.#turns = this.#turns.filter((turn) => turn.speech !== speech);
        if (!this.isOpen) this.#lender.giveBack(this.#borrower);
      },
      *[Symbol.iterator](): Generator<Task, string | undefined, undefined> {
        yield speech;
        return speech.answer;
      },
    };
    if (!this.isOpen && !homes.has(this)) this.#warnIfUnseen(call);
    this.#turns.push({ speech, pages, choices, speaker: { ...speaker }, selected: 0 });
    this.#lender.lend(this.#borrower);
    tieTo(this, speech);
    return speech;
  }

  #tieToScene(speech: Task): Job {
    const job = scheduleOf(CALL, this.#input[hidden.game].stage).add(() => {
      job.active = speech.active;
    }, 'first');
    job.cancel = () => {
      job.active = false;
      speech.cancel();
    };
    return job;
  }

  /** Otherwise a sequence would wait for ever, with nothing on the screen. */
  #warnIfUnseen(call: string): void {
    const updates = this.#steps;
    const job = scheduleOf(call, this.#input[hidden.game].stage).add((steps) => {
      job.active = this.isOpen && this.#steps === updates && !homes.has(this);
      if (!job.active || steps < UNSEEN_STEPS) return;
      job.cancel();
      console.warn(
        `${call}: this box is on no stage, so it cannot show. Write stage.foreground.add(new Dialogue(input)).`,
      );
    }, 'first');
  }

  #hear(): void {
    const [turn] = this.#turns;
    if (!turn) return;
    const { pointer } = this.#input;
    const direction = this.#direction.read(this.#input);
    let isClicked = this.#input.pointers.some(({ pressed }) => pressed);
    if (isAsking(turn)) {
      const pointed = this.#box.rows(this.#panel, turn.choices).findIndex((row) => isInside(pointer, row));
      turn.selected = wrap(turn.selected + direction, turn.choices.length);
      if (pointed >= 0 && (pointer.moved || pointer.pressed)) turn.selected = pointed;
      isClicked = pointer.pressed && pointed >= 0;
    }
    if (isClicked || this.#input.pressed('confirm')) this.#pressedOn = turn.pages[0];
  }

  #goOn({ pages, speech, choices, selected }: Turn): void {
    if (!pages[0].isComplete) pages[0].type(Infinity);
    else if (pages.length > 1) pages.shift();
    else {
      speech.answer = choices[selected];
      speech.cancel();
    }
  }
}

const isAsking = ({ pages, choices }: Turn): boolean => choices.length > 0 && pages.length === 1 && pages[0].isComplete;

function checkSpeaker(call: string, speaker: DialogueSpeaker): void {
  if (typeof speaker !== 'object') refuse(call, 'speaker', "an object such as { name: 'Ada' }", speaker);
  knownOptions(call, speaker, ['name', 'portrait', 'blip']);
  const { name = '', portrait, blip } = speaker;
  if (typeof name !== 'string') refuse(call, 'name', 'text', name);
  if (portrait !== undefined) checkPicture(call, 'portrait', portrait);
  if (blip !== undefined && typeof blip?.play !== 'function') refuse(call, 'blip', 'a Sound', blip);
}
