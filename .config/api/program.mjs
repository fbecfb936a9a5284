// The type checker's view of the package, and what counts as public in it.
import ts from 'typescript';

/** Each name that users import, and its source. */
export const ENTRY_POINTS = {
  calque: 'src/index.ts',
  'calque/browser': 'src/browser/index.ts',
  'calque/classroom': 'src/classroom/index.ts',
  'calque/vite': 'src/node/vite/index.ts',
};

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const DECLARING = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true };
export const program = ts.createProgram(Object.values(ENTRY_POINTS), { ...options, ...DECLARING, types: [] });
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

export const checker = program.getTypeChecker();
export const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

export const docOf = (item) => ts.displayPartsToString(item.getDocumentationComment(checker));
/** The code under a symbol's `@example` tag, if it has one. */
export function exampleOf(symbol) {
  const tag = symbol.getJsDocTags(checker).find(({ name }) => name === 'example');
  return tag && ts.displayPartsToString(tag.text);
}
export const isInternal = (item) => item.getJsDocTags(checker).some((tag) => tag.name === 'internal');
export const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');
export const isVisible = (node) => isOurs(node) && !(ts.getCombinedModifierFlags(node) & HIDDEN);
export const isPublic = (symbol) =>
  !/^(#|__)/.test(symbol.name) && !isInternal(symbol) && symbol.declarations?.some(isVisible);
export const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** What an entry point exports. A class exported with `type` cannot be made. */
export function exportsOf(entryPoint) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(ENTRY_POINTS[entryPoint]));
  return checker.getExportsOfModule(module).map((alias) => ({
    name: alias.name,
    symbol: resolved(alias),
    isTypeOnly: ts.isTypeOnlyImportOrExportDeclaration(alias.declarations[0]),
  }));
}
