// The only state of a game that is not passed from hand to hand. A game's module calls `new Game`, `new Save` and
// `sound.play` with no argument that says which run they belong to, and it does so as it loads. So they ask here.
import * as hidden from '../basics/hidden.ts';
import { Session } from './session.ts';

/** A game, as far as this file needs to know one. */
export interface SoundOwner {
  readonly [hidden.session]: Session;
}

let session = /* @__PURE__ */ new Session();
let soundOwner: SoundOwner | undefined;

/** The session that a new game or save joins: a replay's while its game loads or steps, and otherwise the real one. */
export function currentSession(): Session {
  return session;
}

/** The game that is stepping, or else the last one that was made or shown. */
export function currentSoundOwner(): SoundOwner | undefined {
  return soundOwner;
}

/** Gives the sounds that follow to a game that has just been made or shown. */
export function giveSoundsTo(owner: SoundOwner | undefined): void {
  soundOwner = owner;
}

/** Runs a game's module, or the function that makes it, in a replay's session. */
export async function whileLoading<Made>(replaying: Session, load: () => Made | Promise<Made>): Promise<Made> {
  const outer = session;
  session = replaying;
  try {
    return await load();
  } finally {
    session = outer;
  }
}

/** Runs a game's steps. A scene may open a save at any step, while other games in the page go on using theirs. */
export function whileStepping(owner: SoundOwner, steps: () => void): void {
  const [outerSession, outerOwner] = [session, soundOwner];
  [session, soundOwner] = [owner[hidden.session], owner];
  try {
    steps();
  } finally {
    session = outerSession;
    // A step may have made or shown another game, which then keeps the sounds.
    if (soundOwner === owner) soundOwner = outerOwner;
  }
}
