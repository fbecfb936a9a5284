// The rules of docs/architecture.md that Biome cannot express: who may import what, one type to a name, and portable maths.
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** A folder of src imports only the folders before it. */
const FOLDERS =
  'basics checks math color pixels raster surface sprites formats stage tilemaps perspective game rewind classroom browser node site'.split(
    ' ',
  );

/** The members of Math whose results the language fixes exactly. The others differ between engines. */
const EXACT_MATH = new Set(
  'abs ceil clz32 floor fround imul max min round sign sqrt trunc E LN2 LN10 LOG2E LOG10E PI SQRT1_2 SQRT2'.split(' '),
);

const fromRoot = (path) => relative('.', path).replaceAll(sep, '/');
const folderOf = (path) => /^src\/([^/]+)\//.exec(path)?.[1];
const isLibrary = (path) => path.startsWith('src/') && folderOf(path) !== 'site';
const isPublicName = (specifier) => /^calque(\/|$)/.test(specifier);
const mayUseNode = (path) => folderOf(path) === 'node';
// An example's page is a user's page, so it may use the DOM, as the site does.
const mayUseDom = (path) => folderOf(path) === 'browser' || !isLibrary(path);

// An editor must write back all that a reader found, which is more than the public API tells.
const sharesReaders = (path, target) =>
  path.startsWith('src/site/studio/') && /^src\/(formats|tilemaps\/(tiled|ldtk))\//.test(target);

// A beginner's mistake is explained in the same words in an exercise and in the studio.
const sharesWording = (path, target) =>
  path.startsWith('src/site/studio/code/') && /^src\/classroom\/grading\/(messages|habits)\.ts$/.test(target);

// Rewind is built once, for the studio and for `npm start`, and is no part of the public API.
const sharesRewind = (path, target) => path.startsWith('src/site/studio/') && /^src\/(browser\/)?rewind\//.test(target);

function relativeImportFault(path, target) {
  if (sharesReaders(path, target) || sharesRewind(path, target) || sharesWording(path, target)) return undefined;
  if (!isLibrary(path)) return isLibrary(target) ? `use the public API ('calque'), not ${target}` : undefined;
  if (!isLibrary(target)) return `the library may not import ${target}`;
  const [from, to] = [folderOf(path), folderOf(target)];
  // Files directly in src are entry points: they gather the folders, and no folder depends on them.
  if (from === undefined) return undefined;
  if (to === undefined) return `import the module itself, not the entry point ${target}`;
  if (from === 'node' && to === 'browser') return 'src/node may not import src/browser';
  return FOLDERS.indexOf(to) > FOLDERS.indexOf(from) ? `src/${from} may not import src/${to}` : undefined;
}

function importFault(path, specifier) {
  if (specifier.startsWith('.')) return relativeImportFault(path, fromRoot(resolve(dirname(path), specifier)));
  if (isPublicName(specifier) && isLibrary(path)) return `the library imports itself by path, not as '${specifier}'`;
  if (specifier.startsWith('node:') && !mayUseNode(path)) return `only src/node may import ${specifier}`;
  if (/^(pixi\.js|howler)(\/|$)/.test(specifier) && folderOf(path) !== 'browser') {
    return `only src/browser may import ${specifier}`;
  }
  return undefined;
}

function isModuleSpecifier(node) {
  const { parent } = node;
  return (
    ts.isStringLiteralLike(node) &&
    (parent.moduleSpecifier === node ||
      ts.isImportTypeNode(parent.parent) ||
      (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword))
  );
}

function globalFault(path, node, checker) {
  const { parent } = node;
  if (parent.name === node && parent.expression?.getText() !== 'globalThis') return undefined;
  if (node.text === 'Math') {
    const member = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
    if (EXACT_MATH.has(member)) return undefined;
    return `${parent.getText()} may differ between engines: use Calque's own maths and Random`;
  }
  const homes = checker.getSymbolAtLocation(node)?.declarations?.map((each) => each.getSourceFile().fileName) ?? [];
  const isOnlyIn = (home) => homes.length > 0 && homes.every((each) => each.includes(home));
  if (isOnlyIn('/lib.dom.') && !mayUseDom(path)) return `only src/browser may use the DOM (${node.text})`;
  if (['process', 'Buffer'].includes(node.text) && isOnlyIn('/@types/node/') && !mayUseNode(path)) {
    return `only src/node may use ${node.text}`;
  }
  return undefined;
}

/** The file of the library that declares each type or class. */
const typeHomes = new Map();

function typeNameFault(path, name) {
  if (!typeHomes.has(name)) typeHomes.set(name, path);
  return typeHomes.get(name) === path ? undefined : `${name} already names a type in ${typeHomes.get(name)}`;
}

function faultAt(path, node, checker) {
  if (ts.isSourceFile(node)) {
    const folder = folderOf(path);
    return folder && !FOLDERS.includes(folder) ? `src/${folder} has no place in the folder order` : undefined;
  }
  const isType = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  if (isType && node.name && isLibrary(path)) return typeNameFault(path, node.name.text);
  if (isModuleSpecifier(node)) return importFault(path, node.text);
  if (ts.isIdentifier(node)) return globalFault(path, node, checker);
  if ([ts.SyntaxKind.AsteriskAsteriskToken, ts.SyntaxKind.AsteriskAsteriskEqualsToken].includes(node.kind)) {
    return "** may differ between engines: multiply, shift, or use Calque's pow";
  }
  return undefined;
}

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

for (const file of fileNames.map((name) => program.getSourceFile(name))) {
  const path = fromRoot(file.fileName);
  if (!/^(src|examples|assets)\//.test(path)) continue;
  const visit = (node) => {
    const fault = faultAt(path, node, checker);
    if (fault) {
      console.error(`${path}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${fault}`);
      process.exitCode = 1;
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
}
