import type { PythonFiles } from './files.ts';

/**
 * Starts Python, which takes a second or two. In Node, `gradeAnswer` does this by itself, and needs no `files`. In a
 * page, call it first, with the files. If the optional package `pyodide` is missing, the error says how to add it.
 *
 * @example
 * await loadPython();
 */
export async function loadPython(files?: PythonFiles): Promise<void> {
  const { interpreter } = await import('./interpreter.ts');
  await interpreter(files);
}
