import type { Speaker } from '../../game/sound/request.ts';

/** Node plays nothing. Tests read `Sound.played`. */
export const speaker: Speaker = { prepare() {}, send() {} };
