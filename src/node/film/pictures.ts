// The outputs that have no sound, and need no other program.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import * as hidden from '../../basics/hidden.ts';
import { encodeAtlas } from '../../formats/atlas/write.ts';
import { blankPicture, enlarge, isTooLarge, type RawPicture } from '../../formats/enlarge.ts';
import { GifRecorder } from '../../formats/gif/encode.ts';
import { encodeApng } from '../../formats/png/animated.ts';
import { encodePng } from '../../formats/png/encode.ts';
import { STEPS_PER_SECOND } from '../../game/step-clock.ts';
import { MAX_FRAMES } from '../../sprites/frame.ts';
import { Surface } from '../../surface/surface.ts';
import { UsageError } from '../command.ts';
import { encodeStill, type OutputFormat } from '../output.ts';
import { saveFile, saveFiles } from '../save-file.ts';
import { numberedName, sheetPictureName } from './names.ts';
import { withScratch } from './scratch.ts';
import { pictureCount, type Shoot } from './shoot.ts';

const sizeOf = ({ game, plan }: Shoot) => ({ width: game.width * plan.scale, height: game.height * plan.scale });

/** The shots, enlarged. They all share one picture. */
function* enlarged(shoot: Shoot): Generator<{ picture: RawPicture; ticks: number; ticksPerSecond: number }> {
  const { scale, fps } = shoot.plan;
  const picture = blankPicture(sizeOf(shoot));
  for (const { screen, ticks } of shoot.shots()) {
    yield { picture: enlarge(screen, scale, picture), ticks, ticksPerSecond: STEPS_PER_SECOND * fps };
  }
}

function paste({ width, height, words }: RawPicture, target: Surface, x = 0, y = 0): Surface {
  const buffer = target[hidden.buffer];
  buffer.willWrite();
  for (let row = 0; row < height; row++) {
    buffer.words.set(words.subarray(row * width, (row + 1) * width), (y + row) * target.width + x);
  }
  return target;
}

export function saveStill(shoot: Shoot, format: OutputFormat): Promise<void> {
  const [{ picture }] = enlarged(shoot);
  return saveFile(shoot.plan.output, encodeStill(paste(picture, new Surface(picture.width, picture.height)), format));
}

export function saveGif(shoot: Shoot): Promise<void> {
  const recorder = new GifRecorder({ scale: shoot.plan.scale });
  for (const { screen, steps } of shoot.shots()) recorder.add(screen, steps / STEPS_PER_SECOND);
  return saveFile(shoot.plan.output, recorder.finish());
}

export function saveApng(shoot: Shoot): Promise<void> {
  return withScratch((scratch) => {
    for (const piece of encodeApng(enlarged(shoot), pictureCount(shoot.plan))) scratch.add(piece);
    return saveFile(shoot.plan.output, scratch.read());
  });
}

export function saveNumbered(shoot: Shoot): Promise<void> {
  const { output } = shoot.plan;
  const { width, height } = sizeOf(shoot);
  const surface = new Surface(width, height);
  return withScratch(async (scratch) => {
    const starts = [0];
    for (const { picture } of enlarged(shoot)) {
      scratch.add(encodePng(paste(picture, surface)));
      starts.push(scratch.size);
    }
    await saveFiles(
      starts.slice(1).map((end, index) => [numberedName(output, index), scratch.read(starts[index], end)]),
    );
    shoot.end();
    const next = numberedName(output, starts.length - 1);
    if (existsSync(next)) console.error(`calque: ${next} was there before, and is not part of this film.`);
  });
}

/** The pictures go in a grid that is about square, with no gaps. */
export function saveSheet(shoot: Shoot): Promise<void> {
  const { output } = shoot.plan;
  const { width, height } = sizeOf(shoot);
  const count = pictureCount(shoot.plan);
  const columns = Math.min(count, Math.ceil(Math.sqrt((count * height) / width)));
  const size = { width: columns * width, height: Math.ceil(count / columns) * height };
  if (isTooLarge(size) || count > MAX_FRAMES) {
    throw new UsageError(
      `${count} pictures of ${width} × ${height} do not fit in one sheet. Lower --steps, --fps or --scale.`,
    );
  }
  const sheet = new Surface(size.width, size.height);
  const frames = Array.from(enlarged(shoot), ({ picture, ticks, ticksPerSecond }, index) => {
    const [x, y] = [(index % columns) * width, Math.floor(index / columns) * height];
    paste(picture, sheet, x, y);
    return { x, y, width, height, duration: ticks / ticksPerSecond };
  });
  const image = sheetPictureName(output);
  return saveFiles([
    [image, encodePng(sheet)],
    [output, encodeAtlas({ name: basename(image), ...size }, basename(image, '.png'), frames)],
  ]);
}
