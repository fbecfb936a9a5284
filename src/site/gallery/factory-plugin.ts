const LAST_IMPORT = /^[\s\S]*^(?:import .*|\} from .*);\r?$/m;

/**
 * A Vite plug-in. A module runs once, but the gallery starts an example afresh on every visit. So importing
 * `example.ts?factory` gives a function that runs the example's body and returns its game. Lines keep their numbers.
 */
export const exampleFactory = {
  name: 'example-factory',
  enforce: 'pre' as const,
  transform(source: string, id: string): { code: string; map: null } | undefined {
    if (!/[?&]factory\b/.test(id)) return undefined;
    const imports = LAST_IMPORT.exec(source)?.[0].trimEnd() ?? '';
    const body = source.slice(imports.length).replace(/^export default /m, 'return ');
    return { code: `${imports} export default async function () {${body}}`, map: null };
  },
};
