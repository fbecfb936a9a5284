import { radialGradient, Surface } from 'calque';

function glow(radius: number, color: string): Surface {
  const picture = new Surface(2 * radius + 1, 2 * radius + 1);
  picture.fillCircle(radius, radius, radius, radialGradient(radius, radius, radius, [color, '#ff702000']));
  return picture;
}

const GLOWS = { small: glow(10, '#ffd04070'), medium: glow(24, '#ffb04058'), large: glow(64, '#ffb04090') };

/** Adds warm light round a point. */
export function drawGlow(screen: Surface, size: keyof typeof GLOWS, x: number, y: number): void {
  screen.blit(GLOWS[size], x, y, { anchor: { x: 0.5, y: 0.5 }, blend: 'add' });
}
