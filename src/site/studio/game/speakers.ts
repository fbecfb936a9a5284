import { Sound } from 'calque';
import type { Frame } from './protocol.ts';

/** New sounds are decoded and kept by the page, so a game gets this many bytes of them, and more as time passes. */
const MAX_BYTES = 40_000_000;
const BYTES_PER_FRAME = 10_000;

let runs = 0;

/** Plays the sounds of one run of a game. */
export class Speakers {
  /** Keeps its sounds apart from those that the page knows by the same key. */
  readonly #prefix = `game ${++runs} `;
  readonly #known = new Set<string>();
  #allowance = MAX_BYTES;
  #master = { volume: 1, muted: false };
  #isSilenced = false;

  /** Takes the requests that came with a frame. */
  play(requests: Frame['sounds']): void {
    this.#allowance = Math.min(MAX_BYTES, this.#allowance + BYTES_PER_FRAME);
    for (const request of requests) {
      if (request.type === 'master') {
        this.#master = request;
        this.silence(this.#isSilenced);
      } else if (request.type === 'stop') Sound.feed({ ...request, key: request.key && this.#prefix + request.key });
      else if (request.type === 'change' || !request.sound) Sound.feed(request);
      else if (this.#admits(request.sound.key, request.sound.recipe.blob.size)) {
        Sound.feed({ ...request, sound: { ...request.sound, key: this.#prefix + request.sound.key } });
      }
    }
  }

  silence(isSilenced: boolean): void {
    this.#isSilenced = isSilenced;
    if (this.#known.size === 0) return;
    Sound.feed({ type: 'master', volume: this.#master.volume, muted: this.#master.muted || isSilenced });
  }

  /** Ends its sounds, and gives the page its own volume back. */
  stop(): void {
    if (this.#known.size === 0) return;
    Sound.feed({ type: 'stop', fade: 0 });
    Sound.feed({ type: 'master', volume: Sound.volume, muted: false });
  }

  #admits(key: string, bytes: number): boolean {
    if (this.#known.has(key)) return true;
    const cost = Math.max(bytes, BYTES_PER_FRAME);
    if (cost > this.#allowance) return false;
    this.#allowance -= cost;
    this.#known.add(key);
    if (this.#known.size === 1) this.silence(this.#isSilenced);
    return true;
  }
}
