// A hand that draws in one of the studio's editors.
import { cos, sin } from '../../src/index.ts';

/** A common mouse reports 125 times a second. */
const REPORT_MS = 8;

/** Runs in the page, and counts the pictures that the canvas really gets. */
export function countUploads(canvas) {
  const context = canvas.getContext('2d');
  const { putImageData } = context;
  globalThis.uploads = 0;
  context.putImageData = (...args) => {
    globalThis.uploads++;
    putImageData.apply(context, args);
  };
}

/** Scribbles for `totalMs`, and lifts the button after each `strokeMs`. Like a hand, it does not wait for the page. */
export async function scribble(page, box, totalMs, strokeMs) {
  const clock = () => page.evaluate(() => ({ time: performance.now(), uploads: globalThis.uploads }));
  const devtools = await page.context().newCDPSession(page);
  const sent = [];
  const send = (type, ms) => {
    const x = box.x + box.width / 2 + 120 * cos(ms / 130);
    const y = box.y + box.height / 2 + 120 * sin(ms / 171);
    const buttons = type === 'mouseReleased' ? 0 : 1;
    sent.push(devtools.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', buttons, clickCount: 1 }));
  };
  const before = await clock();
  const start = performance.now();
  const now = () => performance.now() - start;
  while (now() < totalMs) {
    const end = Math.min(now() + strokeMs, totalMs);
    send('mousePressed', now());
    while (now() < end) {
      await new Promise((done) => setTimeout(done, REPORT_MS));
      send('mouseMoved', now());
    }
    if (end < totalMs) send('mouseReleased', now());
  }
  const after = await clock();
  send('mouseReleased', now());
  await Promise.all(sent);
  return ((after.uploads - before.uploads) * 1000) / (after.time - before.time);
}
