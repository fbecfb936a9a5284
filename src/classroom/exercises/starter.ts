import type { Bilingual } from '../grading/wording.ts';

/** @internal A function to complete: a comment in the student's language, then the same first lines for all. */
export function starter(call: string, comment: Bilingual, ...lines: string[]): Bilingual {
  const code = (text: string) =>
    `export function ${call} {\n${[`// ${text}`, ...lines].map((line) => `  ${line}\n`).join('')}}\n`;
  return { en: code(comment.en), fr: code(comment.fr) };
}

/** @internal The same in Python. With no lines, the body is `pass`. */
export function pythonStarter(call: string, comment: Bilingual, ...lines: string[]): Bilingual {
  const body = lines.length > 0 ? lines : ['pass'];
  const code = (text: string) =>
    `def ${call}:\n${[`# ${text}`, ...body].map((line) => `${line && '    '}${line}\n`).join('')}`;
  return { en: code(comment.en), fr: code(comment.fr) };
}

/** @internal A starter in Python, under the import that its answer will need. */
export function importing(line: string, { en, fr }: Bilingual): Bilingual {
  return { en: `${line}\n\n\n${en}`, fr: `${line}\n\n\n${fr}` };
}
