import type { Point } from '../../basics/box.ts';
import type { Game } from '../game.ts';

/** The mouse, a pen or a finger. Once it lifts or leaves, it keeps its last position. */
export interface Pointer {
  /** 0 for the mouse or the first finger. A finger keeps its number until it lifts. */
  readonly id: number;
  /** Whole pixels from the screen's left edge. A drag may go beyond the screen. */
  readonly x: number;
  /** Whole pixels from the screen's top edge. */
  readonly y: number;
  /** `x` in the world, as the camera now stands. */
  readonly worldX: number;
  /** `y` in the world, as the camera now stands. */
  readonly worldY: number;
  /** Whether the finger or the left button is down. */
  readonly held: boolean;
  /** Whether it went down since the last step. */
  readonly pressed: boolean;
  /** Whether it came up since the last step. */
  readonly released: boolean;
  /** Whether it moved since the last step. */
  readonly moved: boolean;
}

/** A pointer going down or coming up, with the number of its press. */
export interface PointerChange extends Point {
  readonly isDown: boolean;
  readonly press: number;
}

/** What pointing at entities needs to know of a pointer, beyond where it ended up. */
export class PointerGesture {
  /** How many steps have begun. */
  step = 0;
  /** How many times it has gone down. */
  press = 0;
  /** This step's changes, in order. */
  readonly changes: PointerChange[] = [];
  /** Whether it is a mouse. Events do not say, but only a mouse moves while it is up, and only a finger lands elsewhere. */
  hovers = false;
  /** Whether it came up in this step because everything was let go, as when the window loses the focus. */
  isLost = false;
}

export class PointerState implements Pointer {
  readonly id: number;
  x = 0;
  y = 0;
  held = false;
  pressed = false;
  released = false;
  moved = false;
  readonly #game: Game;
  readonly #gesture = new PointerGesture();
  /** Whether it is really down, though `held` is false. */
  #spent = false;

  constructor(game: Game, id: number) {
    this.#game = game;
    this.id = id;
  }

  get worldX(): number {
    return this.#game.stage.camera.toWorld(this).x;
  }

  get worldY(): number {
    return this.#game.stage.camera.toWorld(this).y;
  }

  get gesture(): PointerGesture {
    return this.#gesture;
  }

  beginStep(): void {
    this.pressed = this.released = this.moved = this.#gesture.isLost = false;
    this.#gesture.changes.length = 0;
    this.#gesture.step++;
  }

  spendPress(): void {
    if (this.pressed && this.held) [this.#spent, this.held] = [true, false];
  }

  /** Returns whether anything changed. */
  set(x: number, y: number, held: boolean): boolean {
    if (x === this.x && y === this.y && held === (this.held || this.#spent)) return false;
    const gesture = this.#gesture;
    const moves = x !== this.x || y !== this.y;
    if (moves && !this.held && !this.#spent) gesture.hovers = !held;
    this.#spent &&= held;
    held &&= !this.#spent;
    if (held && !this.held) gesture.press++;
    if (held !== this.held) gesture.changes.push({ x, y, isDown: held, press: gesture.press });
    this.moved ||= moves;
    this.pressed ||= held && !this.held;
    this.released ||= !held && this.held;
    this.x = x;
    this.y = y;
    this.held = held;
    return true;
  }

  /** Lets go, though the player did not. Returns whether anything changed. */
  lose(): boolean {
    const hasChanged = this.set(this.x, this.y, false);
    // A page lifts its pointers just before it says that they are lost.
    this.#gesture.isLost = this.released;
    return hasChanged || this.released;
  }
}
