// Reads films with ffprobe and ffmpeg, which know nothing of Calque.
import { execFileSync, spawnSync } from 'node:child_process';

/** In CI, a missing ffmpeg fails the tests. Elsewhere it skips them. */
export const lacksFfmpeg = !process.env.CI && spawnSync('ffprobe', ['-version']).status !== 0;

const run = (program, path, args) =>
  execFileSync(program, ['-v', 'error', '-i', `file:${path}`, ...args.split(' ')], { maxBuffer: 1 << 30 });

/** A film's `video` and `audio` streams, and its length in `seconds`. */
export function probe(path) {
  const { streams, format } = JSON.parse(run('ffprobe', path, '-count_frames -show_streams -show_format -of json'));
  const [video, audio] = ['video', 'audio'].map((type) => streams.find((stream) => stream.codec_type === type));
  return { video, audio, seconds: Number(format.duration) };
}

/** Each picture, with its `time` in seconds, its RGBA `bytes`, and `at(x, y)` for the red, green and blue of a pixel. */
export function picturesOf(path) {
  const { frames, streams } = JSON.parse(run('ffprobe', path, '-select_streams v -show_frames -show_streams -of json'));
  const [{ width, height }] = streams;
  const exactly = '-vsync passthrough -sws_flags neighbor+accurate_rnd+full_chroma_int';
  const all = run('ffmpeg', path, `${exactly} -pix_fmt rgba -f rawvideo -`);
  return frames.map((frame, index) => {
    const bytes = all.subarray(index * width * height * 4, (index + 1) * width * height * 4);
    const at = (x, y) => [...bytes.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
    return { time: Number(frame.best_effort_timestamp_time), bytes, at };
  });
}

/** The sound: the time of its `onset` after `from` seconds, and its `peak` in one channel between two times. */
export function soundOf(path) {
  const { frames } = JSON.parse(run('ffprobe', path, '-select_streams a -show_frames -of json'));
  const start = Number(frames[0].best_effort_timestamp_time);
  const samples = new Float32Array(new Uint8Array(run('ffmpeg', path, '-ar 48000 -ac 2 -f f32le -')).buffer);
  const indexOf = (time) => 2 * Math.max(0, Math.round((time - start) * 48_000));
  return {
    onset: (from = 0) =>
      start + samples.findIndex((value, at) => at >= indexOf(from) && Math.abs(value) > 0.05) / 96_000,
    peak: (from, to, channel = 0) =>
      samples
        .subarray(indexOf(from), indexOf(to))
        .reduce((peak, value, at) => (at % 2 === channel ? Math.max(peak, Math.abs(value)) : peak), 0),
  };
}
