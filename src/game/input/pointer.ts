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

export class PointerState implements Pointer {
  readonly id: number;
  x = 0;
  y = 0;
  held = false;
  pressed = false;
  released = false;
  moved = false;
  readonly #game: Game;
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

  beginStep(): void {
    this.pressed = this.released = this.moved = false;
  }

  spendPress(): void {
    if (this.pressed && this.held) [this.#spent, this.held] = [true, false];
  }

  /** Returns whether anything changed. */
  set(x: number, y: number, held: boolean): boolean {
    if (x === this.x && y === this.y && held === (this.held || this.#spent)) return false;
    this.#spent &&= held;
    held &&= !this.#spent;
    this.moved ||= x !== this.x || y !== this.y;
    this.pressed ||= held && !this.held;
    this.released ||= !held && this.held;
    this.x = x;
    this.y = y;
    this.held = held;
    return true;
  }
}
