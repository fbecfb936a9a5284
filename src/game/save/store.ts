/** Somewhere to keep text by name. Either method may throw, as a browser's storage does. */
export interface Store {
  get(name: string): string | undefined;
  set(name: string, text: string): unknown;
}

/** Where saves live when there is no page. */
export const memory = /* @__PURE__ */ new Map<string, string>();
