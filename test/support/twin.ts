import { Random } from 'calque';

export const samePixels = (a, b) => Buffer.from(a.copyBytes()).equals(Buffer.from(b.copyBytes()));

/**
 * The first frame at which a stage that renders every frame differs from a twin that has never rendered, if any does.
 * `make(random)` gives `{ stage, advance }`, and must not render.
 *
 * A twin that was redrawn at each frame would hold the last frame too, so a read of stale pixels would fool both alike.
 */
export function firstFrameUnlikeFreshTwin(seed, frames, make) {
  const shown = make(new Random(seed));
  for (let frame = 1; frame <= frames; frame++) {
    shown.advance();
    const twin = make(new Random(seed));
    for (let done = 0; done < frame; done++) twin.advance();
    if (!samePixels(shown.stage.render(), twin.stage.render())) return frame;
  }
  return undefined;
}
