const HEART = ['.rr.rr.', 'rwrrrrr', 'rrrrrrr', '.rrrrr.', '..rrr..', '...r...'];
const HEART_COLORS: Record<string, string> = { '.': '1 1 3', r: '9 2 2', w: '9 9 9' };

function rows(width: number, height: number, pixel: (x: number, y: number) => string): string {
  const row = (y: number): string => Array.from({ length: width }, (_, x) => pixel(x, y)).join('   ');
  return Array.from({ length: height }, (_, y) => `${row(y)}\n`).join('');
}

/** The files to start from. */
export const SAMPLES = {
  six: `P3
3 2
255
  0   0 255   255 255 255   255   0   0
  0 160  80   255 200   0    40  40  40
`,
  heart: `P3\n7 6\n9\n${rows(7, 6, (x, y) => HEART_COLORS[HEART[y][x]])}`,
  gradient: `P3\n8 8\n7\n${rows(8, 8, (x, y) => `${x} ${y} ${7 - x}`)}`,
};

export type SampleName = keyof typeof SAMPLES;
