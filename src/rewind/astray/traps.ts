// Notices when a game asks for what a replay cannot repeat. The answers are the real ones.

/** What may differ each time that a game is played. */
export type Unrepeatable = 'random' | 'clock' | 'timer';

export interface TrapListener {
  /** Whether the next call is worth the cost of a stack. */
  wants(source: Unrepeatable): boolean;
  /** `caller` is one line of a stack. Returns what to call when the source takes effect, if the caller is the game. */
  hear(source: Unrepeatable, caller: string): (() => void) | undefined;
}

const TRAPS: [Unrepeatable, owner: string, name: string][] = [
  ['random', 'Math', 'random'],
  ['clock', 'Date', 'now'],
  ['clock', 'performance', 'now'],
  ['clock', 'globalThis', 'Date'],
  ['timer', 'globalThis', 'setTimeout'],
  ['timer', 'globalThis', 'setInterval'],
  ['timer', 'globalThis', 'requestAnimationFrame'],
];

let listener: TrapListener | undefined;
let areSet = false;

function notice(source: Unrepeatable, args: unknown[]): void {
  if (!listener?.wants(source) || (source === 'clock' && args.length > 0)) return;
  // Under this function lies the trap, and under that, its caller.
  const caller = new Error().stack?.split('\n').filter((line) => /:\d+:\d+/.test(line))[2];
  const takeEffect = listener.hear(source, caller ?? '');
  const [call] = args;
  if (source !== 'timer') takeEffect?.();
  else if (takeEffect && typeof call === 'function') {
    args[0] = (...given: unknown[]) => {
      takeEffect();
      call(...given);
    };
  }
}

function setTraps(): void {
  areSet = true;
  for (const [source, ownerName, name] of TRAPS) {
    const owner = Reflect.get(globalThis, ownerName);
    if (!owner?.[name]) continue;
    owner[name] = new Proxy(owner[name], {
      apply(real, self, args) {
        notice(source, args);
        return Reflect.apply(real, self, args);
      },
      construct(real, args, target) {
        notice(source, args);
        return Reflect.construct(real, args, target);
      },
    });
  }
}

/** Makes `next` the one that hears of calls, and returns the one before. */
export function listenToTraps(next: TrapListener | undefined): TrapListener | undefined {
  if (!areSet) setTraps();
  const earlier = listener;
  listener = next;
  return earlier;
}
