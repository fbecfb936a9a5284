import type { RawInput, TimedEvent } from '../input/events.ts';

/** About two hours of a mouse that never rests, or days of keys. */
const MAX_BYTES = 4 * 1024 * 1024;

/** Events packed into a few bytes each: numbers take seven bits a byte, and each word is stored once. */
export class Tape {
  /** The first step that did not fit. */
  fullAt: number | undefined;
  #bytes = new Uint8Array(1024);
  #length = 0;
  #lastStep = 0;
  readonly #words = new Map<string, number>();
  #wordBytes = 0;

  /** Adds all of a step's events, or none if the tape is full. */
  add(step: number, events: readonly RawInput[]): void {
    if (events.length === 0) return;
    if (this.#length + this.#wordBytes >= MAX_BYTES) this.fullAt ??= step;
    if (this.fullAt !== undefined) return;
    for (const event of events) {
      this.#write(step - this.#lastStep);
      this.#lastStep = step;
      this.#write(event.length);
      for (const value of event) this.#write(this.#codeOf(value as string | number));
    }
  }

  events(): TimedEvent[] {
    const words = [...this.#words.keys()];
    const events: unknown[] = [];
    let [at, step] = [0, 0];
    const read = (): number => {
      let value = 0;
      for (let scale = 1; ; scale *= 128) {
        const byte = this.#bytes[at++];
        value += (byte & 127) * scale;
        if (byte < 128) return value;
      }
    };
    while (at < this.#length) {
      step += read();
      const event: (string | number)[] = [step];
      for (let left = read(); left > 0; left--) {
        const code = read();
        const size = Math.floor(code / 3);
        event.push([size, -size, words[size]][code % 3]);
      }
      events.push(event);
    }
    return events as TimedEvent[];
  }

  /** The remainder by 3 tells a positive number, a negative one and a word apart. */
  #codeOf(value: string | number): number {
    if (typeof value === 'number') return value < 0 ? 1 - 3 * value : 3 * value;
    let index = this.#words.get(value);
    if (index === undefined) {
      index = this.#words.size;
      this.#words.set(value, index);
      this.#wordBytes += 64 + 2 * value.length;
    }
    return 3 * index + 2;
  }

  #write(value: number): void {
    if (this.#length + 8 > this.#bytes.length) {
      const larger = new Uint8Array(Math.ceil(this.#length * 1.25));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.#bytes[this.#length++] = (rest % 128) + 128;
    this.#bytes[this.#length++] = rest;
  }
}
