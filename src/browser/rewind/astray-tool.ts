import type { RewindHost, RewindTool } from './host.ts';
import { part } from './parts.ts';

const en = {
  differs: (step: number) => `This run does not repeat: step ${step} is the first that differs.`,
  mayDiffer: 'The game may not be at the same place as before.',
  line: (path: string, line: number) => `${path}, line ${line}`,
  causes: {
    random: 'The likely cause is Math.random, which gives other numbers each time. Use game.random instead.',
    clock: 'The likely cause is Date or performance.now, which read the real clock. Use game.time instead.',
    timer: 'The likely cause is a timer, such as setTimeout, which follows the real clock. Use after or every instead.',
    draw: 'The likely cause is a draw that changes the game. A replay does not draw every step, so make the change in update.',
    outside:
      'The likely cause is a promise (await, then) or an event that changes the game between two steps. Load files before the first step, and use sequence to wait.',
  },
};

const fr: typeof en = {
  differs: (step) => `Cette partie ne se répète pas : le pas ${step} est le premier qui diffère.`,
  mayDiffer: 'Le jeu n’en est peut-être pas au même point qu’avant.',
  line: (path, line) => `${path}, ligne ${line}`,
  causes: {
    random: 'La cause probable est Math.random, qui donne d’autres nombres à chaque fois. Utilisez plutôt game.random.',
    clock: 'La cause probable est Date ou performance.now, qui lisent l’heure réelle. Utilisez plutôt game.time.',
    timer:
      'La cause probable est une minuterie, comme setTimeout, qui suit l’heure réelle. Utilisez plutôt after ou every.',
    draw: 'La cause probable est un draw qui modifie le jeu. Une partie rejouée ne dessine pas chaque pas : faites ce changement dans update.',
    outside:
      'La cause probable est une promesse (await, then) ou un événement qui modifie le jeu entre deux pas. Chargez les fichiers avant le premier pas, et utilisez sequence pour attendre.',
  },
};

const STYLE = 'margin: 4px; padding: 2px 8px; border-left: 3px solid var(--accent-of-bar)';
const LINK_STYLE = 'all: unset; outline: revert; text-decoration: underline; cursor: pointer';

/** Says why a run does not repeat. It shows under the bar even while that is closed. */
export function astrayTool(host: RewindHost): RewindTool {
  const text = { en, fr }[host.language];
  const panel = Object.assign(part('p', 'calque-rewind-astray'), { hidden: true, role: 'status' });
  panel.style.cssText = STYLE;
  let alarm: number | undefined;

  function lineLink(path: string, line: number): Node | string {
    if (!host.openSource) return text.line(path, line);
    const link = part('button', '', text.line(path, line));
    link.style.cssText = LINK_STYLE;
    link.addEventListener('click', () => host.openSource?.(path, line));
    return link;
  }

  function tell(reply: unknown): void {
    const { cause, step, place } = Object(reply);
    const advice = Object.entries(text.causes).find(([name]) => name === cause)?.[1];
    if (!advice) return;
    panel.replaceChildren(
      part('strong', '', Number.isInteger(step) ? text.differs(step) : text.mayDiffer),
      ` ${advice} `,
    );
    if (typeof place?.path === 'string' && Number.isInteger(place.line)) {
      panel.append(lineLink(place.path.slice(0, 200), place.line));
    }
    panel.hidden = false;
  }

  return {
    buttons: [],
    panel,
    show(state) {
      if (state?.alarm === alarm) return;
      alarm = state?.alarm;
      panel.hidden = true;
      if (alarm === undefined) return;
      const asked = alarm;
      host.ask({ type: 'astray' }).then(
        (reply) => asked === alarm && tell(reply),
        () => {},
      );
    },
  };
}
