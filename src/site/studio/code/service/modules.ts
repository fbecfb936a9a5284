import ts from 'typescript';
import type { Language } from '../../../shell/language.ts';
import { isCode, relativePath } from '../../project/paths.ts';
import { frenchMessages } from './messages.ts';
import type { Importable, Knowledge, ProjectUpdate } from './protocol.ts';

const FOLDER = '/project/';
const CALQUE = '/calque/index.d.ts';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: { calque: [CALQUE] },
  types: [],
  // A beginner writes no types.
  strict: false,
  // Without it, `this` has no type in the methods of an object.
  noImplicitThis: true,
  allowJs: true,
  checkJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

export const fileNameOf = (path: string): string => FOLDER + path;

/** The path in the project, if the file is not one of Calque's or of the standard library. */
export const pathOf = (fileName: string): string | undefined =>
  fileName.startsWith(FOLDER) ? fileName.slice(FOLDER.length) : undefined;

/** A project's modules, as TypeScript's language service sees them. */
export class Modules {
  readonly service: ts.LanguageService;
  readonly language: Language;
  /** Every file of the project, modules or not. */
  paths: string[] = [];
  readonly #files = new Map<string, { text: string; version: number }>();
  #version = 0;

  constructor({ typings, french }: Knowledge, language: Language) {
    this.language = language;
    const read = (name: string): string | undefined => this.#files.get(name)?.text ?? typings[name];
    // The messages are shared by every service, and a service sets them only if there are none yet.
    (ts as unknown as { setLocalizedDiagnosticMessages(messages?: object): void }).setLocalizedDiagnosticMessages(
      language === 'fr' ? frenchMessages(french) : undefined,
    );
    this.service = ts.createLanguageService({
      getCompilationSettings: () => OPTIONS,
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => ['/lib/globals.d.ts', CALQUE, ...this.#files.keys()],
      getScriptVersion: (name) => String(this.#files.get(name)?.version),
      getScriptSnapshot(name) {
        const text = read(name);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '/lib/lib.es2023.d.ts',
      useCaseSensitiveFileNames: () => true,
      readFile: read,
      fileExists: (name) => read(name) !== undefined,
    });
  }

  get program(): ts.Program {
    return this.service.getProgram() as ts.Program;
  }

  get sources(): ts.SourceFile[] {
    return this.program.getSourceFiles().filter(({ fileName }) => this.#files.has(fileName));
  }

  source(path: string): ts.SourceFile {
    return this.program.getSourceFile(fileNameOf(path)) as ts.SourceFile;
  }

  update({ paths, changed }: ProjectUpdate): void {
    this.paths = paths;
    const names = new Set(paths.filter(isCode).map(fileNameOf));
    for (const name of this.#files.keys()) if (!names.has(name) && this.#files.delete(name)) this.#version++;
    for (const [path, text] of changed) this.#files.set(fileNameOf(path), { text, version: ++this.#version });
  }

  /** What the module at `path` could import by name, from the project and from Calque. */
  importables(path: string): { importable: Importable; symbol: ts.Symbol }[] {
    const checker = this.program.getTypeChecker();
    const others = this.sources.filter(({ fileName }) => fileName !== fileNameOf(path));
    return [...others, this.program.getSourceFile(CALQUE) as ts.SourceFile].flatMap((source) => {
      const other = pathOf(source.fileName);
      const module = other === undefined ? 'calque' : relativePath(path, other);
      const moduleSymbol = checker.getSymbolAtLocation(source);
      const exported = moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : [];
      return exported
        .filter(({ name }) => name !== 'default')
        .map((alias) => {
          const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
          const isTypeOnly = alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
          const isType = isTypeOnly || !(symbol.flags & ts.SymbolFlags.Value);
          return { importable: { name: alias.name, module, isType }, symbol };
        });
    });
  }
}

/** The innermost node that holds the characters from `from` to `to`. */
export function nodeAt(node: ts.Node, from: number, to = from): ts.Node {
  const child = node.forEachChild((each) => (each.getStart() <= from && to <= each.end ? each : undefined));
  return child ? nodeAt(child, from, to) : node;
}

export function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void descendants(child, found));
  return found;
}
