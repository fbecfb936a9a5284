import type { RawInput } from './events.ts';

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
