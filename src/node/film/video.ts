import { createReadStream } from 'node:fs';
import { blankPicture, enlarge, evenSize, overBlack } from '../../formats/enlarge.ts';
import type { Game } from '../../game/game.ts';
import { FILM_RATE } from '../../game/sound/sample-track.ts';
import { Sound } from '../../game/sound/sound.ts';
import { Soundtrack } from '../../game/sound/soundtrack.ts';
import { STEPS_PER_SECOND } from '../../game/step-clock.ts';
import { allOrNothing } from '../new-files.ts';
import { saveFile } from '../save-file.ts';
import { chooseEncoders, decodeWithFfmpeg, ffmpeg } from './ffmpeg.ts';
import { type Scratch, scratchPath, withScratch } from './scratch.ts';
import type { Shoot } from './shoot.ts';

/** The encoders of each format, the best first. */
const FORMATS = {
  mp4: {
    picture: ['libx264 -crf 14 -preset veryfast -tune animation -bf 0', 'libopenh264 -b:v 8M'],
    sound: ['aac -b:a 192k'],
    // A player can then start before it has the whole file.
    options: ['-movflags', '+faststart'],
  },
  webm: {
    picture: ['libvpx-vp9 -crf 16 -b:v 0 -cpu-used 5 -row-mt 1', 'libvpx -crf 6 -b:v 8M'],
    sound: ['libopus -b:a 128k', 'libvorbis -q:a 5'],
    options: [],
  },
};

/** Every player reads yuv420p. Each guesses differently what its numbers mean, unless the file says. */
const TO_YUV = 'scale=out_color_matrix=bt709:out_range=tv:flags=area+accurate_rnd+full_chroma_inp,format=yuv420p';
const COLOR_TAGS = '-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv'.split(' ');

/** A WebM or MP4 file. Make it before the game loads, because a game may start its music as it loads. */
export class VideoWriter {
  readonly #format: keyof typeof FORMATS;
  readonly #encoders: { picture: string[]; sound: string[] };
  readonly #soundtrack = new Soundtrack(decodeWithFfmpeg);
  /** The game, and its count of steps once it had loaded. */
  #loaded: { game: Game; steps: number } | undefined;

  /** Fails if ffmpeg is missing, or cannot write the format. */
  static async open(format: keyof typeof FORMATS): Promise<VideoWriter> {
    const [picture, sound] = await chooseEncoders(FORMATS[format].picture, FORMATS[format].sound);
    return new VideoWriter(format, { picture, sound });
  }

  private constructor(format: keyof typeof FORMATS, encoders: { picture: string[]; sound: string[] }) {
    this.#format = format;
    this.#encoders = encoders;
  }

  /** Collects the game's sounds until the returned function is called. */
  listen(): () => void {
    // What a step does is first seen when that step has ended.
    return Sound.onRequest((request) => this.#soundtrack.add(request, this.#loaded ? this.#timeAfter(1) : 0));
  }

  save(shoot: Shoot): Promise<void> {
    this.#loaded = { game: shoot.game, steps: shoot.game.steps };
    return withScratch((pictures) =>
      withScratch(async (sound) => {
        await this.#record(shoot, pictures, sound);
        await this.#join(pictures, sound, shoot.plan.output);
      }),
    );
  }

  #timeAfter(steps: number): number {
    return this.#loaded ? (this.#loaded.game.steps + steps - this.#loaded.steps) / STEPS_PER_SECOND : 0;
  }

  /** The pictures go to ffmpeg as they come. The sound waits on the disk, since ffmpeg has only one standard input. */
  async #record(shoot: Shoot, pictures: Scratch, sound: Scratch): Promise<void> {
    const { skip, fps, scale } = shoot.plan;
    const soundtrack = this.#soundtrack;
    const size = evenSize(shoot.game, scale);
    while (shoot.skipSome()) await soundtrack.skipTo(this.#timeAfter(0));
    async function* input(): AsyncGenerator<Uint8Array> {
      let count = 0;
      const mixSound = async (): Promise<void> =>
        sound.add(new Uint8Array((await soundtrack.mixTo(skip / STEPS_PER_SECOND + count / fps)).buffer));
      for (const { screen } of shoot.shots()) {
        yield overBlack(enlarge(screen, scale, blankPicture(size)));
        await mixSound();
        count++;
      }
      await mixSound();
    }
    const source = `-f rawvideo -pix_fmt rgba -s ${size.width}x${size.height} -framerate ${fps} -i pipe:0`.split(' ');
    await ffmpeg([...source, '-vf', TO_YUV, '-c:v', ...this.#encoders.picture, ...COLOR_TAGS, '-f', 'nut', 'pipe:1'], {
      input: input(),
      output: pictures.descriptor,
    });
  }

  #join(pictures: Scratch, sound: Scratch, output: string): Promise<void> {
    return allOrNothing(async (files) => {
      const [silent, whole] = [scratchPath(), scratchPath()];
      await files.write(silent, pictures.read());
      await files.write(whole, '');
      const args = [
        ...['-f', 'nut', '-i', `file:${silent}`, ...`-f f32le -ar ${FILM_RATE} -ac 2 -i pipe:0`.split(' ')],
        ...['-c:v', 'copy', ...COLOR_TAGS, '-c:a', ...this.#encoders.sound, ...FORMATS[this.#format].options],
        ...['-f', this.#format, '-y', `file:${whole}`],
      ];
      await ffmpeg(args, { input: sound.read() });
      await saveFile(output, createReadStream(whole));
      files.undo();
    });
  }
}
