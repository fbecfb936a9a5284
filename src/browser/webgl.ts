const SOFTWARE_RENDERERS = /swiftshader|llvmpipe|softpipe|software|basic render/i;

let hasGpu: boolean | undefined;

/**
 * Whether WebGL runs on a real GPU. Emulated WebGL is several times slower than Pixi's canvas renderer, and only the
 * driver's name gives it away: `failIfMajorPerformanceCaveat` often does not.
 */
export function isWebGlAccelerated(): boolean {
  hasGpu ??= probe();
  return hasGpu;
}

function probe(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const names = gl.getExtension('WEBGL_debug_renderer_info');
  const driver = String(gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  // A page may hold only a few contexts.
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !SOFTWARE_RENDERERS.test(driver);
}

/** The canvas's WebGL context, or null, in which case the canvas can still serve the other renderer. */
export function openWebGl(canvas: HTMLCanvasElement): WebGL2RenderingContext | null {
  // Nothing uses the stencil buffer, but Pixi warns without one.
  return canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false, stencil: true });
}
