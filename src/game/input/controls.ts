import { refuse, suggestion } from '../../checks/values.ts';

/** The buttons of a gamepad, in the order of the standard layout, named as on an Xbox pad. */
export const PAD_BUTTONS = /* @__PURE__ */ words(
  'PadA PadB PadX PadY PadL1 PadR1 PadL2 PadR2 PadSelect PadStart PadL3 PadR3 PadUp PadDown PadLeft PadRight',
);
/** The two ends of each axis, in the same layout. */
export const PAD_STICKS = /* @__PURE__ */ words(
  'StickLeft StickRight StickUp StickDown RightStickLeft RightStickRight RightStickUp RightStickDown',
);
/** In the order of their bits in a pointer event. */
export const MOUSE_BUTTONS = ['MouseLeft', 'MouseRight', 'MouseMiddle'];
/** How far a stick or a trigger must go to count as held, in percent. */
export const HELD_FROM = 30;

const NAMED_KEYS =
  'ArrowLeft ArrowRight ArrowUp ArrowDown Space Enter Escape Backspace Tab Delete Insert Home End PageUp PageDown ' +
  'ShiftLeft ShiftRight ControlLeft ControlRight AltLeft AltRight CapsLock Backquote Minus Equal BracketLeft ' +
  'BracketRight Backslash IntlBackslash Semicolon Quote Comma Period Slash NumpadEnter NumpadAdd NumpadSubtract ' +
  'NumpadMultiply NumpadDivide NumpadDecimal';
const NUMBERED_KEYS = /^(Key[A-Z]|(Digit|Numpad)\d|F([1-9]|1[0-2]))$/;

const DEFAULT_ACTIONS = {
  left: ['ArrowLeft', 'KeyA', 'PadLeft', 'StickLeft'],
  right: ['ArrowRight', 'KeyD', 'PadRight', 'StickRight'],
  up: ['ArrowUp', 'KeyW', 'PadUp', 'StickUp'],
  down: ['ArrowDown', 'KeyS', 'PadDown', 'StickDown'],
  jump: ['Space', 'KeyZ', 'PadA'],
  fire: ['KeyX', 'KeyJ', 'PadX', 'PadR2'],
  confirm: ['Enter', 'NumpadEnter', 'Space', 'PadA'],
  back: ['Backspace', 'Escape', 'PadB'],
  pause: ['p', 'Escape', 'PadStart'],
};

function words(text: string): string[] {
  return text.split(' ');
}

const namedControls = (): string[] => [...words(NAMED_KEYS), ...MOUSE_BUTTONS, ...PAD_BUTTONS, ...PAD_STICKS];

export const isCharacter = (name: string): boolean => [...name].length === 1;

/** A control's name as the state knows it, or undefined if there is no such control. */
function controlNamed(name: unknown): string | undefined {
  if (typeof name !== 'string') return undefined;
  if (isCharacter(name)) return name.toLowerCase();
  return NUMBERED_KEYS.test(name) || namedControls().includes(name) ? name : undefined;
}

const hintFor = (name: unknown, choices: string[]): string =>
  typeof name === 'string' ? suggestion(name, [...choices, ...namedControls()]) : '';

/** Which controls each name stands for: an action's, or a control alone. */
export class Bindings {
  readonly actions = new Map<string, readonly string[]>(Object.entries(DEFAULT_ACTIONS));
  /** Controls that the game has asked about by their own names. */
  readonly #direct = new Map<string, readonly string[]>();

  bind(call: string, action: string, controls: readonly string[]): void {
    if (typeof action !== 'string' || !action) refuse(call, 'action', 'a name', action);
    if (!Array.isArray(controls)) refuse(call, `'${action}'`, "a list of controls such as ['Space', 'PadA']", controls);
    const expectation = "a key, a character or a button, such as 'KeyE', 'e' or 'PadA'";
    const checked = controls.map(
      (name) => controlNamed(name) ?? refuse(call, `each control of '${action}'`, expectation, name, hintFor(name, [])),
    );
    // An action with no control is its own, so that the screen and scripts can still press it.
    this.actions.set(action, checked.length > 0 ? checked : [action]);
  }

  controlsOf(call: string, name: string): readonly string[] {
    const known = this.actions.get(name) ?? this.#direct.get(name);
    if (known) return known;
    const control = controlNamed(name);
    if (control === undefined) {
      const actions = [...this.actions.keys()];
      const hint = hintFor(name, actions) || ` The actions are ${actions.join(', ')}.`;
      refuse(call, 'action', 'an action or a control', name, hint);
    }
    this.#direct.set(name, [control]);
    return [control];
  }

  /** The controls that the game has any use for. */
  used(): string[] {
    return [...this.actions.values(), ...this.#direct.values()].flat();
  }
}
