// Which tracks a request starts, changes or stops. The speakers and a film's soundtrack both follow these rules.
import type { SoundData, SoundRequest, VoiceMix } from './request.ts';

/** A request that starts a track. */
export type StartRequest = Extract<SoundRequest, { type: 'play' | 'music' }>;

/** One playing of a sound, as far as these rules need to know it. */
interface RoutedTrack {
  readonly sound: SoundData;
  /** The number of its `Voice`. Music has none. */
  readonly voice: number | undefined;
  /** Whether it is music or a loop. */
  readonly waits: boolean;
  readonly isStopping: boolean;
  readonly hasEnded: boolean;
  change(mix: Partial<VoiceMix>, fade: number): void;
  stop(fade: number): void;
}

/** Music does not count. */
const MAX_VOICES = 24;
const MAX_OF_ONE_SOUND = 6;

const isMusic = (track: RoutedTrack): boolean => track.voice === undefined;

/** Ends a track if there is no room for one more: the oldest effect, or failing that the oldest loop. */
function makeRoom(tracks: RoutedTrack[], limit: number): void {
  const live = tracks.filter((track) => !track.hasEnded);
  if (live.length >= limit) (live.find((track) => !track.waits) ?? live[0]).stop(0);
}

/** Applies a request to `tracks`, the oldest first. Returns the sound of the track to start, if there is one. */
export function route(request: SoundRequest, tracks: RoutedTrack[]): SoundData | undefined {
  if (request.type === 'play') {
    const voices = tracks.filter((track) => !isMusic(track));
    const twins = voices.filter((track) => track.sound.key === request.sound.key);
    makeRoom(twins, MAX_OF_ONE_SOUND);
    makeRoom(voices, MAX_VOICES);
    return request.sound;
  }
  if (request.type === 'music') {
    const { sound, mix, fade } = request;
    const current = tracks.find((track) => isMusic(track) && !track.isStopping);
    if (!current) return sound;
    if (current.sound.key === sound?.key) return void current.change(mix, fade);
    // Only one piece fades out at a time.
    for (const track of tracks.filter(isMusic)) track.stop(track === current ? fade : 0);
    return sound;
  }
  if (request.type === 'change') {
    tracks.find((track) => track.voice === request.voice)?.change(request.mix, request.fade);
  } else if (request.type === 'stop') {
    const { voice, key, fade } = request;
    for (const track of tracks) {
      if ((voice ?? track.voice) === track.voice && (key ?? track.sound.key) === track.sound.key) track.stop(fade);
    }
  }
  return undefined;
}
