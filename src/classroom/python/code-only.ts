const TEXT_OR_COMMENT = /#.*|("""|''')[\s\S]*?(?:\1|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;

/** @internal Python source with spaces in place of its comments and strings, so that the rest keeps its position. */
export const codeOnly = (source: string): string =>
  source.replace(TEXT_OR_COMMENT, (text) => text.replace(/[^\n]/g, ' '));
