// What Howler really plays in a page, seen from the Web Audio nodes that it starts:
//
//   const page = await openPage('/#platformer', { prepare: listenToHowler });
//   await page.keyboard.press('Space');
//   await untilHeard(page, { loop: false });   // an effect started
//   await untilLoud(page);                     // and samples reached the speakers
//
// `page.evaluate` and `waitForFunction` count as gestures. To test a locked page, have it report through the console.

function install() {
  const records = [];
  const targets = new WeakMap();
  let analyser = null;
  let peak = 0;
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    targets.set(this, target);
    if (target instanceof AudioDestinationNode) {
      // The studio tries sounds in a context of its own.
      if (analyser?.context !== this.context) analyser = new AnalyserNode(this.context, { fftSize: 32768 });
      connect.call(this, analyser);
    }
    return connect.call(this, target, ...rest);
  };
  const { start, stop } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (when, offset, ...rest) {
    const record = { node: this, offset, playing: true };
    this.addEventListener('ended', () => Object.assign(record, { playing: false }));
    records.push(record);
    return start.call(this, when, offset, ...rest);
  };
  AudioBufferSourceNode.prototype.stop = function (...rest) {
    Object.assign(records.find(({ node }) => node === this) ?? {}, { playing: false });
    return stop.apply(this, rest);
  };
  const level = () => {
    const samples = new Float32Array(32768);
    analyser?.getFloatTimeDomainData(samples);
    return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  };
  setInterval(() => {
    peak = Math.max(peak, level());
  }, 200);
  // Howler starts a source again to set its loop or its pan. Only the last, which has a panner, is ever heard.
  const heard = () =>
    records
      .filter(({ node }) => targets.get(node) instanceof StereoPannerNode)
      .map(({ node, offset, playing }) => ({
        seconds: node.buffer.duration,
        offset,
        loop: node.loop,
        pitch: node.playbackRate.value,
        pan: targets.get(node).pan.value,
        volume: targets.get(targets.get(node)).gain.value,
        playing,
      }));
  globalThis.howlerProbe = { heard, level, peak: () => peak };
}

/** Give it to `openPage` as `prepare`. */
export const listenToHowler = (page) => page.addInitScript(install);

/** Every sound started so far, oldest first, as `{ seconds, offset, loop, pitch, pan, volume, playing }`. */
export const heard = (page) => page.evaluate(() => howlerProbe.heard());

/** Those that are still playing. */
export const playingNow = async (page) => (await heard(page)).filter((sound) => sound.playing);

/** Waits for a sound that has the given fields, numbers to within 0.01, and returns it. */
export async function untilHeard(page, fields = {}) {
  const found = await page.waitForFunction((wanted) => {
    const fits = (sound) => Object.entries(wanted).every(([key, value]) => Math.abs(sound[key] - value) < 0.01);
    return howlerProbe.heard().find(fits);
  }, fields);
  return found.jsonValue();
}

/** Waits until something more than silence has reached the speakers, now or earlier. */
export const untilLoud = (page) => page.waitForFunction(() => Math.max(howlerProbe.peak(), howlerProbe.level()) > 0.01);

/** Waits until the speakers get nothing but silence. */
export const untilSilent = (page) => page.waitForFunction(() => howlerProbe.level() < 0.0001);
