/** The most frames in all the clips of a file together. A few bytes can describe a long clip. */
const MAX_CLIP_FRAMES = 1 << 22;

export function checkClipFrames(total: number): void {
  if (total > MAX_CLIP_FRAMES)
    throw new Error(`its clips hold more than the limit of ${MAX_CLIP_FRAMES} frames in all.`);
}

/** Aseprite lets tags, and slices, share a name. So that none is lost, the second "walk" becomes "walk (2)". */
export class NameList {
  readonly #uses = new Map<string, number>();

  unique(name: string): string {
    let unique = name;
    while (this.#uses.has(unique)) {
      const uses = (this.#uses.get(name) ?? 1) + 1;
      this.#uses.set(name, uses);
      unique = `${name} (${uses})`;
    }
    this.#uses.set(unique, 1);
    return unique;
  }
}
