import { ease } from 'calque';
import { show } from '../../shell/canvas.ts';
import type { PageContext } from '../../shell/page.ts';
import { figure } from '../../shell/typography.ts';
import { section } from '../prose.ts';
import { view } from '../view.ts';
import { captioned, choice, dials, facts, percent, workbench } from '../workbench.ts';
import { armPicture } from './arm.ts';
import { BOUNCE_FRAMES, bounceFrame, SLIDE_FRAMES, slideFrame, stretchAt } from './ball.ts';
import { exposures, hammerFrame } from './hammer.ts';
import { type Film, projector } from './projector.ts';
import { distances, RACE_SECONDS, raceFrame } from './race.ts';
import { text } from './text.ts';
import { POSES, STRIDE, WALK_POSES, walkFrame } from './walker.ts';

const frames = (count: number): string => text().frames(count);
const pixels = (count: number): string => `${figure(count)} px`;
const seconds = (count: number): string => `${figure(count, 3)} s`;

function holds(signal: AbortSignal): HTMLElement {
  const held = [4, 4, 4, 4];
  const film: Film = {
    caption: text().hammer,
    poster: 5,
    lastFrame: () => exposures(held).length - 1,
    framesPerSecond: () => 12,
    picture: (frame) => hammerFrame(held, frame),
    facts: () => [[text().duration, `${exposures(held).length} / 12 → ${seconds(exposures(held).length / 12)}`]],
  };
  return projector(film, signal, (draw) =>
    text().drawings.map((name, drawing) => dials(held, draw)(drawing, name, [1, 8, 1], frames).element),
  );
}

function walk(signal: AbortSignal): HTMLElement {
  const state = { advance: 12, hold: 3, onionSkin: 0 };
  const turn = (frame: number): number => Math.floor(frame / state.hold);
  const film: Film = {
    caption: text().walker,
    poster: 24,
    lastFrame: () => WALK_POSES * state.hold - 1,
    framesPerSecond: () => 24,
    picture: (frame) => walkFrame(turn(frame), state.advance, state.onionSkin),
    facts: (frame) => [
      [text().pose, `⌊${frame} / ${state.hold}⌋ mod ${POSES} = ${turn(frame) % POSES}`],
      [text().foot, text().slips[Math.sign(state.advance - STRIDE) + 1]],
    ],
  };
  return projector(film, signal, (draw) => {
    const dial = dials(state, draw);
    return [
      dial('hold', text().hold, [1, 8, 1], frames).element,
      dial('advance', text().advance, [0, 16, 1], pixels).element,
      dial('onionSkin', text().onionSkin, [0, 4, 1], text().poses).element,
    ];
  });
}

function race(signal: AbortSignal): HTMLElement {
  const state = { rate: 15 };
  const film: Film = {
    caption: text().race,
    poster: 36,
    rest: 1,
    lastFrame: () => RACE_SECONDS * state.rate,
    framesPerSecond: () => state.rate,
    picture: (frame) => raceFrame(frame, state.rate),
    facts: (frame) => [
      ['dt', `1 / ${state.rate} → ${seconds(1 / state.rate)}`],
      [text().time, seconds(frame / state.rate)],
      [text().byFrame, pixels(distances(frame, state.rate)[0])],
      [text().byTime, pixels(distances(frame, state.rate)[1])],
    ],
  };
  return projector(film, signal, (draw) => [
    dials(state, draw)('rate', text().rate, [5, 60, 5], text().perSecond).element,
  ]);
}

function easing(signal: AbortSignal): HTMLElement {
  const state = { easing: 'quadIn' as keyof ReturnType<typeof text>['easings'], onionSkin: SLIDE_FRAMES };
  const film: Film = {
    caption: text().slide,
    poster: 16,
    rest: 0.8,
    lastFrame: () => SLIDE_FRAMES,
    framesPerSecond: () => 20,
    picture: (frame) => slideFrame(state.easing, frame, state.onionSkin),
    facts: (frame) => [
      [`t = ${figure(frame / SLIDE_FRAMES, 2)}`, `ease(t) = ${figure(ease(state.easing, frame / SLIDE_FRAMES), 4)}`],
    ],
  };
  return projector(film, signal, (draw) => [
    choice(text().easing, text().easings, state.easing, (chosen) => {
      state.easing = chosen;
      draw();
    }),
    dials(state, draw)('onionSkin', text().onionSkin, [0, SLIDE_FRAMES, 1], frames).element,
  ]);
}

function squash(signal: AbortSignal): HTMLElement {
  const state = { amount: 0.6, onionSkin: 14 };
  const film: Film = {
    caption: text().bounce,
    poster: 28,
    lastFrame: () => BOUNCE_FRAMES,
    framesPerSecond: () => 18,
    picture: (frame) => bounceFrame(frame, state.amount, state.onionSkin),
    facts: (frame) => [
      [text().height, `× ${figure(stretchAt(frame, state.amount), 2)}`],
      [text().width, `× ${figure(1 / stretchAt(frame, state.amount), 2)}`],
    ],
  };
  return projector(film, signal, (draw) => [
    dials(state, draw)('amount', text().softness, [0, 1, 0.05], percent).element,
    dials(state, draw)('onionSkin', text().onionSkin, [0, 20, 1], frames).element,
  ]);
}

function joints(): HTMLElement {
  const state = { shoulder: -20, elbow: -50 };
  const canvas = view(text().arm);
  const [list, tell] = facts();
  const degrees = (angle: number): string => `${angle}°`.replace('-', '−');

  function draw(): void {
    show(canvas, armPicture(state.shoulder, state.elbow));
    tell([text().forearm, degrees(state.shoulder + state.elbow)]);
  }

  draw();
  return workbench(
    [captioned(canvas, text().arm)],
    ...(['shoulder', 'elbow'] as const).map(
      (key) => dials(state, draw)(key, text()[key], [-180, 180, 5], degrees).element,
    ),
    list,
  );
}

export default function animationLesson({ root, signal }: PageContext): undefined {
  root.append(
    section(text().holdsTitle, text().holdsText, holds(signal)),
    section(text().walkTitle, text().walkText, text().onionText, walk(signal)),
    section(text().raceTitle, text().raceText, race(signal)),
    section(text().easingTitle, text().easingText, easing(signal)),
    section(text().squashTitle, text().squashText, squash(signal)),
    section(text().jointsTitle, text().jointsText, joints()),
  );
}
