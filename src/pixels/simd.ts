import { unpackNumbers } from '../basics/unpack.ts';
import { KERNELS } from './kernels.generated.ts';

type Transfer = (to: number, toStride: number, from: number, fromStride: number, ...rest: number[]) => void;

// The exports of ./assembly, set by `startSimd`. Only pixels in its memory have an address, so whoever holds an address
// may call them. Addresses and strides are in bytes.
export let alphaRange: (at: number, stride: number, width: number, height: number) => number;
export let blend: Transfer;
export let blendWeighted: Transfer;
export let copy: Transfer;
export let copyRuns: Transfer;
export let fill: (at: number, stride: number, width: number, height: number, word: number) => void;
export let light: Transfer;
export let line: (
  at: number,
  along: number,
  across: number,
  count: number,
  ...errorRiseThresholdWord: number[]
) => void;
export let mirror: Transfer;
export let paintRuns: (target: number, stride: number, runs: number, count: number, word: number) => void;
export let sample: (
  to: number,
  toStride: number,
  width: number,
  height: number,
  from: number,
  fromStride: number,
  ...mapping: number[]
) => void;
export let wash: Transfer;

/** What a module of kernels imports, which is their memory. */
export let imports = {};

/** Starts the kernels on a memory that never grows, or returns nothing where WebAssembly or the memory is refused. */
export function startSimd(bytes: number): ArrayBuffer | undefined {
  try {
    const pages = bytes / 65536;
    const module = new WebAssembly.Module(new Uint8Array(unpackNumbers(KERNELS)));
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    imports = { env: { memory } };
    const { exports } = new WebAssembly.Instance(module, imports);
    // The build drops their names, and lists them in alphabetical order.
    [alphaRange, blend, blendWeighted, copy, copyRuns, fill, light, line, mirror, paintRuns, sample, wash] =
      Object.values(exports) as never[];
    return memory.buffer;
  } catch {
    return undefined;
  }
}
