/** Something other than a layer or a group that shows things, as a perspective shows its billboards. */
interface Holder {
  remove(thing: never): void;
}

/** Weakly, since one billboard may serve every restart of a level. */
const holders = /* @__PURE__ */ new WeakMap<object, WeakRef<Holder>[]>();

const holdersOf = (thing: object): Holder[] => (holders.get(thing) ?? []).flatMap((holder) => holder.deref() ?? []);

/** Notes a holder that `destroy` should take the thing out of. */
export function noteHolder(thing: object, holder: Holder): void {
  const all = new Set([...holdersOf(thing), holder]);
  holders.set(
    thing,
    [...all].map((each) => new WeakRef(each)),
  );
}

export const wasHeld = (thing: object): boolean => holders.has(thing);

export function leaveHolders(thing: object): void {
  for (const holder of holdersOf(thing)) holder.remove(thing as never);
}
