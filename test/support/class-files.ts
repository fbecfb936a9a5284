// A class's files, and zips as other programs write them.
import { crc32, deflateRawSync } from 'node:zlib';
import { encodeWork } from 'calque/classroom';

export const work = (name, answers = {}, rest = {}) => encodeWork({ name, answers, ...rest });

/** What `Markbook.open` takes, from contents by path. */
export const classFiles = (files) =>
  Object.entries(files).map(([path, content]) => {
    const bytes = Buffer.from(content);
    return { path, size: bytes.length, read: async () => bytes };
  });

/** Little-endian numbers, each given as `[bytes, value]`. */
function numbers(...fields) {
  return Buffer.concat(fields.map(([bytes, value]) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, bytes)));
}

/**
 * A zip of contents by path. `encode` gives the bytes of a name. `header(path)` may give a file other `flags`, another
 * `method`, or a false `size` or `checksum`. With `isZip64`, the sizes are in extra fields.
 */
export function zipOf(files, { encode = (path) => Buffer.from(path), header = (_path) => ({}), isZip64 = false } = {}) {
  const [bodies, list] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [encode(path), Buffer.from(content)];
    const packed = deflateRawSync(bytes);
    const { flags = 0, method = 8, size = bytes.length, checksum = crc32(bytes) } = header(path);
    const extra = isZip64 ? numbers([2, 1], [2, 16], [8, size], [8, packed.length]) : Buffer.alloc(0);
    const sizes = (isZip64 ? [0xffffffff, 0xffffffff] : [packed.length, size]).map((value) => [4, value]);
    const start = numbers([2, 20], [2, flags], [2, method], [4, 0], [4, checksum], ...sizes);
    const shared = Buffer.concat([start, numbers([2, name.length], [2, extra.length])]);
    bodies.push(Buffer.concat([numbers([4, 0x04034b50]), shared, name, extra, packed]));
    list.push(numbers([4, 0x02014b50], [2, 20]), shared, Buffer.alloc(10), numbers([4, offset]), name, extra);
    offset += bodies.at(-1).length;
  }
  const [directory, count] = [Buffer.concat(list), [2, bodies.length]];
  const end = numbers([4, 0x06054b50], [4, 0], count, count, [4, directory.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, directory, end]);
}
