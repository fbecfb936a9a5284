/** A browser refuses full screen unless the player has just acted, and an iPhone has none. Neither is a fault. */
export function toggleFullScreen(frame: HTMLElement): void {
  const change = frame.matches(':fullscreen') ? document.exitFullscreen() : frame.requestFullscreen?.();
  change?.catch(() => {});
}
