const BAR_WIDTH = 30;

/** A bar on one line of a terminal. In a pipe or a log it writes nothing. */
export class ProgressBar {
  readonly #label: string;
  readonly #stream: NodeJS.WriteStream;
  #percent = -1;

  constructor(label: string, stream: NodeJS.WriteStream = process.stderr) {
    this.#label = label;
    this.#stream = stream;
  }

  /** `share` goes from 0 to 1. */
  show(share: number): void {
    const percent = Math.floor(share * 100);
    if (!this.#stream.isTTY || percent === this.#percent) return;
    this.#percent = percent;
    const bar = '#'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    // A line that wraps could not be written over.
    this.#stream.write(`\r${`${this.#label} [${bar}] ${percent}%`.slice(0, (this.#stream.columns || 80) - 1)}`);
  }

  /** Leaves the line empty, for the prompt or an error. */
  clear(): void {
    if (this.#percent >= 0) this.#stream.write('\r\x1b[K');
  }
}
