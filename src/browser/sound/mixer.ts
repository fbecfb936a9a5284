import type { SoundRequest } from '../../game/sound/request.ts';
import { route, type StartRequest } from '../../game/sound/routing.ts';
import { audience } from './audience.ts';
import { Output } from './output.ts';
import { type Playing, Track } from './track.ts';

const FADE_TICK_MS = 10;

/** Turns requests into tracks, and decides which are heard. Each game has tracks of its own, and so has the page. */
export class Mixer {
  readonly #output = new Output(() => this.#update());
  readonly #tracks = new WeakMap<object, Track[]>();
  /** Owns what `Sound.feed` plays. */
  readonly #fed = {};
  /** The owners that were on show at the last update. */
  #shown = new Set<object>();
  #isUpdateDue = false;
  #fadeTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    audience.onChange = () => this.#update();
  }

  send(request: SoundRequest, game: object | 'fed' | undefined): void {
    const owner = game === 'fed' ? this.#fed : (game ?? this);
    // A stop reaches the page's tracks too: a game may have started them before `new Game`.
    const reached = [...this.#tracksOf(owner), ...(owner === game ? this.#tracksOf(this) : [])];
    if (request.type === 'master') this.#output.setMaster(request.volume, request.muted);
    const isDropped = request.type === 'play' && !(this.#output.isOpen && this.#isPlaying(owner)) && !request.loop;
    const sound = isDropped ? undefined : route(request, request.type === 'play' ? this.#tracksOf(owner) : reached);
    if (sound) this.#tracksOf(owner).push(new Track(sound, request as StartRequest));
    // Once for a whole frame, so that a hundred explosions in one step start only those that are kept.
    if (!this.#isUpdateDue) queueMicrotask(() => this.#update());
    this.#isUpdateDue = true;
  }

  playingFor(game: object): Playing[] {
    const tracks = [this, this.#fed, game].flatMap((owner) => this.#tracksOf(owner));
    return tracks.filter((track) => !track.isStopping).map((track) => track.describe());
  }

  #tracksOf(owner: object): Track[] {
    const tracks = this.#tracks.get(owner)?.filter((track) => !track.hasEnded) ?? [];
    this.#tracks.set(owner, tracks);
    return tracks;
  }

  #isPlaying(owner: object): boolean {
    if (owner === this || owner === this.#fed) return true;
    return [...audience.runners.values()].some(({ game, paused }) => game === owner && !paused);
  }

  #shownTracks(): Track[] {
    return [...this.#shown].flatMap((owner) => this.#tracksOf(owner));
  }

  #update(): void {
    this.#isUpdateDue = false;
    const shown = new Set([this, this.#fed, ...[...audience.runners.values()].map(({ game }) => game)]);
    for (const owner of this.#shown) if (!shown.has(owner)) for (const track of this.#tracksOf(owner)) track.rewind();
    for (const owner of shown) {
      if (owner === this || owner === this.#fed || this.#shown.has(owner)) continue;
      // Music started before `new Game` belongs to the game that then comes on show, and must end with it.
      const early = this.#tracksOf(this).splice(0);
      this.#tracksOf(owner).push(...early);
    }
    this.#shown = shown;
    for (const owner of shown) {
      const isHeard = this.#output.isRunning && this.#isPlaying(owner);
      for (const track of this.#tracksOf(owner)) {
        const howl = isHeard ? this.#output.howlOf(track.sound) : undefined;
        if (!howl) track.hold();
        else if (howl === 'failed') track.stop(0);
        else if (howl.state() === 'loaded') track.play(howl);
      }
    }
    this.#output.trim(() => this.#shownTracks().map((track) => track.sound.key));
    this.#keepFading();
  }

  #keepFading(): void {
    if (this.#fadeTimer !== undefined || !this.#shownTracks().some((track) => track.isFading)) return;
    const since = performance.now();
    this.#fadeTimer = setTimeout(() => {
      this.#fadeTimer = undefined;
      for (const track of this.#shownTracks()) track.advance((performance.now() - since) / 1000);
      this.#keepFading();
    }, FADE_TICK_MS);
  }
}
