// Compiles the SIMD kernels and inlines them in a module, so that users need no bundler setting and no await.
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packNumbers } from './pack-numbers.mjs';

const script = fileURLToPath(import.meta.url);
const source = join(script, '../../src');
const output = join(source, 'pixels/kernels.generated.ts');
/** Each is a module of its own, so that a game ships only those that it uses. */
const MODULES = { KERNELS: 'pixels/assembly', PERSPECTIVE_KERNELS: 'perspective/assembly' };

const changedAt = (path) => statSync(path).mtimeMs;
const inputs = [
  script,
  join(script, '../pack-numbers.mjs'),
  ...Object.values(MODULES).flatMap((folder) =>
    readdirSync(join(source, folder)).map((name) => join(source, folder, name)),
  ),
];

async function compile(folder) {
  const asc = await import('assemblyscript/asc');
  let binary;
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--noAssert'];
  const { error, stderr } = await asc.main(
    [`${folder}/index.ts`, '--baseDir', source, '-o', 'kernels.wasm', ...flags],
    {
      writeFile: (_name, contents) => {
        binary = contents;
      },
    },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  return binary;
}

// The kernels' small helpers must vanish into their loops, and `@inline` on a function is not valid TypeScript.
async function inlineHelpers(binary, dropsNames) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, NontrappingFPToInt } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | NontrappingFPToInt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(150);
  module.optimize();
  module.runPasses(['reorder-functions']);
  if (dropsNames) dropNames(binaryen, module);
  return module.emitBinary();
}

/** Every game would ship the kernels' names. So src/pixels/simd.ts finds each by its place in alphabetical order. */
function dropNames(binaryen, module) {
  const kernels = Array.from({ length: module.getNumExports() }, (_, index) =>
    binaryen.getExportInfo(module.getExportByIndex(index)),
  );
  for (const [index, { name, value }] of kernels.sort((a, b) => (a.name < b.name ? -1 : 1)).entries()) {
    module.removeExport(name);
    module.addFunctionExport(value, String.fromCharCode(97 + index));
  }
}

if (!existsSync(output) || inputs.some((input) => changedAt(input) > changedAt(output))) {
  let text = '// Compiled from the folders named assembly by the build.\n';
  for (const [name, folder] of Object.entries(MODULES)) {
    const literal = JSON.stringify(packNumbers(await inlineHelpers(await compile(folder), name === 'KERNELS')));
    text += `export const ${name}: [string, string] = ${literal};\n`;
  }
  writeFileSync(output, text);
}
