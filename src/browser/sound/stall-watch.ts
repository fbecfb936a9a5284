/** A working context moves its clock on many times within this. */
const STALL_MS = 250;

/** An iPhone that comes back from another app may say that its audio is running, while its clock stands still. */
export class StallWatch {
  readonly #context: AudioContext;
  #last: { time: number; seenAt: number } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: AudioContext) {
    this.#context = context;
  }

  /** Restarts the context if it has stalled. It takes two looks to tell, so another follows shortly. */
  check(): void {
    this.#look();
    // An earlier touch's second look might come too soon after this one to tell anything.
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#look(), STALL_MS + 50);
  }

  #look(): void {
    const context = this.#context;
    const now = { time: context.currentTime, seenAt: performance.now() };
    if (context.state !== 'running' || document.hidden) this.#last = undefined;
    else if (now.time !== this.#last?.time) this.#last = now;
    else if (now.seenAt - this.#last.seenAt >= STALL_MS) {
      this.#last = now;
      const resume = (): Promise<void> => context.resume().catch(() => {});
      context.suspend().then(resume, () => {});
      // At once too, since a browser may allow it only during the touch.
      resume();
    }
  }
}
