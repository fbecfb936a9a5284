import { encodePng } from 'calque';
import { VideoRecorder } from 'calque/browser';
import { createLandscape, type Landscape } from '../../../examples/landscape/landscape.ts';
import { download } from '../shell/download.ts';
import type { Size } from './buffer-size.ts';
import type { Player } from './player.ts';
import { copySettings, unitOf } from './settings.ts';

const FILM_SIZE = { width: 1280, height: 720 };
const FILM_SECONDS = 10;
const STEPS_PER_PICTURE = 2;
/** Ten minutes. After that, nobody minds which cloud is where. */
const MOST_STEPS_REPEATED = 36_000;

/** The landscape on show, painted again at another size. */
function repainted({ landscape, seed }: Player, size: Size): Landscape {
  const copy = createLandscape({ ...size, seed });
  // The clouds and the birds go by the time.
  copy.game.step(Math.min(landscape.game.steps, MOST_STEPS_REPEATED));
  copySettings(landscape, copy);
  copy.speed *= unitOf(copy) / unitOf(landscape);
  return copy;
}

/** A seed can be any text, but a file's name cannot. */
const fileStem = ({ seed }: Player): string => `landscape-${seed.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 40)}`;

/** Lets the page draw itself and answer clicks. */
const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Saves a PNG with one pixel for each pixel of the screen, and gives its name. */
export function saveWallpaper(player: Player): string {
  const [width, height] = [screen.width, screen.height].map((side) => Math.round(side * devicePixelRatio));
  const name = `${fileStem(player)}-${width}x${height}.png`;
  download(name, encodePng(repainted(player, { width, height }).game.stage.render()), 'image/png');
  return name;
}

/** Saves the next seconds as a video, and gives its name. If `signal` aborts, it stops and throws. */
export async function saveFilm(
  player: Player,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<string> {
  const name = `${fileStem(player)}.webm`;
  const { game } = repainted(player, FILM_SIZE);
  const recorder = await VideoRecorder.start(game);
  try {
    while (recorder.duration < FILM_SECONDS) {
      onProgress(recorder.duration / FILM_SECONDS);
      game.step(STEPS_PER_PICTURE);
      await recorder.capture();
      // A hidden tab has nothing to draw, and its timers are slow.
      if (!document.hidden) await breathe();
      signal.throwIfAborted();
    }
    download(name, await recorder.finish(), 'video/webm');
    return name;
  } finally {
    recorder.cancel();
  }
}
