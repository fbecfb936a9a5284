import type { Editing } from '../editing.ts';
import { clipAt } from '../file/clips.ts';
import type { SpriteClip } from '../file/document.ts';

/** The clip that the preview plays and that commands act on. It always holds the current frame. */
export class CurrentClip {
  readonly #editing: Editing;
  readonly #listeners: (() => void)[] = [];
  /** It matters only where clips overlap. */
  #chosen = -1;

  constructor(editing: Editing) {
    this.#editing = editing;
  }

  get clip(): SpriteClip | undefined {
    const { sprite, frame } = this.#editing;
    const chosen = sprite.clips[this.#chosen];
    return chosen && chosen.from <= frame && frame <= chosen.to ? chosen : clipAt(sprite, frame);
  }

  /** Among the sprite's clips, or −1. */
  get position(): number {
    const { clip } = this;
    return clip ? this.#editing.sprite.clips.indexOf(clip) : -1;
  }

  choose(position: number): void {
    const clip = this.#editing.sprite.clips[position];
    if (!clip) return;
    this.#chosen = position;
    if (this.clip !== clip) this.#editing.goTo({ frame: clip.from });
    for (const listener of this.#listeners) listener();
  }

  /** Calls `listener` now, after each change to the editing, and when another clip is chosen. */
  watch(listener: () => void): void {
    this.#listeners.push(listener);
    this.#editing.onChange(listener);
    listener();
  }
}
