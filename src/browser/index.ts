export { DebugOverlay, type DebugOverlayOptions } from './debug/debug-overlay.ts';
export type { Fit } from './fit.ts';
export type { KeyScope } from './input/view.ts';
export type { RendererName } from './presenter.ts';
export { type Runner, type RunOptions, run } from './runner.ts';
export { type VideoOptions, VideoRecorder } from './video/video-recorder.ts';
