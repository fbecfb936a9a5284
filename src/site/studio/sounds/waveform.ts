const BARS = 400;

/** The samples of a WAV file that `sound.toWav` wrote. */
export function bufferOfWav(wav: Uint8Array): AudioBuffer {
  const data = new DataView(wav.buffer, wav.byteOffset + 44, wav.length - 44);
  const buffer = new AudioBuffer({ length: Math.max(1, data.byteLength >> 1), sampleRate: 44_100 });
  const samples = buffer.getChannelData(0);
  for (let at = 0; 2 * at < data.byteLength; at++) samples[at] = data.getInt16(2 * at, true) / 32_768;
  return buffer;
}

export const WAVEFORM_BOX = `0 -1 ${BARS} 2`;

/** SVG path data for the outline of a sound: the highest samples from left to right, then the lowest ones back. */
export function waveformPath(samples: Float32Array): string {
  const [tops, bottoms]: string[][] = [[], []];
  for (let bar = 0; bar <= BARS; bar++) {
    let [highest, lowest] = [0, 0];
    const end = Math.ceil(((bar + 1) * samples.length) / (BARS + 1));
    for (let at = Math.floor((bar * samples.length) / (BARS + 1)); at < end; at++) {
      highest = Math.max(highest, samples[at]);
      lowest = Math.min(lowest, samples[at]);
    }
    tops.push(`${bar} ${(-highest).toFixed(3)}`);
    bottoms.unshift(`${bar} ${(-lowest).toFixed(3)}`);
  }
  return `M${[...tops, ...bottoms].join('L')}z`;
}
