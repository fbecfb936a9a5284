import type { Plugin } from 'vite';

export function scriptTagFiles(): Promise<Record<string, Uint8Array>>;
export function scriptTag(): Plugin;
