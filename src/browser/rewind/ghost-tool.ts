import type { RewindState } from '../../rewind/messages.ts';
import type { RewindHost, RewindTool } from './host.ts';
import { barButton } from './parts.ts';

const LABEL = {
  en: 'Ghosts: earlier in red, later in blue',
  fr: 'Fantômes : avant en rouge, après en bleu',
};
const ICON = 'M4.5 16.5V9a5.5 5.5 0 0 1 11 0v7.5l-2.75-2-2.75 2-2.75-2zM8 8.5v1M12 8.5v1';
/** Ghosts take a replay to make, so they wait for a drag to rest. */
const REST_MS = 150;

/** The button that shows ghosts whenever the game is paused. */
export function ghostTool(host: RewindHost): RewindTool {
  let isOn = false;
  let latest: RewindState | undefined;
  /** The step whose ghosts are shown, or on their way. */
  let askedFor: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let asking = 0;

  async function ask(areShown: boolean): Promise<void> {
    asking++;
    // A game that has stopped has no ghosts, and its error is told elsewhere.
    await host.ask({ type: 'ghosts', areShown }).catch(() => {});
    asking--;
  }

  function show(state: RewindState | undefined, isOpen: boolean): void {
    latest = state;
    // Any catching up but our own means other code, or another step.
    const isAway = state?.progress !== undefined && asking === 0;
    const wanted = isOn && isOpen && host.isPaused() && !isAway ? state?.step : undefined;
    if (wanted === askedFor) return;
    clearTimeout(timer);
    if (wanted !== undefined) timer = setTimeout(() => ask(true), REST_MS);
    else if (state && !isAway) void ask(false);
    askedFor = wanted;
  }

  const button = barButton(LABEL[host.language], ICON, () => {
    isOn = !isOn;
    button.ariaPressed = String(isOn);
    if (isOn) host.setPaused(true);
    show(latest, true);
  });
  button.ariaPressed = 'false';
  return { buttons: [button], show, destroy: () => clearTimeout(timer) };
}
