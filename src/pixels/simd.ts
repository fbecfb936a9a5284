import { unpackNumbers } from '../basics/unpack.ts';
import { KERNELS } from './kernels.generated.ts';

type Transfer = (to: number, toStride: number, from: number, fromStride: number, ...rest: number[]) => void;

/** The exports of ./assembly. Addresses and strides are in bytes. */
interface SimdKernels {
  fill(at: number, stride: number, width: number, height: number, word: number): void;
  line(at: number, along: number, across: number, count: number, ...errorRiseThresholdWord: number[]): void;
  paintRuns(target: number, stride: number, runs: number, count: number, word: number): void;
  alphaRange(at: number, stride: number, width: number, height: number): number;
  sample(
    to: number,
    toStride: number,
    width: number,
    height: number,
    from: number,
    fromStride: number,
    ...mapping: number[]
  ): void;
  copy: Transfer;
  copyRuns: Transfer;
  mirror: Transfer;
  blend: Transfer;
  blendWeighted: Transfer;
  light: Transfer;
  wash: Transfer;
}

/** Set by `startSimd`. Only pixels in its memory have an address, so whoever holds an address may use it. */
export let simd: SimdKernels;
export let memory: InstanceType<typeof WebAssembly.Memory>;

/** Starts the kernels on a memory that never grows, or returns nothing where WebAssembly or the memory is refused. */
export function startSimd(bytes: number): ArrayBuffer | undefined {
  try {
    const pages = bytes / 65536;
    const module = new WebAssembly.Module(new Uint8Array(unpackNumbers(KERNELS)));
    memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    simd = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as SimdKernels;
    return memory.buffer;
  } catch {
    return undefined;
  }
}
