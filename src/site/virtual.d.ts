// Made by the plug-ins of .config/site.
declare module 'virtual:game-worker' {
  const script: string;
  export default script;
}

declare module 'virtual:language-worker' {
  const address: string;
  export default address;
}

declare module 'virtual:api-reference' {
  const reference: import('./manual/content.ts').ApiExport[];
  export default reference;
}

declare module 'virtual:manual' {
  export const groups: import('./manual/content.ts').Group[];
  /** The address of each picture, by the index in its `data-picture`. */
  export const pictures: string[];
}

declare module 'virtual:marker-worker' {
  const script: string;
  export default script;
}

declare module 'virtual:python-files' {
  export const wasm: { url: string; size: number };
  export const library: { url: string; size: number };
}

declare module 'virtual:studio-projects' {
  /** By names such as `example/town`. A `.ts` file is given as text, and any other in base64. */
  const projects: Record<string, () => Promise<{ default: Record<string, string> }>>;
  export default projects;
}

declare module 'virtual:calque-tarball' {
  /** The address of Calque's package, if the site has it. */
  const address: string | undefined;
  export default address;
}

declare module 'virtual:font-script' {
  /** Fetches the script that `loadFont` needs in the studio's worker and in a published page. */
  export default function fetchFontScript(): Promise<string>;
}

declare module 'virtual:published-script' {
  export default function fetchScript(): Promise<string>;
}
