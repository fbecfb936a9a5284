// The worker: it loads one sketch, and plays it as the page asks. The page gets this file's bundle as text.
import { type Game, GifRecorder, Input, Sound, type SoundRequest } from 'calque';
import { MAX_SCREEN_PIXELS, MAX_SOUNDS } from '../limits.ts';
import type { Frame, Order, Report } from '../protocol.ts';
import { captureConsole } from './console.ts';
import { faultOf, Refusal } from './faults.ts';
import { compile, gameOf } from './load.ts';

/** A GIF cannot show 60 pictures a second. */
const STEPS_PER_PICTURE = 2;

function serve(port: MessagePort): void {
  const send: (report: Report, transfer?: Transferable[]) => void = port.postMessage.bind(port) as typeof send;
  const allowMoreLines = captureConsole(send);
  const sounds: SoundRequest[] = [];
  let game: Game;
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
    allowMoreLines();
    send(frame, [pixels]);
  }

  function start(loaded: Game): void {
    game = loaded;
    if (game.width * game.height > MAX_SCREEN_PIXELS) throw new Refusal('too-large');
    sendFrame(false);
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
    const isInSketch = event.filename !== location.href;
    send(faultOf(event.error ?? event.message, (isInSketch && event.lineno) || undefined));
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    send(faultOf(event.reason));
  });
  port.onmessage = ({ data: order }: MessageEvent<Order>) => {
    if (order.type === 'load') {
      gameOf(compile(order.code)).then(start);
      return;
    }
    for (const event of order.events) Input.of(game)?.send(event);
    game.step(order.steps);
    sendFrame(order.film);
  };
  send({ type: 'ready' });
}

addEventListener('message', (event) => serve(event.ports[0]), { once: true });
// With these, a loop could swamp the page with messages, or the machine with threads.
for (const name of ['postMessage', 'Worker']) Object.defineProperty(globalThis, name, { value: undefined });
