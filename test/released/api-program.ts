// Turns an API report into a program that uses all of it. The type checker then says whether today's package accepts it.

/** Calque makes these and programs only receive them, so they may gain members. Programs write the other interfaces. */
const MADE_BY_CALQUE =
  /^(Body|Camera|Follower|Frame|Haze|Layer\w*(?<!Options)|\w+Layer|InputScript|ParticleStream|Picture|Pointer|Runner|StagedTilemap|Task|Tile|Tileset|Tween|Voice|SoundData)$/;

/** Splits at the commas that are in no bracket. */
function splitList(text) {
  const parts = [''];
  let depth = 0;
  for (const token of text.match(/=>|./g) ?? []) {
    depth += '([{<'.includes(token) ? 1 : ')]}>'.includes(token) ? -1 : 0;
    if (token === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** `<T>(a: A, b?: B): R` as its three parts. */
function parseSignature(text) {
  const open = text.startsWith('<') ? text.indexOf('>(') + 1 : 0;
  let close = open;
  for (let depth = 0; close === open || depth > 0; close++)
    depth += text[close] === '(' ? 1 : text[close] === ')' ? -1 : 0;
  const parameters = splitList(text.slice(open + 1, close - 1)).map((each) =>
    each.replace(/^(\w+)(: .*) = [^>]*$/, '$1?$2'),
  );
  return { generics: text.slice(0, open), parameters, result: text.slice(close + 2) || 'unknown' };
}

const namesOf = (generics) =>
  generics && `<${splitList(generics.slice(1, -1)).map((each) => /(?:const )?(\w+)/.exec(each)[1])}>`;

/** One call with every argument, and one with only those that were required. */
function calls(callee, signature) {
  const { generics, parameters, result } = parseSignature(signature);
  const list = (some) => some.map((each) => /^\w+/.exec(each)[0]).join(', ');
  const required = parameters.filter((each) => !/^\w+\?/.test(each));
  const [whole, short] = [parameters, required].map((some) => `${callee}${namesOf(generics)}(${list(some)})`);
  return `void (${generics}(${parameters.join(', ')}): ${result} => (${short}, ${whole}));`;
}

function useMember(owner, line) {
  const self = line.startsWith('static ') ? `${owner}` : 'it';
  const [, modifier, name, optional, rest] = /^(?:static )?(new |set |readonly )?(\w+)(\??)(.*)$/.exec(line);
  if (modifier === 'new ') return calls(`new ${name}`, rest);
  if (modifier === 'set ') return `void (${rest} => { ${self}.${name} = ${/\w+/.exec(rest)[0]}; });`;
  if (!rest.startsWith(':')) return calls(`${self}.${name}${optional && '!'}`, rest);
  const type = `(${rest.slice(2)})${optional && ' | undefined'}`;
  // An option may come to accept more, and so give back more.
  const read = owner.endsWith('Options') ? '' : `{ const read: ${type} = ${self}.${name}; }`;
  return modifier ? read : `${read} void ((value: ${type}) => { ${self}.${name} = value; });`;
}

function useObject(head, members) {
  const [, kind, name, generics = '', base] = /^(\w+) (\w+)(<.*?>)?(?: extends (.*?))?(?: \{.*)?$/.exec(head);
  const type = name + namesOf(generics);
  const lines = members.map((member) => useMember(name, member.replace(/\bthis\b/, type)));
  for (const each of splitList(base ?? '')) lines.push(`void ((): ${each} => it);`);
  if (kind === 'interface' && !MADE_BY_CALQUE.test(name)) {
    const written = [...splitList(base ?? ''), `{ ${members.join('; ')} }`].join(' & ');
    lines.push(`void ((written: ${written}): ${type} => written);`);
  }
  return `void (${generics}(it: ${type}) => { // ${name}\n${lines.join('\n')}\n});`;
}

function useDeclaration(text) {
  const [head, ...rest] = text.split('\n').map((line) => line.trim());
  if (/^(class|interface) /.test(head)) return useObject(head, rest.slice(0, -1));
  const [, kind, name, tail] = /^(\w+) (\w+)(.*)$/s.exec(text.replace(/\s+/g, ' '));
  if (kind === 'function') return calls(name, tail);
  if (kind === 'const') return `void (()${tail} => ${name});`;
  const [, generics = '', written] = /^(<.*?>)? = (.*)$/.exec(tail);
  return `void (${generics}(written: ${written}): ${name}${namesOf(generics)} => written);`;
}

/** A module that imports every name of the report, calls each function, and reads and writes each member. */
export function programFor(report) {
  const sections = [...report.replaceAll('\r\n', '\n').matchAll(/^## (.*)\n\n```ts\n([^`]*(?:`[^`]+)*?)\n```/gm)];
  const parts = sections.flatMap(([, from, code]) => {
    const declarations = code.split('\n\n');
    const names = declarations.map((each) =>
      each.replace(/^(\w+) (\w+).*/s, (_, kind, name) => (/^(type|interface)$/.test(kind) ? `type ${name}` : name)),
    );
    return [`import { ${names.join(', ')} } from '${from}';`, ...declarations.map(useDeclaration)];
  });
  return ["import type { Plugin } from 'vite';", ...parts].join('\n');
}
