import { currentSoundOwner } from '../../game/ambient.ts';
import type { Game } from '../../game/game.ts';
import { feedListeners, listeners, master, soundSettings } from '../../game/sound/dispatch.ts';
import type { SoundRequest } from '../../game/sound/request.ts';
import { FILM_RATE } from '../../game/sound/sample-track.ts';
import { type Decoder, Soundtrack } from '../../game/sound/soundtrack.ts';
import { STEPS_PER_SECOND } from '../../game/step-clock.ts';
import { playingFor } from '../host/speaker.ts';

/** An offline context needs no gesture, and no speakers. */
const decodeInPage: Decoder = async ({ blob }) => {
  const buffer = await new OfflineAudioContext(2, 1, FILM_RATE).decodeAudioData(await blob.arrayBuffer());
  const left = buffer.getChannelData(0);
  return { left, right: buffer.numberOfChannels > 1 ? buffer.getChannelData(1) : left, rate: buffer.sampleRate };
};

/** The soundtrack of one game from this step on, with what it is already playing. It listens until `stop` is called. */
export function listenTo(game: Game): { soundtrack: Soundtrack; stop(): void } {
  const soundtrack = new Soundtrack(decodeInPage);
  const start = game.steps;
  soundtrack.add({ type: 'master', volume: master.volume, muted: soundSettings().data.muted }, 0);
  for (const { request, heard } of playingFor(game)) soundtrack.add(request, 0, heard);
  const listener = {
    call(request: SoundRequest): void {
      if (request.type !== 'master' && currentSoundOwner() !== game) return;
      // What a step does is first seen when that step has ended.
      soundtrack.add(request, (game.steps + 1 - start) / STEPS_PER_SECOND);
    },
  };
  listeners.add(listener);
  // A game that runs in a worker is heard through `Sound.feed`, after its step.
  const onFeed = (request: SoundRequest): void => soundtrack.add(request, (game.steps - start) / STEPS_PER_SECOND);
  feedListeners.add(onFeed);
  const stop = (): void => {
    listeners.delete(listener);
    feedListeners.delete(onFeed);
  };
  return { soundtrack, stop };
}
