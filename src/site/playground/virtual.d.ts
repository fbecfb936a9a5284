// Made by .config/playground/plugin.ts.
declare module 'virtual:playground-worker' {
  const script: string;
  export default script;
}

declare module 'virtual:playground-api' {
  const api: import('./completion/api.ts').Api;
  export default api;
}
