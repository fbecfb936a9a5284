import { linearGradient, outlined, type Stage, Surface, sin, withAlpha } from 'calque';
import { digits } from './hud.ts';
import { CYAN, GOLD, HEIGHT, INK, MINT, MIST, WHITE, WIDTH } from './palette.ts';
import { drawShip } from './ship.ts';
import type { Text } from './text.ts';

/** The strokes of each letter, on a grid 4 wide and 6 high. `04` is the point (0, 4). */
const LETTERS: Record<string, string[]> = {
  R: ['06 00 30 41 42 33 03', '23 46'],
  I: ['00 06'],
  N: ['06 00 46 40'],
  G: ['40 10 01 05 16 46 43 23'],
  F: ['06 00 40', '03 33'],
  A: ['06 01 10 30 41 46', '04 44'],
  L: ['00 06 46'],
};

function paintLogo(): Surface {
  const logo = new Surface(224, 38);
  const chrome = linearGradient(0, 2, 0, 34, [WHITE, [0.48, CYAN], [0.5, 0x2a6fd0], 0xf0a0d8]);
  let left = 5;
  for (const letter of 'RINGFALL') {
    for (const stroke of LETTERS[letter]) {
      const points = stroke
        .split(' ')
        .map(([x, y]): [number, number] => [left + 5 * +x + 1.4 * (6 - +y), 4 + 4.7 * +y]);
      logo.polyline(points, chrome, { width: 5 });
    }
    left += letter === 'I' ? 9 : 29;
  }
  return outlined(logo, INK, { width: 2 });
}

const LOGO = paintLogo();

export function addTitle(stage: Stage, text: Text, best: number): void {
  const centered = { align: 'center', outline: INK } as const;
  const page = stage.foreground.surface;
  page.blit(LOGO, (WIDTH - LOGO.width) / 2, 20);
  page.text(text.pitch, WIDTH / 2, 64, WHITE, centered);
  if (best > 0) page.text(`${text.best} ${digits(best)}`, WIDTH - 6, 2, GOLD, { align: 'right', outline: INK });
  page.fillRect(0, 148, WIDTH, HEIGHT - 148, withAlpha(INK, 165));
  for (const [row, [action, controls]] of text.help.entries()) {
    page.text(action, 146, 151 + 11 * row, CYAN, { align: 'right' });
    page.text(controls, 154, 151 + 11 * row, MIST);
  }
  page.text(text.hint, WIDTH / 2, 200, MINT, { align: 'center' });
  stage.add({
    time: 0,
    update(dt: number) {
      this.time += dt;
    },
    draw(screen: Surface) {
      drawShip(screen, { x: 104 + 14 * sin(this.time * 0.8), y: 104 + 6 * sin(this.time * 1.7) }, this.time);
      screen.text(text.start, WIDTH / 2, 131, this.time % 1.2 < 0.8 ? GOLD : WHITE, centered);
    },
  });
}
