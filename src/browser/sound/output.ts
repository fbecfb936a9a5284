import type { Howl } from 'howler';
import { renderWav } from '../../game/sound/render.ts';
import type { SoundData } from '../../game/sound/request.ts';
import { StallWatch } from './stall-watch.ts';

type Library = typeof import('howler');

const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend', 'click'];
/** How many decoded sounds are kept, besides those in use. */
const MAX_KEPT = 64;
/** How long after a gesture the speakers are taken to be on their way. */
const WAKING_MS = 500;

async function importHowler(): Promise<Library> {
  const before = Object.getOwnPropertyDescriptor(globalThis, 'Sound');
  const library = await import('howler');
  // Howler leaves a global `Sound`, which would hide a forgotten import of ours.
  if (before) Object.defineProperty(globalThis, 'Sound', before);
  else Reflect.deleteProperty(globalThis, 'Sound');
  // Bundlers differ in where they put a CommonJS module's exports.
  return 'Howl' in library ? library : (library as { default: Library }).default;
}

/** Howler, its audio context and its decoded sounds. */
export class Output {
  readonly #onChange: () => void;
  /** The most recently used last. A sound that cannot be decoded is `'failed'`. */
  readonly #howls = new Map<string, Howl | 'failed'>();
  #library: Library | undefined;
  #context: AudioContext | undefined;
  #stallWatch: StallWatch | undefined;
  #gestureAt: number | undefined;
  #master = { volume: 1, muted: false };

  /** `onChange` is called when something may have become playable, or stopped being so. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
    for (const type of GESTURES) addEventListener(type, this.#onGesture, { capture: true, passive: true });
    for (const type of ['focus', 'pageshow']) addEventListener(type, this.#wake);
    document.addEventListener('visibilitychange', this.#wake);
    importHowler().then(
      (library) => {
        this.#library = library;
        // Its own unlocking replaces the context, works only once, and fires every sound that was waiting.
        library.Howler.autoUnlock = false;
        library.Howler.autoSuspend = false;
        this.#wake();
      },
      (error) => console.error('Sound could not start. The game goes on without it.', error),
    );
  }

  /** Whether a sound started now is heard now. */
  get isRunning(): boolean {
    return this.#context?.state === 'running' && !document.hidden;
  }

  /** Whether an effect is worth starting: the very key that unlocks the page often plays one. */
  get isOpen(): boolean {
    // A gamepad's button can unlock a page with no event.
    if (this.#gestureAt === undefined && navigator.userActivation?.hasBeenActive) this.#onGesture();
    return this.isRunning || (!document.hidden && performance.now() - (this.#gestureAt ?? -WAKING_MS) < WAKING_MS);
  }

  setMaster(volume: number, muted: boolean): void {
    this.#master = { volume, muted };
    if (this.#context) this.#library?.Howler.mute(muted).volume(volume);
  }

  /** A sound's Howl, which is made on first use and may still be loading. Only while `isRunning`. */
  howlOf(sound: SoundData): Howl | 'failed' {
    const howl = this.#howls.get(sound.key) ?? this.#load(sound);
    this.#howls.delete(sound.key);
    this.#howls.set(sound.key, howl);
    return howl;
  }

  /** Frees the sounds unused for longest, apart from those whose keys `inUse` gives. */
  trim(inUse: () => string[]): void {
    if (this.#howls.size <= MAX_KEPT) return;
    const keys = new Set(inUse());
    for (const [key, howl] of [...this.#howls].slice(0, -MAX_KEPT)) {
      if (keys.has(key) || howl === 'failed' || howl.state() === 'loading') continue;
      howl.unload();
      this.#howls.delete(key);
    }
  }

  #load({ key, name, recipe }: SoundData): Howl {
    const isFile = recipe.kind === 'file';
    const url = URL.createObjectURL(isFile ? recipe.blob : new Blob([renderWav(recipe)]));
    const settle = (): void => {
      URL.revokeObjectURL(url);
      this.#onChange();
    };
    return new (this.#library as Library).Howl({
      src: [url],
      format: [isFile ? recipe.format : 'wav'],
      volume: 0,
      onload: settle,
      onloaderror: (_, reason) => {
        console.error(`${name}: this browser cannot play it (${reason}). The game goes on without this sound.`);
        this.#howls.set(key, 'failed');
        settle();
      },
    });
  }

  readonly #onGesture = (): void => {
    this.#gestureAt = performance.now();
    this.#wake();
  };

  /** Starts the context, or brings it back after a call or a switch of app. */
  readonly #wake = (): void => {
    const isAllowed = this.#gestureAt !== undefined || navigator.userActivation?.hasBeenActive;
    if (!this.#context && this.#library && isAllowed) this.#open(this.#library);
    // A refusal only means that the next gesture has to try again.
    if (!document.hidden && this.#context?.state !== 'running') this.#context?.resume().catch(() => {});
    this.#stallWatch?.check();
    this.#onChange();
  };

  #open({ Howler }: Library): void {
    // Howler makes its context on the first call that needs one.
    Howler.mute(this.#master.muted).volume(this.#master.volume);
    if (!Howler.usingWebAudio) return;
    const context = Howler.ctx;
    this.#context = context;
    this.#stallWatch = new StallWatch(context);
    // Many sounds at once would add up past full scale, and crackle.
    const limiter = new DynamicsCompressorNode(context, { threshold: -4, knee: 3, ratio: 20, attack: 0.002 });
    Howler.masterGain.disconnect();
    Howler.masterGain.connect(limiter).connect(context.destination);
    // Howler would hold sounds back until it had resumed the context itself. It gets none unless that is running.
    Object.assign(Howler, { state: 'running' });
    context.addEventListener('statechange', this.#onChange);
  }
}
