import type { Rolldown } from 'vite';

/**
 * The code of a promise of `value`. In a build, the value is a JSON file of its own and not a part of a script. So a
 * page that a school's filter sends in its place is an error.
 */
export function largeData(context: Rolldown.PluginContext, name: string, value: unknown): string {
  const source = JSON.stringify(value);
  if (context.environment.mode === 'dev') return `Promise.resolve(JSON.parse(${JSON.stringify(source)}))`;
  const file = context.emitFile({ type: 'asset', name: `${name}.json`, source });
  return `fetch(import.meta.ROLLUP_FILE_URL_${file}).then((response) => response.json())`;
}
