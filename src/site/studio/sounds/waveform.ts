const BARS = 400;

/** The samples of a WAV file that `sound.toWav` wrote, from −1 to 1. */
export function samplesOfWav(wav: Uint8Array): Float32Array {
  const data = new DataView(wav.buffer, wav.byteOffset + 44, wav.length - 44);
  const samples = new Float32Array(data.byteLength >> 1);
  for (let at = 0; at < samples.length; at++) samples[at] = data.getInt16(2 * at, true) / 32_768;
  return samples;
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
