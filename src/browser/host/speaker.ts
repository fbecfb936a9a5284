import type { Speaker } from '../../game/sound/request.ts';
import { hasPage } from '../has-page.ts';
import { Mixer } from '../sound/mixer.ts';
import type { Playing } from '../sound/track.ts';

let mixer: Mixer | undefined;

/** A worker has no page, and so no mixer and no Howler. */
function pageMixer(): Mixer | undefined {
  if (hasPage()) mixer ??= new Mixer();
  return mixer;
}

/** What the speakers are playing for a game. */
export const playingFor = (game: object): Playing[] => mixer?.playingFor(game) ?? [];

export const speaker: Speaker = {
  prepare: () => void pageMixer(),
  send: (request, game) => pageMixer()?.send(request, game),
};
