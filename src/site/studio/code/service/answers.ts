import ts from 'typescript';
import { fileNameOf, type Modules, nodeAt, pathOf } from './modules.ts';
import { problemsOf } from './problems.ts';
import type { Definition, Documentation, Questions } from './protocol.ts';
import { suggestionsAt } from './suggestions.ts';

const written = ts.displayPartsToString;

interface Described {
  displayParts?: ts.SymbolDisplayPart[];
  documentation?: ts.SymbolDisplayPart[];
  tags?: ts.JSDocTagInfo[];
}

function documentationOf({ displayParts, documentation, tags }: Described): Documentation {
  const example = tags?.find(({ name }) => name === 'example');
  return {
    // A beginner has no use for "(alias)" or "(method)".
    signature: written(displayParts).replace(/^\([a-z ]+\) |\n(?:import|export|interface) [\w$]+(?=\n|$)/g, ''),
    doc: written(documentation),
    example: example && written(example.text),
  };
}

/** What the editor may ask about a project's modules. */
export function answersFor(modules: Modules): Questions {
  const { service } = modules;

  function definition(path: string, at: number): Definition | undefined {
    for (const { fileName, textSpan } of service.getDefinitionAtPosition(fileNameOf(path), at) ?? []) {
      const home = pathOf(fileName);
      const source = home === undefined ? undefined : modules.source(home);
      if (home && source) return { path: home, line: source.getLineAndCharacterOfPosition(textSpan.start).line + 1 };
    }
    return undefined;
  }

  return {
    definition,
    problems: (path) => problemsOf(modules, path),
    suggestions: (path, at) => suggestionsAt(modules, path, at),

    details(path, at, { name, missingImport }) {
      let found: Described | undefined;
      if (missingImport) {
        const home = modules
          .importables(path)
          .find(({ importable }) => importable.name === name && importable.module === missingImport.module);
        const declared = ts.getNameOfDeclaration(home?.symbol.declarations?.[0]);
        found = declared && service.getQuickInfoAtPosition(declared.getSourceFile().fileName, declared.getStart());
      } else found = service.getCompletionEntryDetails(fileNameOf(path), at, name, {}, undefined, {}, undefined);
      const documentation = found && documentationOf(found);
      return documentation?.signature === name ? undefined : documentation;
    },

    hover(path, at) {
      const found = service.getQuickInfoAtPosition(fileNameOf(path), at);
      if (!found || written(found.displayParts) === 'any') return undefined;
      const { start, length } = found.textSpan;
      return { ...documentationOf(found), from: start, to: start + length, definition: definition(path, at) };
    },

    signature(path, at) {
      // In the body of a function or of an object, the call round it is no longer what is being written.
      const call = ts.findAncestor(
        nodeAt(modules.source(path), at - 1, at),
        (node) => ts.isCallOrNewExpression(node) || ts.isBlock(node) || ts.isObjectLiteralExpression(node),
      );
      if (call && !ts.isCallOrNewExpression(call)) return undefined;
      const help = service.getSignatureHelpItems(fileNameOf(path), at, undefined);
      if (!help) return undefined;
      const { prefixDisplayParts, suffixDisplayParts, parameters, documentation, isVariadic } =
        help.items[help.selectedItemIndex];
      const activeIndex = isVariadic ? Math.min(help.argumentIndex, parameters.length - 1) : help.argumentIndex;
      let signature = written(prefixDisplayParts);
      let active: Documentation['active'];
      for (const [index, parameter] of parameters.entries()) {
        if (index > 0) signature += ', ';
        const from = signature.length;
        signature += written(parameter.displayParts).replace(/\s+/g, ' ');
        if (index === activeIndex) active = [from, signature.length];
      }
      const [summary] = written(documentation).split(/(?<=\.)\s/);
      return { signature: signature + written(suffixDisplayParts).replace(/\s+/g, ' '), active, doc: summary };
    },
  };
}
