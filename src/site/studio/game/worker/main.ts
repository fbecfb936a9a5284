// The worker: it loads one project, and plays it as the page asks. The page gets this file's bundle as text.
import { FileError, type Game, GifRecorder, Input, Sound, type SoundRequest } from 'calque';
import type { Files } from '../../project/project.ts';
import { MAX_SCREEN_PIXELS, MAX_SOUNDS } from '../limits.ts';
import type { Frame, Order, Report } from '../protocol.ts';
import { Refusal } from '../refusal.ts';
import { captureConsole } from './console.ts';
import { faultOf, placeIn, placeOf } from './faults.ts';
import { compileAhead, gameOf, mentionOf } from './load.ts';
import { keepSaves } from './saves.ts';
import { changedSought } from './sought.ts';

/** A GIF cannot show 60 pictures a second. */
const STEPS_PER_PICTURE = 2;

function serve(port: MessagePort): void {
  const send: (report: Report, transfer?: Transferable[]) => void = port.postMessage.bind(port) as typeof send;
  const allowMoreLines = captureConsole(send);
  const sounds: SoundRequest[] = [];
  let game: Game;
  let files: Files = new Map();
  let changedSaves: ReturnType<typeof keepSaves>;
  let toldUsage: string | undefined;
  let film: { recorder: GifRecorder; filmedTo: number } | undefined;

  function sendFrame(isFilming: boolean): void {
    const screen = game.stage.render();
    const { width, height } = screen;
    const pixels = screen.copyBytes().buffer;
    const frame: Frame = { type: 'frame', width, height, pixels, sounds: sounds.splice(0) as Frame['sounds'] };
    const usage = Input.of(game)?.usage();
    if (JSON.stringify(usage) !== toldUsage) frame.usage = usage;
    toldUsage = JSON.stringify(usage);
    if (isFilming) {
      film ??= { recorder: new GifRecorder(), filmedTo: game.steps - STEPS_PER_PICTURE };
      const steps = game.steps - film.filmedTo;
      if (steps >= STEPS_PER_PICTURE) {
        film.recorder.add(screen, steps / 60);
        film.filmedTo = game.steps;
      }
    } else if (film) {
      frame.gif = film.recorder.finish().slice().buffer;
      film = undefined;
    }
    frame.saves = changedSaves();
    frame.sought = changedSought();
    allowMoreLines();
    send(frame, [pixels]);
  }

  function start(loaded: Game): void {
    game = loaded;
    if (game.width * game.height > MAX_SCREEN_PIXELS) throw new Refusal('too-large');
    sendFrame(false);
  }

  function fail(error: unknown): void {
    if (error instanceof SyntaxError && !placeOf(error)) reportError(error);
    else send(faultOf(error, error instanceof FileError ? mentionOf(files, error.file) : undefined));
  }

  Sound.onRequest(
    (request) => {
      // A storm of effects must not crowd out a change of music, or a stop.
      if (sounds.length < (request.type === 'play' ? MAX_SOUNDS / 2 : MAX_SOUNDS)) sounds.push(request);
    },
    { asFiles: true },
  );
  // Nothing here catches errors: only this event knows the line of a syntax error that the engine finds.
  addEventListener('error', (event) => {
    event.preventDefault();
    send(faultOf(event.error ?? event.message, placeIn(event.filename, event.lineno)));
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });
  port.onmessage = ({ data: order }: MessageEvent<Order>) => {
    if (order.type === 'prepare') compileAhead(order.code);
    else if (order.type === 'load') {
      files = order.files;
      changedSaves = keepSaves(order.saves);
      gameOf(files).then(start);
    } else {
      for (const event of order.events) Input.of(game)?.send(event);
      game.step(order.steps);
      sendFrame(order.film);
    }
  };
  send({ type: 'ready' });
}

// The project's line may lie under many of Calque's own calls.
Object.assign(Error, { stackTraceLimit: 50 });
addEventListener('message', (event) => serve(event.ports[0]), { once: true });
// With these, a loop could swamp the page with messages, or the machine with threads.
for (const name of ['postMessage', 'Worker']) Object.defineProperty(globalThis, name, { value: undefined });
