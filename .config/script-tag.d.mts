import type { Plugin } from 'vite';

export function scriptTagFiles(): Promise<Record<string, Uint8Array>>;
export const fontsApart: import('esbuild').Plugin;
export function fontScript(): Promise<Uint8Array>;
export function scriptTag(): Plugin;
export function script(
  globalName: string | undefined,
  contents: string,
  options?: import('esbuild').BuildOptions,
): Promise<Uint8Array>;
