import type { Box } from '../../basics/box.ts';
import type { RawInput } from './events.ts';

/** Where a text field is on the screen. */
export interface FieldUsage extends Box {
  /** Whether it is the one that the player is typing in. */
  focused: boolean;
}

/** Lets the player type into a game's text fields. Only the page knows what `page` is. */
export type AttachTextEntry = (port: InputPort, page: unknown) => { poll(isTouching: boolean): void } | undefined;

/** What devices need from a game's input. */
export interface InputPort {
  readonly width: number;
  readonly height: number;
  send(event: RawInput): void;
  /** Whether the game has a use for a control, for `'wheel'` or for `'text'`. The page keeps the rest. */
  uses(control: string): boolean;
  /** The actions to show on a touch screen. It is another array whenever they change. */
  touchControls(): readonly string[];
  /** The control that stands for an action. */
  controlOf(action: string): string;
  fields(): readonly FieldUsage[] | undefined;
  /** The first text field supplies this, so a game that has none does not ship it. */
  textEntry(): AttachTextEntry | undefined;
}

/** Devices that are being listened to. */
export interface Devices {
  /** Reads what sends no events. Call it before each frame's steps. */
  poll(): void;
  toggleFullScreen(): void;
  detach(): void;
}

/** Starts listening. Only the page's runner and the page's devices know what `view` is. */
export type AttachDevices = (port: InputPort, view: unknown) => Devices | undefined;
