const TURN_MS = 25;

/** @internal Gives a function to await between the steps of a long job. Now and then, it lets a page answer its user. */
export function pacer(): () => Promise<void> {
  let since = Date.now();
  return async () => {
    if (Date.now() - since < TURN_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    since = Date.now();
  };
}
