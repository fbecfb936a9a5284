// The only file that uses mediabunny. It is loaded when a recording starts, and imports nothing else of Calque's.
import {
  AudioSample,
  AudioSampleSource,
  BufferTarget,
  getFirstEncodableAudioCodec,
  getFirstEncodableVideoCodec,
  Output,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';

/** A WebM file in the making. Times are in seconds. Wait for each call before making the next. */
export interface WebmWriter {
  addPicture(rgba: Uint8Array, time: number, duration: number): Promise<void>;
  /** The samples are left and right by turns. */
  addSound(samples: Float32Array, time: number): Promise<void>;
  finish(): Promise<Blob>;
  cancel(): Promise<void>;
}

/** Bits a second for each pixel. This is generous, because sharp edges need it. */
const BITS_PER_PIXEL = 8;
const LEAST_BITRATE = 1_000_000;
const SOUND_BITRATE = 128_000;

/** Starts a file. In a browser that can encode pictures but not sound, it has no sound. */
export async function openWebm(width: number, height: number, sampleRate: number): Promise<WebmWriter> {
  const bitrate = Math.max(LEAST_BITRATE, width * height * BITS_PER_PIXEL);
  const stereo = { numberOfChannels: 2, sampleRate };
  const pictureCodec = await getFirstEncodableVideoCodec(['vp9', 'vp8'], { width, height, bitrate });
  const soundCodec = await getFirstEncodableAudioCodec(['opus'], { ...stereo, bitrate: SOUND_BITRATE });
  if (!pictureCodec) throw new Error(`This browser cannot make a WebM video of ${width} × ${height} pixels.`);
  const output = new Output({ format: new WebMOutputFormat(), target: new BufferTarget() });
  const pictures = new VideoSampleSource({ codec: pictureCodec, bitrate });
  const sound = soundCodec && new AudioSampleSource({ codec: soundCodec, bitrate: SOUND_BITRATE });
  output.addVideoTrack(pictures);
  if (sound) output.addAudioTrack(sound);
  await output.start();
  return {
    addPicture(rgba, timestamp, duration) {
      const sample = new VideoSample(rgba, {
        format: 'RGBX',
        codedWidth: width,
        codedHeight: height,
        timestamp,
        duration,
      });
      return pictures.add(sample).finally(() => sample.close());
    },
    async addSound(data, timestamp) {
      const sample = new AudioSample({ data, format: 'f32', ...stereo, timestamp });
      await sound?.add(sample);
      sample.close();
    },
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer as ArrayBuffer], { type: 'video/webm' });
    },
    cancel: () => output.cancel(),
  };
}
