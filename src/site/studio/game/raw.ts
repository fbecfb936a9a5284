/** At the end of an import, as in Vite, this asks for any file's text. It stays in the path of the module. */
export const RAW = '?raw';

export const fileOf = (module: string): string => (module.endsWith(RAW) ? module.slice(0, -RAW.length) : module);
