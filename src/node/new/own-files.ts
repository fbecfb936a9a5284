import { readdir, readFile, stat } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { type Manifest, packagePath } from '../package.ts';

/** The content of each file at or under a path of the running Calque, by its path. Hidden files are left out. */
export async function ownFiles(path: string): Promise<[path: string, content: Buffer][]> {
  const place = packagePath(path);
  if ((await stat(place)).isFile()) return [[path, await readFile(place)]];
  const names = (await readdir(place)).filter((name) => !name.startsWith('.') && name !== 'node_modules');
  const files = [];
  // One at a time: some systems allow few open files.
  for (const name of names.sort()) files.push(...(await ownFiles(`${path}/${name}`)));
  return files;
}

/** The running Calque as a tarball that npm can install, wherever it came from. */
export async function packSelf(manifest: Manifest): Promise<Uint8Array> {
  // Its scripts only serve a clone, and npm would warn about them.
  const packed = `${JSON.stringify({ ...manifest, scripts: undefined }, null, 2)}\n`;
  const files: [string, Buffer][] = [['package.json', Buffer.from(packed)]];
  for (const path of ['README.md', 'LICENSE', ...manifest.files]) {
    if (!path.startsWith('!')) files.push(...(await ownFiles(path)));
  }
  const entries = files
    .filter(([path]) => !manifest.files.some((rule) => `!${path}/`.startsWith(`${rule}/`)))
    .map(([path, data]) => ({ name: `package/${path}`, data }));
  // With a fixed date, the same Calque gives the same bytes.
  return gzipSync(createTar(entries, { attrs: { mode: '644', mtime: Date.UTC(2000, 0) } }));
}
