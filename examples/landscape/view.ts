/** The picture's measurements. Everything is drawn in units, so the same scene suits a phone and a wall. */
export interface View {
  width: number;
  height: number;
  /** Pixels a unit. The scene is 720 units tall; a narrow screen gets more sky above it. */
  unit: number;
  /** The row where the far shore meets its reflection. */
  waterline: number;
  /** The row that the hiker walks on. */
  path: number;
}

/** Reflections are this much shorter than what they mirror, so that the summits fit in the lake. */
export const FORESHORTENING = 0.56;

export function createView(width: number, height: number): View {
  const unit = Math.min(height / 720, width / 420);
  return { width, height, unit, waterline: Math.round(height - 268 * unit), path: Math.round(height - 62 * unit) };
}

/** The width, in pixels, of a picture that repeats: at least `units`, and never seen twice on one screen. */
export function repeatWidth(view: View, units: number): number {
  return Math.ceil(Math.max(units * view.unit, view.width));
}
