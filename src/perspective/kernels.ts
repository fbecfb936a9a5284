// These kernels are a module of their own, on the same memory as the others, so that only games that use them ship them.
import { unpackNumbers } from '../basics/unpack.ts';
import * as compiled from '../pixels/kernels.generated.ts';
import { imports } from '../pixels/simd.ts';

/** The exports of ./assembly. */
interface PerspectiveKernels {
  row(to: number, count: number, indices: number, width: number, height: number, ...walkTableOpaque: number[]): void;
  columns(to: number, stride: number, groups: number, count: number, opaque: number): void;
  rectangle(to: number, stride: number, width: number, height: number, ...textureWalkTableOpacityLine: number[]): void;
}

let started: PerspectiveKernels | null | undefined;

/** The kernels, unless WebAssembly is refused. Call it only once some pixels are in the arena. */
export function perspectiveKernels(): PerspectiveKernels | null {
  if (started !== undefined) return started;
  try {
    const module = new WebAssembly.Module(new Uint8Array(unpackNumbers(compiled.PERSPECTIVE_KERNELS)));
    started = new WebAssembly.Instance(module, imports).exports as unknown as PerspectiveKernels;
  } catch {
    started = null;
  }
  return started;
}
