// The SIMD kernels, in AssemblyScript. Each has a twin, which is the one to read first: most have the same name, in
// ../plain. Here addresses and strides are in bytes; widths are in pixels.
export { blend, paintRuns } from './blend';
export { copy, copyRuns, mirror } from './copy';
export { fill, line } from './fill';
export { alphaRange } from './inspect';
export { light } from './light';
export { sample } from './sample';
export { wash } from './wash';
export { blendWeighted } from './weighted';
