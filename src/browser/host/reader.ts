import { download } from '../../formats/download.ts';
import type { Reader } from '../../formats/host.ts';

export const reader: Reader = {
  // A worker has no document.
  locate: (path) => new URL(path, globalThis.document?.baseURI ?? location.href),
  read: download,
};
