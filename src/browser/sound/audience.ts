// All that a runner knows of sound, so that a silent game bundles no more than this.
import { currentSoundOwner, giveSoundsTo } from '../../game/ambient.ts';
import type { Game } from '../../game/game.ts';

interface Audience {
  /** The game that each runner shows. Other games, such as those stepped for a thumbnail, are not heard. */
  runners: Map<object, { game: object; paused: boolean }>;
  onChange?: () => void;
}

export const audience: Audience = { runners: /* @__PURE__ */ new Map() };

/** Says what a runner shows now: nothing, once it is destroyed. */
export function tellAudience(runner: object, game: Game | undefined, paused: boolean): void {
  const before = audience.runners.get(runner)?.game;
  if (game) audience.runners.set(runner, { game, paused });
  else audience.runners.delete(runner);
  if (game !== before && (game || currentSoundOwner() === before)) giveSoundsTo(game);
  audience.onChange?.();
}
