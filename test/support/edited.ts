/** Source code with each `from` replaced by the text after it. A `from` that is not there is a fault of the test. */
export function edited(source: string, ...pairs: string[]): string {
  let result = source;
  for (let at = 0; at < pairs.length; at += 2) {
    if (!result.includes(pairs[at])) throw new Error(`no "${pairs[at]}" in:\n${result}`);
    result = result.replaceAll(pairs[at], pairs[at + 1]);
  }
  return result;
}
