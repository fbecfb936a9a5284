import type { SoundRequest } from '../game/sound/request.ts';
import type { StartRequest } from '../game/sound/routing.ts';

/** As many as the speakers play at once. */
const MAX_LOOPS = 24;

/** Follows the requests of steps that nobody hears, to know which music and loops should be playing after them. */
export class LastingSounds {
  #playing: StartRequest[] = [];

  note(request: SoundRequest): void {
    const voiceOf = (start: StartRequest) => (start.type === 'play' ? start.voice : undefined);
    if (request.type === 'music') this.#playing = this.#playing.filter(({ type }) => type !== 'music');
    if (request.type === 'music' || request.type === 'play') {
      if (request.loop && request.sound) this.#playing.push({ ...request, fade: 0 });
      const loops = this.#playing.filter(({ type }) => type === 'play');
      if (loops.length > MAX_LOOPS) this.#playing.splice(this.#playing.indexOf(loops[0]), 1);
    } else if (request.type === 'change') {
      const start = this.#playing.find((each) => voiceOf(each) === request.voice);
      if (start) start.mix = { ...start.mix, ...request.mix };
    } else if (request.type === 'stop') {
      const { voice, key } = request;
      this.#playing = this.#playing.filter(
        (each) => (voice !== undefined && voice !== voiceOf(each)) || (key !== undefined && key !== each.sound?.key),
      );
    }
  }

  /** What takes the speakers from whatever they were playing to these sounds. */
  requests(): SoundRequest[] {
    return [{ type: 'stop', fade: 0 }, ...this.#playing];
  }
}
