const ABSOLUTE = /^([a-z][\w+.-]*:|\/)/i;

/** Where a path that the file at `from` names lies, as seen from the folder that `from` is relative to. */
export function joinPath(from: string, written: string): string {
  const path = written.replaceAll('\\', '/');
  if (ABSOLUTE.test(path)) return path;
  const steps = from.split('/').slice(0, -1);
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}
