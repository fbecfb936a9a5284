import { element } from '../../shell/dom.ts';
import { svg } from '../../shell/svg.ts';
import type { Commands } from '../ui/commands.ts';
import { icons } from '../ui/icon.ts';
import { type Playing, USUAL_PLAYING } from './choice.ts';
import { text } from './text.ts';
import { WAVEFORM_BOX, waveformPath } from './waveform.ts';
import './sounds.css';

let context: AudioContext | undefined;

/**
 * Plays through the same nodes as Calque's mixer. The mixer itself is the running game's, which may have muted it, and it
 * drops a sound that is slow to start.
 */
function start(buffer: AudioBuffer, { volume, pitch, pan, loop, fade }: Playing): AudioBufferSourceNode {
  context ??= new AudioContext();
  void context.resume();
  const source = new AudioBufferSourceNode(context, { buffer, loop, playbackRate: pitch });
  const level = new GainNode(context, { gain: volume });
  if (fade > 0)
    level.gain.setValueAtTime(0, context.currentTime).linearRampToValueAtTime(volume, context.currentTime + fade);
  source.connect(new StereoPannerNode(context, { pan })).connect(level).connect(context.destination);
  source.start();
  return source;
}

/** A sound's waveform, with buttons that play it and stop it. It stops by itself once it is out of sight. */
export class SoundPlayer {
  readonly #outline = svg('path', {});
  readonly #playhead = element('div', { class: 'playhead' });
  readonly waveform = element('div', { class: 'waveform', role: 'img', 'aria-label': text().waveform });
  readonly buttons: HTMLElement[];
  readonly #commands: Commands;
  #loaded: { buffer: AudioBuffer; playing: Playing } | undefined;
  #playing: { voice: AudioBufferSourceNode; sweep: Animation } | undefined;

  constructor(commands: Commands, signal: AbortSignal) {
    const drawing = svg('svg', { viewBox: WAVEFORM_BOX, preserveAspectRatio: 'none' });
    drawing.append(this.#outline);
    this.waveform.append(drawing, this.#playhead);
    this.waveform.addEventListener('click', () => this.play());
    this.#commands = commands;
    const play = { label: text().listen, icon: icons.play, keys: ['Enter', ' '], run: () => this.play() };
    const stop = { label: text().stop, icon: icons.stop, keys: ['Escape'], run: () => this.stop() };
    this.buttons = [
      commands.button({ ...play, isEnabled: () => this.#loaded !== undefined }, { showLabel: true }),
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

  load(buffer: AudioBuffer | undefined, playing = USUAL_PLAYING): void {
    this.stop();
    this.#loaded = buffer && { buffer, playing };
    this.#outline.setAttribute('d', waveformPath(buffer?.getChannelData(0) ?? new Float32Array()));
    this.#commands.refresh();
  }

  play(): void {
    this.stop();
    if (!this.#loaded) return;
    const { buffer, playing } = this.#loaded;
    const timing = {
      duration: (1000 * buffer.duration) / playing.pitch,
      iterations: playing.loop ? Number.POSITIVE_INFINITY : 1,
    };
    const sweep = this.#playhead.animate({ left: ['0%', '100%'], opacity: [1, 1] }, timing);
    sweep.onfinish = () => this.#commands.refresh();
    this.#playing = { voice: start(buffer, playing), sweep };
    this.#commands.refresh();
  }

  stop(): void {
    this.#playing?.voice.stop();
    this.#playing?.sweep.cancel();
    this.#playing = undefined;
    this.#commands.refresh();
  }
}
