/** The link to a page: `address('exercise', 'line')` is `#exercise/line`. */
export function address(name: string, ...args: (string | number)[]): string {
  return `#${[name, ...args].map(encodeURIComponent).join('/')}`;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    // Someone typed a lone % sign, and it stands for itself.
    return part;
  }
}

/** The page's name, then its arguments. */
export function readAddress(hash: string): string[] {
  return hash
    .replace(/^#\/?|\/$/g, '')
    .split('/')
    .map(decode);
}
