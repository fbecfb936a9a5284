import { storage } from '#host/storage';
import * as hidden from '../basics/hidden.ts';
import { currentSession, currentSoundOwner, giveSoundsTo, whileLoading } from '../game/ambient.ts';
import type { Game } from '../game/game.ts';
import type { Replay } from '../game/replay/replay.ts';
import { Session } from '../game/session.ts';
import { send, sendMaster } from '../game/sound/dispatch.ts';
import { LastingSounds } from './lasting-sounds.ts';

/**
 * All that a host gives the tools: a fresh evaluation of the game's modules. With a replay, the game follows it,
 * unheard, and touches no real save. Without one, it is played for real. A host makes one with `gameLoader`.
 */
export type LoadGame = (replay?: Replay) => Promise<Game>;

const unheard = new WeakMap<Session, LastingSounds>();
/** There is one place for a session to wait, so games load in turn. */
let turn: Promise<unknown> = Promise.resolve();

async function loadFollowing(replay: Replay, evaluate: () => Game | Promise<Game>): Promise<Game> {
  // A copy, which `makeReal` may cut short.
  const session = new Session({ ...replay });
  const sounds = new LastingSounds();
  session.muffle = (request) => sounds.note(request);
  unheard.set(session, sounds);
  const owner = currentSoundOwner();
  try {
    return await whileLoading(session, evaluate);
  } finally {
    // A new game takes the sounds, but this one is not the game that is shown.
    if (owner) giveSoundsTo(owner);
  }
}

/** `evaluate` runs the game's modules anew. Unlike `playReplay`, this also takes a game that has no `Input`. */
export function gameLoader(evaluate: () => Game | Promise<Game>): LoadGame {
  return (replay) => {
    const loading = turn.then(() => (replay ? loadFollowing(replay, evaluate) : evaluate()));
    turn = loading.catch(() => {});
    return loading;
  };
}

/** Whether the code that is running belongs to a run that is being played again. */
export const isPlayedAgain = (): boolean => currentSession().muffle !== undefined;

/** From now on, a game that was following a replay takes the player's input, is heard, and writes real saves. */
export function makeReal(game: Game): void {
  const session = game[hidden.session];
  const { replay, replaySaves } = session;
  if (!replay || !replaySaves) return;
  // Not the present step, at which the recorder would release every key, even one that the player still holds.
  Object.assign(replay, { steps: -1 });
  const remember = replaySaves.set.bind(replaySaves);
  replaySaves.set = (name, text) => {
    storage.set(name, text);
    return remember(name, text);
  };
  session.muffle = undefined;
  giveSoundsTo(game);
  sendMaster();
  for (const request of unheard.get(session)?.requests() ?? []) send(request);
}
