import { ease, type Input, overlaps, type Surface, withAlpha } from 'calque';
import type { Battle } from './battle.ts';
import { GOLD, HEIGHT, INK, MIST, ORANGE, PINK, SLATE, VIOLET, WHITE, WIDTH } from './palette.ts';
import { drawIcon, GIFT_COLORS } from './pickup.ts';

// Both are larger than they look, for thumbs.
export const BOMB_BUTTON = { x: WIDTH - 20, y: HEIGHT - 20, radius: 24 };
export const PAUSE_BUTTON = { x: WIDTH - 10, y: 8, radius: 22 };

export const isPressed = (input: Input, button: typeof BOMB_BUTTON) =>
  input.pointers.some(({ x, y, pressed }) => pressed && overlaps({ x, y }, button));

export const digits = (score: number) => String(score).padStart(6, '0');

export function drawHud(screen: Surface, battle: Battle, best: number): void {
  const { ship, boss, score, multiplier, text } = battle;
  screen.fillRect(0, 0, WIDTH, 15, withAlpha(INK, 170));
  for (let i = 0; i < 5; i++)
    drawIcon(screen, 'shields', 9 + 9 * i, 7, i < ship.shields ? GIFT_COLORS.shields : 0x2c2c5c);
  for (let i = 0; i < 4; i++) drawIcon(screen, 'power', 66 + 11 * i, 7, i <= ship.power ? GIFT_COLORS.power : 0x2c2c5c);
  screen.text(digits(score), WIDTH / 2, 1, WHITE, { align: 'center' });
  if (multiplier > 1) screen.text(`×${multiplier}`, WIDTH / 2 + 23, 1, GOLD);
  screen.text(`${text.best} ${digits(Math.max(best, score))}`, WIDTH - 24, 1, MIST, { align: 'right' });
  for (const bar of [-3, 1]) screen.fillRect(PAUSE_BUTTON.x + bar, 4, 2, 7, MIST);

  const { x, y } = BOMB_BUTTON;
  const color = ship.bombs > 0 ? WHITE : SLATE;
  screen.fillCircle(x, y, 13, withAlpha(INK, 150));
  screen.circle(x, y, 13, SLATE);
  drawIcon(screen, 'bombs', x - 4, y, color);
  screen.text(ship.bombs, x + 3, y - 6, color);

  if (!boss || battle.isOver) return;
  screen.text(text.warden, 112, 16, WHITE, { align: 'right', outline: INK });
  for (const [phase, share] of boss.healthBars.entries()) {
    const left = 118 + 54 * (2 - phase);
    screen.fillRect(left - 1, 19, 54, 7, INK);
    screen.fillRect(left, 20, 52, 5, 0x2c2c5c);
    screen.fillRect(left, 20, Math.ceil(52 * share), 5, [PINK, ORANGE, VIOLET][phase]);
    screen.fillRect(left, 20, Math.ceil(52 * share), 1, '#ffffff90');
  }
}

/** A strip of words that opens, then closes, as `t` goes from 0 to 1. */
export function drawBanner(screen: Surface, words: string, color: number, t: number): void {
  const open = ease('cubicOut', Math.min(8 * t, 8 * (1 - t), 1));
  const half = Math.round(9 * open);
  screen.withClip(0, 40 - half, WIDTH, 2 * half, () => {
    screen.fillRect(0, 31, WIDTH, 18, withAlpha(INK, 150));
    for (const y of [40 - half, 39 + half]) screen.horizontalLine(0, WIDTH, y, withAlpha(color, 150));
    screen.text(words, WIDTH / 2 + 12 - 24 * t, 34, color, { align: 'center' });
  });
}
