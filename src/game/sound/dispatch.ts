// Requests go one way, from the game to the speakers. Nothing comes back, so nothing heard can change a run.

import { speaker } from '#host/speaker';
import * as hidden from '../../basics/hidden.ts';
import { clamp } from '../../basics/scalar.ts';
import { finite, inRange, knownOptions } from '../../checks/values.ts';
import { currentSession, currentSoundOwner } from '../ambient.ts';
import { Save } from '../save/save.ts';
import type { Session } from '../session.ts';
import type { SoundRequest, VoiceMix } from './request.ts';

/** A line of `Sound.played`. */
export interface PlayedSound {
  /** The effect's name, the file's name, or the name given to the tune. */
  name: string;
  /** From 0 to 1. */
  volume: number;
  /** 1 is as recorded. */
  pitch: number;
  /** From −1, left, to 1, right. */
  pan: number;
  /** Whether it repeats. */
  loop: boolean;
  /** Whether it was played as the music. */
  music: boolean;
}

const MAX_PLAYED = 1000;

export const played: PlayedSound[] = [];
export const listeners = new Set<{ call: (request: SoundRequest) => void }>();
/** Those who hear what `Sound.feed` plays, as a video of the page does. */
export const feedListeners = new Set<(request: SoundRequest) => void>();
export const master = { volume: 1 };

let settings: { save: Save<{ muted: boolean }>; session: Session; game: unknown } | undefined;
let told = { volume: 1, muted: false };

/** A replayed game may also ask while it draws, which is neither loading nor stepping. */
function askingSession(): Session {
  const game = currentSoundOwner();
  return currentSession().replay || !game ? currentSession() : game[hidden.session];
}

/** A save like any other, opened anew for each game, so that one that shows the mute replays exactly. */
export function soundSettings(): Save<{ muted: boolean }> {
  const game = currentSoundOwner();
  const session = askingSession();
  if (settings?.session !== session || settings.game !== game) {
    settings = { save: new Save('calque-sound', { defaults: { muted: false } }, session), session, game };
  }
  return settings.save;
}

function deliver(request: SoundRequest): void {
  for (const { call } of listeners) call(request);
  speaker.send(request, currentSoundOwner());
}

/** Tells the speakers of the volume and the mute, if those have changed. */
export function sendMaster(): void {
  const { muted } = soundSettings().data;
  if (told.muted === muted && told.volume === master.volume) return;
  told = { volume: master.volume, muted };
  deliver({ type: 'master', ...told });
}

export function send(request: SoundRequest): void {
  const { muffle } = askingSession();
  if (muffle) return void muffle(request);
  sendMaster();
  if ((request.type === 'play' || request.type === 'music') && request.sound) {
    const { sound, mix, loop, type } = request;
    if (played.push({ name: sound.name, ...mix, loop, music: type === 'music' }) > MAX_PLAYED) played.shift();
  }
  deliver(request);
}

const LIMITS = { volume: [0, 1], pitch: [0.125, 8], pan: [-1, 1] } as const;

/** The volume, pitch and pan that are given. Games compute them, from a distance say, so too much is brought back. */
export function mixOf(call: string, options: Partial<VoiceMix>): Partial<VoiceMix> {
  const mix: Partial<VoiceMix> = {};
  for (const name of ['volume', 'pitch', 'pan'] as const) {
    const value = options[name];
    if (value === undefined) continue;
    mix[name] = clamp(finite(call, name, value), LIMITS[name][0], LIMITS[name][1]);
  }
  return mix;
}

/** Checks that options hold only `fade` and `others`, and returns the fade. */
export function fadeOf(call: string, options: { fade?: number }, usual = 0, others: string[] = []): number {
  knownOptions(call, options, [...others, 'fade']);
  return inRange(call, 'fade (in seconds)', options.fade ?? usual, 0, 60);
}
