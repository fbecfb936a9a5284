// The declaration files that the studio's code editor reads, by path: Calque's, and those of the standard library.
import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS, program } from './program.mjs';

export const typings = {};

const sources = new Set([ENTRY_POINTS.calque]);
for (const source of sources) {
  const keep = (_, text) => {
    typings[source.replace(/^src(.*)\.ts$/, '/calque$1.d.ts')] = text;
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) sources.add(posix.join(source, '..', fileName.replace(/\.js$/, '.ts')));
    }
  };
  program.emit(program.getSourceFile(source), keep, undefined, true);
}

const libraries = new Set(['es2023']);
for (const name of libraries) {
  const text = readFileSync(join(dirname(ts.getDefaultLibFilePath({})), `lib.${name}.d.ts`), 'utf8');
  typings[`/lib/lib.${name}.d.ts`] = text;
  for (const { fileName } of ts.preProcessFile(text).libReferenceDirectives) libraries.add(fileName);
}
