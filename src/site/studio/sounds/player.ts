import { Sound } from 'calque';
import { element } from '../../shell/dom.ts';
import { svg } from '../../shell/svg.ts';
import type { Commands } from '../ui/commands.ts';
import { icons } from '../ui/icon.ts';
import { text } from './text.ts';
import { WAVEFORM_BOX, waveformPath } from './waveform.ts';
import './sounds.css';

export interface Playable {
  samples: Float32Array;
  /** How long it takes to play once. */
  seconds: number;
  loops?: boolean;
  start(): { stop(): void };
}

/** A sound's waveform, with buttons that play it and stop it. It stops by itself once it is out of sight. */
export class SoundPlayer {
  readonly #outline = svg('path', {});
  readonly #playhead = element('div', { class: 'playhead' });
  readonly waveform = element('div', { class: 'waveform', role: 'img', 'aria-label': text().waveform });
  readonly buttons: HTMLElement[];
  readonly #commands: Commands;
  #playable: Playable | undefined;
  #playing: { voice: { stop(): void }; sweep: Animation } | undefined;

  constructor(commands: Commands, signal: AbortSignal) {
    const drawing = svg('svg', { viewBox: WAVEFORM_BOX, preserveAspectRatio: 'none' });
    drawing.append(this.#outline);
    this.waveform.append(drawing, this.#playhead);
    this.waveform.addEventListener('click', () => this.play());
    this.#commands = commands;
    const play = { label: text().listen, icon: icons.play, keys: ['Enter', ' '], run: () => this.play() };
    const stop = { label: text().stop, icon: icons.stop, keys: ['Escape'], run: () => this.stop() };
    this.buttons = [
      commands.button({ ...play, isEnabled: () => this.#playable !== undefined }, { showLabel: true }),
      commands.button({ ...stop, isEnabled: () => this.isPlaying }),
    ];
    const sight = new ResizeObserver(() => this.waveform.clientWidth === 0 && this.stop());
    sight.observe(this.waveform);
    signal.addEventListener('abort', () => {
      sight.disconnect();
      this.stop();
    });
  }

  get isPlaying(): boolean {
    return this.#playing?.sweep.playState === 'running';
  }

  load(playable: Playable | undefined): void {
    this.stop();
    this.#playable = playable;
    this.#outline.setAttribute('d', waveformPath(playable?.samples ?? new Float32Array()));
    this.#commands.refresh();
  }

  play(): void {
    this.stop();
    if (!this.#playable) return;
    const { seconds, loops, start } = this.#playable;
    // The browser remembers that a game was muted, and whoever presses Listen wants to hear.
    Sound.muted = false;
    const timing = { duration: 1000 * seconds, iterations: loops ? Number.POSITIVE_INFINITY : 1 };
    const sweep = this.#playhead.animate({ left: ['0%', '100%'], opacity: [1, 1] }, timing);
    sweep.onfinish = () => this.#commands.refresh();
    this.#playing = { voice: start(), sweep };
    this.#commands.refresh();
  }

  stop(): void {
    this.#playing?.voice.stop();
    this.#playing?.sweep.cancel();
    this.#playing = undefined;
    this.#commands.refresh();
  }
}
