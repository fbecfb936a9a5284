// The worker: it loads one project, and plays it as the page asks. The page gets this file's bundle as text.
import * as library from 'calque';
import { FileError, GifRecorder, Input, Sound, type SoundRequest } from 'calque';
import { gameLoader, isPlayedAgain } from '../../../../rewind/load.ts';
import { answer } from '../../../../rewind/questions.ts';
import { Rewinder } from '../../../../rewind/rewinder.ts';
import type { Files } from '../../project/project.ts';
import { MAX_SOUNDS } from '../limits.ts';
import type { Frame, Order, Report, Start } from '../protocol.ts';
import { captureConsole } from './console.ts';
import { faultOf, lineOf, placeIn, placeOf } from './faults.ts';
import { compileAhead, gameMaker, mentionOf, runScript } from './load.ts';
import { keepSaves } from './saves.ts';
import { changedSought } from './sought.ts';

/** A GIF cannot show 60 pictures a second. */
const STEPS_PER_PICTURE = 2;

function serve(port: MessagePort): void {
  const send: (report: Report, transfer?: Transferable[]) => void = port.postMessage.bind(port) as typeof send;
  // The console was cleared for the first load, so only that one may print what it plays again.
  const allowMoreLines = captureConsole(send, () => loads > 1 && isPlayedAgain());
  const sounds: SoundRequest[] = [];
  const answers: NonNullable<Frame['answers']> = [];
  let rewinder: Rewinder;
  let loads = 0;
  let size: { width: number; height: number };
  let files: Files = new Map();
  let changedSaves: ReturnType<typeof keepSaves>;
  let toldUsage: string | undefined;
  let film: { recorder: GifRecorder; unfilmedSteps: number } | undefined;

  function sendFrame(isFilming: boolean, steps: number): void {
    const screen = rewinder.picture();
    const { width, height } = screen ?? size;
    const pixels = screen?.copyBytes().buffer;
    const frame: Frame = {
      type: 'frame',
      width,
      height,
      pixels,
      sounds: sounds.splice(0) as Frame['sounds'],
      rewind: rewinder.state,
      run: rewinder.log.takeChange(),
    };
    if (answers.length > 0) frame.answers = answers.splice(0);
    const usage = rewinder.game && Input.of(rewinder.game)?.usage();
    if (JSON.stringify(usage) !== toldUsage) frame.usage = usage;
    toldUsage = JSON.stringify(usage);
    if (isFilming && screen) {
      if (film) film.unfilmedSteps += steps;
      film ??= { recorder: new GifRecorder(), unfilmedSteps: STEPS_PER_PICTURE };
      if (film.unfilmedSteps >= STEPS_PER_PICTURE) {
        film.recorder.add(screen, film.unfilmedSteps / 60);
        film.unfilmedSteps = 0;
      }
    } else if (film && !isFilming) {
      frame.gif = film.recorder.finish().slice().buffer;
      film = undefined;
    }
    frame.saves = changedSaves();
    frame.sought = changedSought();
    allowMoreLines();
    send(frame, pixels ? [pixels] : []);
  }

  async function start({ saves, bookmark }: Start): Promise<void> {
    const makeGame = gameMaker(files);
    const load = gameLoader(async () => {
      loads++;
      const game = await makeGame();
      size ??= { width: game.width, height: game.height };
      return game;
    });
    changedSaves = keepSaves(saves);
    rewinder = new Rewinder({
      load,
      start: bookmark ?? { saves: Object.fromEntries(saves) },
      onError: fail,
      findLine: lineOf,
    });
    await rewinder.loaded;
    if (!rewinder.hasEnded) sendFrame(false, 0);
  }

  function play({ events, commands, questions, steps, film }: Extract<Order, { type: 'play' }>): void {
    for (const event of events) rewinder.send(event);
    for (const command of commands) rewinder.command(command);
    rewinder.advance(steps);
    for (const { id, question } of questions) {
      answer(rewinder, question, { lineOf, library }).then(
        (value) => answers.push({ id, value }),
        (error) => answers.push({ id, error: faultOf(error).detail }),
      );
    }
    if (!rewinder.hasEnded) sendFrame(film, steps);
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
      if (order.fontScript) runScript(order.fontScript);
      void start(order);
    } else {
      try {
        play(order);
      } catch (error) {
        // The page needs the input that led to the error, so that a link can carry it.
        send({ type: 'frame', ...size, sounds: [], rewind: rewinder.state, run: rewinder.log.takeChange() });
        throw error;
      }
    }
  };
  send({ type: 'ready' });
}

// The project's line may lie under many of Calque's own calls.
Object.assign(Error, { stackTraceLimit: 50 });
addEventListener('message', (event) => serve(event.ports[0]), { once: true });
// With these, a loop could swamp the page with messages, or the machine with threads.
for (const name of ['postMessage', 'Worker']) Object.defineProperty(globalThis, name, { value: undefined });
