import type { PythonHost } from '../../classroom/python/files.ts';

export const readPython: PythonHost['readPython'] = () =>
  Promise.reject(
    new Error(
      'Answers in Python need the optional package pyodide. In a page, first call loadPython({ wasm, library }) with the bytes of its files pyodide.asm.wasm and python_stdlib.zip.',
    ),
  );

/** A browser cannot interrupt a call. The page ends the whole worker instead, after `BACKSTOP_MS`. */
export const withHardStop: PythonHost['withHardStop'] = (_, job) => job();
