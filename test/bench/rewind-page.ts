// The part of the section `rewind` that runs in the site's page.
import { Input } from 'calque';
import { createGame } from '../../examples/platformer/game.ts';
import { gameLoader } from '../../src/rewind/load.ts';
import { Rewinder } from '../../src/rewind/rewinder.ts';
import { Player } from '../../src/site/studio/game/player.ts';
import { exampleContent } from '../../src/site/studio/templates/content.ts';

/** The page's clock is too coarse for one frame. */
const STEPS_A_TURN = 30;

async function newRewinder(isOpen) {
  const rewinder = new Rewinder({
    load: gameLoader(() => createGame().game),
    start: { saves: {} },
    onError: reportError,
  });
  await rewinder.loaded;
  rewinder.command({ type: 'open', isOpen });
  return rewinder;
}

/** Plays the run in a bare game, with the bar closed, and with it open. */
export async function frameCosts(run) {
  const [bare, closed, open] = [createGame().game, await newRewinder(false), await newRewinder(true)];
  const through = (rewinder) => (events) => {
    for (const event of events) rewinder.send(event);
    rewinder.advance(1);
    return [rewinder.picture(), rewinder.state, rewinder.log.takeChange()];
  };
  const playBare = (events) => {
    for (const event of events) Input.of(bare).send(event);
    bare.step();
    return bare.stage.render();
  };
  const sides = [playBare, through(closed), through(open)];
  const times = sides.map(() => []);
  const eventsByStep = Array.from({ length: run.steps }, () => []);
  for (const [step, ...event] of run.events) eventsByStep[step].push(event);
  let mostBytes = 0;
  for (let turn = 0; turn < run.steps / STEPS_A_TURN; turn++) {
    // Each side goes first in turn, since the later ones find the caches warm.
    for (const side of sides.map((_, index) => (index + turn) % sides.length)) {
      const start = performance.now();
      for (const events of eventsByStep.slice(turn * STEPS_A_TURN, (turn + 1) * STEPS_A_TURN)) sides[side](events);
      times[side].push((performance.now() - start) / STEPS_A_TURN);
    }
    mostBytes = Math.max(mostBytes, open.pictures.bytes);
  }
  const [bareMs, closedMs, openMs] = times.map((each) => each.sort((a, b) => a - b)[each.length >> 1]);
  const keptSteps = eventsByStep.filter((_, step) => open.pictures.nearest(step + 1, 0)).length;
  return { bareMs, closedMs, openMs, mostBytes, keptSteps };
}

/** Drives the studio's player as the game's pane does. */
export async function inStudio(run) {
  const { files } = await exampleContent('platformer');
  const view = document.body.appendChild(document.createElement('div'));
  view.style.cssText = 'position: fixed; top: 0; width: 380px; height: 285px';
  let onFrame = () => {};
  let onEnd = (_ending) => {};
  const listener = { onChange() {}, onLog() {}, onSuspect() {}, onFrame: () => onFrame(), onEnd: (end) => onEnd(end) };
  const player = new Player(view, listener);
  const shown = (step) =>
    new Promise((resolve, reject) => {
      onFrame = () => player.rewindState.progress === undefined && player.rewindState.step === step && resolve();
      onEnd = (ending) => reject(new Error(JSON.stringify(ending)));
    });
  const timeTo = async (step, action) => {
    const start = performance.now();
    action();
    await shown(step);
    return performance.now() - start;
  };
  const edits = [];
  for (let edit = 0; edit < 3; edit++) {
    // As in the studio, a spare worker starts while the author types.
    player.prepare(new Map([...files].filter(([path]) => path.endsWith('.ts'))));
    await new Promise((resolve) => setTimeout(resolve, 2000));
    const main = new Uint8Array([...files.get('main.ts'), ...new TextEncoder().encode(`// ${edit}`)]);
    const options = { paused: true, bookmark: { run, step: run.steps } };
    edits.push(await timeTo(run.steps, () => player.start(new Map(files).set('main.ts', main), options)));
  }
  const seek = (step) => timeTo(step, () => player.command({ type: 'seek', step }));
  const firstMs = await seek(run.steps - 1);
  const start = performance.now();
  for (let back = 2; back <= 600; back += 2)
    await Promise.all([seek(run.steps - back), new Promise(requestAnimationFrame)]);
  return { editMs: edits.sort((a, b) => a - b)[1], firstMs, fps: 300_000 / (performance.now() - start) };
}
