/** A sequence of events, written as a generator: `yield 0.5` waits for half a second. */
export type Script = Generator<number, void>;

/** Gives a function that moves the script on by `dt` seconds. */
export function playScript(script: Script): (dt: number) => void {
  let wait = 0;
  return (dt) => {
    wait -= dt;
    while (wait <= 0) wait += script.next().value ?? Infinity;
  };
}
