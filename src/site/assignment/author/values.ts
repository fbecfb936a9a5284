const WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'null', '(': '[', ')': ']' };
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|-?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|\w+|\S/gi;

function asJson(token: string): string {
  if (/^["']./.test(token))
    return JSON.stringify(token.slice(1, -1).replace(/\\(.)/g, (_, char) => ESCAPES[char] ?? char));
  if (/^-?\.?\d/.test(token)) return `${token[0] === '-' ? '-' : ''}${Number(token.replace(/^-/, ''))}`;
  return Object.hasOwn(WORDS, token) ? WORDS[token] : token;
}

/**
 * Reads values with commas between them, as Python or JavaScript writes them: numbers, texts, booleans, None, lists and
 * tuples. It runs nothing, and gives undefined for anything else.
 */
export function readValues(line: string): unknown[] | undefined {
  const tokens = [...`[${line}]`.matchAll(TOKEN)].map(([token]) => asJson(token));
  if (tokens.includes('{')) return undefined;
  try {
    return JSON.parse(tokens.filter((token, at) => token !== ',' || tokens[at + 1] !== ']').join(' '));
  } catch {
    return undefined;
  }
}
