// A sound and its code are both made from the same arguments, so the code gives exactly what is heard.
import { type EffectName, Sound, type TunePart, type VoiceMix } from 'calque';
import { quoted, type Snippet, variableName } from '../files/snippet.ts';

export interface EffectChoice {
  effect: EffectName;
  /** 0 stands for no seed. */
  seed: number;
  volume: number;
  pitch: number;
  pan: number;
}

export interface TuneChoice {
  name: string;
  parts: Required<Pick<TunePart, 'notes' | 'wave' | 'volume'>>[];
  tempo: number;
  notesPerBeat: number;
  isMusic: boolean;
}

/** How `sound.play` or `sound.playMusic` starts a sound. */
export interface Playing extends VoiceMix {
  loop: boolean;
  fade: number;
}

export const USUAL_PLAYING: Playing = { volume: 1, pitch: 1, pan: 0, loop: false, fade: 0 };

export interface ChosenSound {
  /** Throws if the notes are wrong. */
  make(): Sound;
  playing: Playing;
  snippet: Snippet;
}

const DEFAULTS: Record<string, unknown> = { seed: 0, volume: 1, pitch: 1, pan: 0, wave: 'square', notesPerBeat: 1 };

/** Only the options that change something. */
const unusual = <Options extends object>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([name, value]) => value !== DEFAULTS[name])) as Options;

function written(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[\n${value.map((item) => `  ${written(item)},\n`).join('')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([name, each]) => `${name}: ${written(each)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '';
}

const call = (name: string, ...values: unknown[]): string =>
  `${name}(${values.map(written).filter(Boolean).join(', ')})`;

export function chosenEffect({ effect, seed, ...mix }: EffectChoice): ChosenSound {
  const [options, playOptions] = [unusual({ seed }), unusual(mix)];
  return {
    make: () => Sound.effect(effect, options),
    playing: { ...USUAL_PLAYING, ...mix },
    snippet: {
      imports: ['Sound'],
      variable: variableName(effect, 'sound'),
      value: call('Sound.effect', effect, options),
      use: call('play', playOptions),
    },
  };
}

export function chosenTune({ name, parts, tempo, notesPerBeat, isMusic }: TuneChoice): ChosenSound {
  const tidy = parts.map((part) => unusual({ ...part, notes: part.notes.trim().replace(/\s+/g, ' ') }));
  // A part that has just been added is still empty, and must not silence the others.
  const filled = tidy.filter(({ notes }) => notes !== '');
  const [first = tidy[0]] = filled;
  const isPlain = filled.length <= 1 && first.volume === undefined;
  const notes = isPlain ? first.notes : filled;
  const options = unusual({ tempo, notesPerBeat, ...(isPlain && first.wave && { wave: first.wave }) });
  return {
    make: () => Sound.tune(notes, options),
    playing: isMusic ? { ...USUAL_PLAYING, loop: true, fade: 0.5 } : USUAL_PLAYING,
    snippet: {
      imports: ['Sound'],
      variable: variableName(name, 'tune'),
      value: call('Sound.tune', notes, options),
      use: isMusic ? 'playMusic()' : 'play()',
    },
  };
}
