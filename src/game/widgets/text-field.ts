import { attachTextEntry } from '#host/text-entry';
import * as hidden from '../../basics/hidden.ts';
import { clamp } from '../../basics/scalar.ts';
import { checkFunction, refuse, wholeInRange } from '../../checks/values.ts';
import { inScreenCoordinates } from '../../surface/screen-coordinates.ts';
import type { Surface } from '../../surface/surface.ts';
import { measureText } from '../../surface/text/measure.ts';
import { MAX_TEXT } from '../input/events.ts';
import type { Input } from '../input/input.ts';
import { EditedLine, wholeCharacters } from './edited-line.ts';
import { FieldKeys, type Keystroke } from './field-keys.ts';
import { Lender } from './lender.ts';
import { DEFAULT_LETTERS, DONE, ERASE, LetterBoard } from './letter-board.ts';
import { checkInput, Widget, type WidgetOptions } from './widget.ts';

/** What a text field holds, and which functions it calls. */
export interface TextFieldOptions extends WidgetOptions {
  /** Its size across, in pixels. By default, 120 times its scale. Longer text scrolls. */
  width?: number;
  /** The text that it starts with. */
  value?: string;
  /** Grey text that it shows while it is empty. */
  placeholder?: string;
  /** The most characters that it takes. By default, 16. */
  maxLength?: number;
  /** The characters that a gamepad can choose from. By default, the alphabet, the digits and common French accents. */
  letters?: string;
  /** Called when the player has changed the text. */
  onChange?: (value: string) => void;
  /** Called when the player presses Enter, or chooses OK with a gamepad. */
  onSubmit?: (value: string) => void;
}

const CALL = 'new TextField';
const OPTIONS = ['width', 'value', 'placeholder', 'maxLength', 'letters', 'onChange', 'onSubmit'];
/** The caret shows for this many steps, then hides for as many. */
const BLINK_STEPS = 32;

const checkText = (call: string, name: string, text: string): string =>
  typeof text === 'string' ? text : refuse(call, name, 'text', text);

/** Lets a page type into the text fields of a game that it follows with `input.mirror`. Other games do not need it. */
export function allowTextFields(input: Input): void {
  checkInput('allowTextFields', input);
  input[hidden.textEntry] = attachTextEntry;
}

/**
 * A line that the player types in, with a keyboard, a phone or a gamepad. While it has the focus, the game's own actions
 * are at rest.
 * @example
 * const field = stage.foreground.add(new TextField(input, { placeholder: 'Your name', onSubmit: console.log }));
 * field.focused = true;
 */
export class TextField extends Widget {
  /** Its size across, in pixels. */
  width: number;
  /** Its size down, in pixels. */
  height: number;
  readonly #options: TextFieldOptions;
  readonly #line: EditedLine;
  readonly #lender: Lender;
  readonly #keys = new FieldKeys(() =>
    this.enabled ? { ...this[hidden.placement].box, focused: this.focused } : undefined,
  );
  readonly #board: LetterBoard;
  #showsBoard = false;
  /** Whether the focus came from a click while no widget had it. It then ends with the typing, and the game goes on. */
  #isVisited = false;
  #idleSteps = 0;
  /** How many pixels of the text are hidden on the left. */
  #scroll = 0;

  /** A text field. Add it to a stage. */
  constructor(input: Input, options: TextFieldOptions = {}) {
    super(CALL, input, options, OPTIONS, true);
    const skin = this[hidden.look];
    const {
      width = 120 * skin.unit,
      value = '',
      placeholder = '',
      maxLength = 16,
      letters = DEFAULT_LETTERS,
    } = options;
    for (const name of ['onChange', 'onSubmit'] as const) if (options[name]) checkFunction(CALL, name, options[name]);
    checkText(CALL, 'placeholder', placeholder);
    this.width = wholeInRange(CALL, 'width', width, 1, 16_384);
    this.height = skin.lineHeight + 6 * skin.unit;
    this.#options = options;
    this.#line = new EditedLine(wholeInRange(CALL, 'maxLength', maxLength, 1, MAX_TEXT));
    this.#line.text = checkText(CALL, 'value', value);
    this.#board = new LetterBoard(wholeCharacters(checkText(CALL, 'letters', letters).normalize()), skin);
    this.#lender = Lender.of(input);
    this.#lender.lend(this.#keys);
    this[hidden.placement].keepsFocus = true;
    allowTextFields(input);
  }

  /** Its text. Setting it puts the caret at the end, and drops what does not fit. */
  get value(): string {
    return this.#line.text;
  }

  set value(value: string) {
    if (checkText('field.value', 'value', value) !== this.value) this.#line.text = value;
  }

  /** Reads the input. The stage calls this. */
  update(): void {
    const isOver = this[hidden.beginStep]();
    const before = this.value;
    const strokes = this.#keys.take();
    let isSubmitted = false;
    this.#idleSteps = strokes.length > 0 ? 0 : this.#idleSteps + 1;
    if (this.enabled) for (const stroke of strokes) isSubmitted ||= this.#apply(stroke);
    if (this[hidden.input].pointer.pressed) {
      this.#showsBoard = false;
      if (isOver) this.#click();
      else this.#endVisit();
    }
    if (this.value !== before) this.#options.onChange?.(this.value);
    if (isSubmitted) {
      this.#showsBoard = false;
      this.#endVisit();
      this.#options.onSubmit?.(this.value);
    }
    this.#lender.lend(this.#keys);
    if (!this.enabled || !this.focused) {
      [this.#line.composing, this.#showsBoard, this.#isVisited, this.#idleSteps] = ['', false, false, 0];
    }
    this.#scroll = this.#layOut().scroll;
  }

  /** Draws it. The stage calls this. */
  draw(screen: Surface): void {
    const skin = this[hidden.look];
    const { unit, lineHeight } = skin;
    const { box } = this[hidden.placement];
    const { text, start, caret, scroll, room } = this.#layOut();
    const isActive = this.focused && this.enabled;
    const [x, y] = [box.x + 6 * unit - scroll, box.y + Math.floor((box.height - lineHeight) / 2)];
    inScreenCoordinates(screen, () => {
      skin.drawPanel(screen, box, isActive);
      screen.withClip(x + scroll - unit, box.y, room + 2 * unit, box.height, () => {
        if (text) screen.text(text, x, y, this.enabled ? skin.color : skin.faint, skin.text);
        else screen.text(this.#options.placeholder ?? '', x + 2 * unit, y, skin.faint, skin.text);
        screen.fillRect(x + start, y + lineHeight, caret - start, unit, skin.accent);
        const showsCaret = isActive && this.#idleSteps % (2 * BLINK_STEPS) < BLINK_STEPS;
        if (showsCaret) screen.fillRect(x + caret, y + unit, unit, lineHeight - unit, skin.accent);
      });
      if (this.#showsBoard) this.#board.draw(screen, box);
    });
  }

  /** Returns whether the player has finished. */
  #apply(stroke: Keystroke): boolean {
    const line = this.#line;
    if (stroke[0] === 'move') {
      const [, dx, dy] = stroke;
      if (this.#showsBoard) this.#board.move(dx, dy);
      else if (dy === 0) line.press(dx < 0 ? 'ArrowLeft' : 'ArrowRight');
      else if (!this.#isVisited) this[hidden.list]?.move(0, dy);
      return false;
    }
    const [type, text] = stroke;
    if (type === 'key' && text === 'PadA') {
      const { key } = this.#board;
      if (!this.#showsBoard) this.#showsBoard = true;
      else if (key === ERASE) line.press(key);
      else if (key === DONE) return true;
      else line.insert(key);
    } else if (type === 'key' && text === 'PadB') {
      if (line.caret === 0) this.#showsBoard = false;
      else if (this.#showsBoard) line.press(ERASE);
    } else if (type === 'key') {
      if (text === 'Escape') this.#endVisit();
      line.press(text);
      return text === 'Enter' || text === 'NumpadEnter';
    } else {
      this.#showsBoard = false;
      line.insert(text);
    }
    return false;
  }

  #click(): void {
    this.#isVisited ||= !this.focused;
    this.focused = true;
    this.#idleSteps = 0;
    const { characters } = this.#line;
    const left = this[hidden.placement].box.x + 6 * this[hidden.look].unit - this.#scroll;
    const x = this[hidden.input].pointer.x - left;
    const edge = (count: number): number => this.#widthOf(characters.slice(0, count).join(''));
    const caret = characters.findIndex((_, index) => x < (edge(index) + edge(index + 1)) / 2);
    this.#line.caret = caret < 0 ? characters.length : caret;
  }

  #endVisit(): void {
    const focus = this[hidden.list];
    // A button that is clicked may have taken the focus already.
    if (focus && this.#isVisited) focus.holder = undefined;
  }

  #widthOf(text: string): number {
    return measureText(text, this[hidden.look].text).width;
  }

  /** `start` and `caret` are the two ends of what is being composed, in pixels from the start of the text. */
  #layOut(): { text: string; start: number; caret: number; scroll: number; room: number } {
    const { characters, caret: count, composing } = this.#line;
    const before = characters.slice(0, count).join('');
    const text = before + composing + characters.slice(count).join('');
    const caret = this.#widthOf(before + composing);
    const room = Math.max(this.width - 12 * this[hidden.look].unit, 0);
    const scroll = clamp(clamp(this.#scroll, caret - room, caret), 0, Math.max(this.#widthOf(text) - room, 0));
    return { text, start: this.#widthOf(before), caret, scroll, room };
  }
}
