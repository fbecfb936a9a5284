import { describe, inRange, knownOptions, oneOf, refuse, suggestion } from '../../checks/values.ts';
import type { Wave } from './oscillator.ts';

/** One line of a tune. Parts play together, and the shorter ones repeat until the longest ends. */
export interface TunePart {
  /** Such as `'C4 E4 G4:2 . C5 -'` or `'do ré mi'`; for drums, `'kick hat snare hat'`. */
  notes: string;
  /** The instrument. The default is the tune's. */
  wave?: Wave | 'drums';
  /** From 0 to 1, the default. */
  volume?: number;
  /** How many notes make a beat. The default is the tune's. */
  notesPerBeat?: number;
}

/** How a tune is played. */
export interface TuneOptions {
  /** What `Sound.played` calls it. The default is `'tune'`. */
  name?: string;
  /** Beats a minute, from 20 to 1000. The default is 120. */
  tempo?: number;
  /** The instrument. The default is `'square'`. */
  wave?: Wave | 'drums';
  /** How many notes make a beat. The default is 1. */
  notesPerBeat?: number;
}

/** A note as read: times in seconds, and `key` as MIDI numbers it (60 is middle C) or as a place in `DRUMS`. */
export interface Note {
  wave: Wave | 'drums';
  key: number;
  start: number;
  length: number;
  volume: number;
}

/** A tune as read. */
export interface Score {
  seconds: number;
  notes: Note[];
}

const CALL = 'Sound.tune';
const MAX_SECONDS = 180;
const MAX_NOTES = 20_000;
/** The lengths of all notes added up, which is what rendering costs. */
const MAX_NOTE_SECONDS = 1500;
const WAVES = ['square', 'pulse', 'triangle', 'saw', 'sine', 'drums'] as const;
const DRUMS = ['kick', 'snare', 'hat', 'tom', 'crash'];
const SEMITONES = [0, 2, 4, 5, 7, 9, 11];
const LETTERS = ['c', 'd', 'e', 'f', 'g', 'a', 'b'];
const SYLLABLES = ['do', 're', 'mi', 'fa', 'sol', 'la', 'si'];

function keyOf(word: string): number | undefined {
  const plain = word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const [, name, accidental, octave] = /^(do|re|mi|fa|sol|la|si|[a-g])([#\u266fb\u266d]?)([0-8]?)$/.exec(plain) ?? [];
  if (!name) return undefined;
  const isFrench = name.length > 1;
  // French numbers its octaves one lower: la3 is A4.
  const fromC0 = octave ? Number(octave) + (isFrench ? 1 : 0) : 4;
  const shift = accidental ? (/[#\u266f]/.test(accidental) ? 1 : -1) : 0;
  return 12 * (fromC0 + 1) + SEMITONES[(isFrench ? SYLLABLES : LETTERS).indexOf(name)] + shift;
}

function lengthOf(text: string): number {
  const [, above, below = '1'] = /^(\d*[.,]?\d+)(?:\/(\d+))?$/.exec(text) ?? [];
  return Number(above?.replace(',', '.')) / Number(below);
}

function readPart(part: Required<TunePart>, tempo: number, where: string): Score {
  const { wave, volume } = part;
  const notes: Note[] = [];
  let sounding: Note[] = [];
  let seconds = 0;
  const words = part.notes.split(/[\s|]+/).filter(Boolean);
  if (words.length === 0) refuse(CALL, `notes${where}`, "notes such as 'C4 E4 G4'", part.notes);
  for (const [index, word] of words.entries()) {
    const fail = (reason: string): never => {
      throw new SyntaxError(`${CALL}: ${describe(word)} (note ${index + 1}${where}) ${reason}`);
    };
    const [names, ...times] = word.split(':');
    const count = times.length > 0 ? lengthOf(times.join(':')) : 1;
    if (!(count >= 1 / 64 && Number.isFinite(count))) fail('has a wrong length. Write it as in C4:2 or C4:1/2.');
    const length = (count * 60) / tempo / part.notesPerBeat;
    if (names === '-') for (const note of sounding) note.length += length;
    else {
      sounding = (names === '.' ? [] : names.split('+')).map((name) => {
        const key = wave === 'drums' ? DRUMS.indexOf(name.toLowerCase()) : (keyOf(name) ?? -1);
        if (key >= 0) return { wave, key, start: seconds, length, volume };
        if (wave === 'drums') return fail(`is not a drum.${suggestion(name, DRUMS) || ` Use ${DRUMS.join(', ')}.`}`);
        if (DRUMS.includes(name)) return fail("is a drum. Give its part the wave 'drums'.");
        return fail('is not a note. Write C4, F#3, Bb5 or do, ré, mi; a dot is a rest, and a dash holds a note.');
      });
      for (const note of sounding) notes.push(note);
    }
    seconds += length;
    if (notes.length > MAX_NOTES) tooMany();
  }
  return { seconds, notes };
}

function tooMany(): never {
  throw new RangeError(`${CALL}: a tune holds ${MAX_NOTES} notes at most, lasting ${MAX_NOTE_SECONDS} seconds in all.`);
}

/** Reads a tune, or says which note is wrong. */
export function readTune(tune: string | readonly (string | TunePart)[], options: TuneOptions): Score {
  knownOptions(CALL, options, ['tempo', 'wave', 'notesPerBeat', 'name']);
  if (typeof (options.name ?? '') !== 'string') refuse(CALL, 'name', 'text', options.name);
  const tempo = inRange(CALL, 'tempo', options.tempo ?? 120, 20, 1000);
  const given = typeof tune === 'string' ? [tune] : tune;
  if (!Array.isArray(given) || given.length < 1 || given.length > 16) {
    refuse(CALL, 'notes', 'text, or an array of 1 to 16 parts', tune);
  }
  const parts = given.map((each: string | TunePart, index) => {
    const part = typeof each === 'string' ? { notes: each } : each;
    knownOptions(CALL, part, ['notes', 'wave', 'volume', 'notesPerBeat']);
    if (typeof part.notes !== 'string') refuse(CALL, 'notes', 'text', part.notes);
    const whole = {
      notes: part.notes,
      wave: oneOf(CALL, 'wave', part.wave ?? options.wave ?? 'square', WAVES),
      volume: inRange(CALL, 'volume', part.volume ?? 1, 0, 1),
      notesPerBeat: inRange(CALL, 'notesPerBeat', part.notesPerBeat ?? options.notesPerBeat ?? 1, 1 / 16, 16),
    };
    return readPart(whole, tempo, given.length > 1 ? ` of part ${index + 1}` : '');
  });
  const seconds = Math.max(...parts.map((part) => part.seconds));
  if (seconds > MAX_SECONDS) {
    throw new RangeError(`${CALL}: a tune lasts ${MAX_SECONDS} seconds at most, not ${Math.ceil(seconds)}.`);
  }
  const notes: Note[] = [];
  let noteSeconds = 0;
  for (const part of parts) {
    for (let offset = 0; offset < seconds && part.notes.length > 0; offset += part.seconds) {
      for (const note of part.notes) {
        const start = offset + note.start;
        // Rounding must not start one more repeat at the very end.
        if (start > seconds - 1e-6) break;
        noteSeconds += Math.min(note.length, seconds - start);
        if (notes.push({ ...note, start }) > MAX_NOTES || noteSeconds > MAX_NOTE_SECONDS) tooMany();
      }
    }
  }
  return { seconds, notes };
}
