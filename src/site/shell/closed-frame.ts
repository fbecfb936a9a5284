import { element } from './dom.ts';

/** A worker made from a blob inherits this. No source that it allows is on a network. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:; connect-src data: blob:";

/** The frame only lends the worker its lack of an origin. The script never runs in it. */
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
addEventListener('message', ({ source, data, ports }) => {
  if (source !== parent) return;
  window.worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
  worker.postMessage(0, ports);
});
</script>`;

/**
 * A hidden frame that runs `script` in a worker with no origin, so with no storage and no network. The worker's first
 * message brings it `port`. Adding the frame to the page starts the worker, and removing it ends it.
 */
export function closedFrame(script: string, port: MessagePort): HTMLIFrameElement {
  const frame = element('iframe', { sandbox: 'allow-scripts', srcdoc: FRAME, hidden: true });
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(script, '*', [port]), { once: true });
  return frame;
}
