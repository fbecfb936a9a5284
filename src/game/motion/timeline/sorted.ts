/** Sums of fractions are never quite exact, so two values this close count as the same. */
export const HAIR = 1e-9;

/** How many items come at or before `place`, in a list that is in the order of `at`. */
export function countUpTo(items: readonly { readonly at: number }[], place: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].at <= place) low = middle + 1;
    else high = middle;
  }
  return low;
}
