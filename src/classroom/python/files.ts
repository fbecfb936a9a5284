/** The two files of the package `pyodide` that Python needs. */
export interface PythonFiles {
  /** The bytes of `pyodide.asm.wasm`. */
  wasm: Uint8Array;
  /** The bytes of `python_stdlib.zip`. */
  library: Uint8Array;
}

/** @internal What differs between Node and a page. */
export interface PythonHost {
  readPython(): Promise<PythonFiles>;
  /** Runs `job`, or ends it after `milliseconds` and returns nothing. This stops even a loop inside a C function. */
  withHardStop<T>(milliseconds: number, job: () => T): T | undefined;
}
