import { ease, linearGradient, measureText, outlined, type Point, Surface, withAlpha } from 'calque';
import { art, SIDES } from './files.ts';
import { STEP } from './kart.ts';
import { CREAM, GOLD, HEIGHT, ICE, INK, RED, WIDTH } from './palette.ts';
import { LAPS, type Race } from './race.ts';
import { DRIVERS } from './rivals.ts';
import type { Text } from './text.ts';
import { beside, MARKS, WORLD } from './track.ts';

const PLATE = withAlpha(INK, 200);
const RIBBON = linearGradient(0, 10, 0, 50, [RED, 0x98204c], { dither: 5 });
const MAP_SCALE = 1 / 28;
const onMap = ({ x, y }: Point) => ({ x: x * MAP_SCALE, y: y * MAP_SCALE });

function paintMap(): Surface {
  const map = new Surface(Math.ceil(WORLD.width * MAP_SCALE), Math.ceil(WORLD.height * MAP_SCALE));
  for (const { x, y } of MARKS.map(onMap)) map.fillCircle(x, y, 1, CREAM);
  map.polyline([beside(0, -80), beside(0, 80)].map(onMap), RED);
  return outlined(map, INK);
}

const MAP = paintMap();

/** Steps, as minutes, seconds and hundredths. */
export function timeOf(steps: number): string {
  const seconds = Math.max(steps, 0) * STEP;
  return `${Math.floor(seconds / 60)}:${(seconds % 60).toFixed(2).padStart(5, '0')}`;
}

/** Large letters that shine like metal. */
function shout(screen: Surface, words: string, x: number, y: number, scale: number, color = GOLD): void {
  const options = { align: 'center', scale } as const;
  for (const dx of [-1, 2]) for (const dy of [-1, 1, 3]) screen.text(words, x + dx, y + dy, INK, options);
  const shine = linearGradient(0, y + 2 * scale, 0, y + 7 * scale, [CREAM, color]);
  for (const dx of [0, 1]) screen.text(words, x + dx, y, shine, options);
}

function label(screen: Surface, words: string, y: number): void {
  const width = measureText(words).width + 10;
  screen.fillRect((WIDTH - width) / 2, y, width, 13, PLATE, { radius: 4 });
  screen.text(words, WIDTH / 2, y + 1, ICE, { align: 'center' });
}

function drawLights(screen: Surface, clock: number, text: Text): void {
  const top = 17 - 50 * ease('cubicIn', Math.max(0, clock - 25) / 25);
  screen.fillRect(WIDTH / 2 - 39, top, 79, 27, INK, { radius: 9 });
  for (let light = 0; light < 3; light++) {
    const [x, isLit] = [WIDTH / 2 + 24 * (light - 1), clock >= 50 * (light - 3)];
    screen.fillCircle(x, top + 13, 10, 0x504868);
    screen.fillCircle(x, top + 13, 8, clock >= 0 ? 0x48f070 : isLit ? RED : 0x382c48);
    if (isLit) screen.fillCircle(x - 3, top + 10, 2, CREAM);
  }
  if (clock >= -150) shout(screen, clock >= 0 ? text.go : `${Math.ceil(-clock / 50)}`, WIDTH / 2, 74, 4);
}

export function drawHud(screen: Surface, race: Race, text: Text): void {
  const { clock, lapTimes, best, place, ghost } = race;
  screen.fillRect(3, 3, 72, 26 + 10 * lapTimes.length, PLATE, { radius: 4 });
  screen.text(text.lap, 8, 4, GOLD);
  screen.text(`${Math.min(lapTimes.length + 1, LAPS)}/${LAPS}`, 70, 4, CREAM, { align: 'right' });
  for (const [i, steps] of [...lapTimes, race.lap.moves.length].entries()) {
    screen.text(i + 1, 8, 15 + 10 * i, 0xb0a8d0);
    screen.text(timeOf(steps), 35, 15 + 10 * i, i < lapTimes.length && steps === best?.moves.length ? ICE : CREAM);
  }
  if (best) label(screen, `${text.best} ${timeOf(best.moves.length)}`, 3);

  screen.fillRect(WIDTH - 57, 3, 54, 36, PLATE, { radius: 4 });
  shout(screen, `${place}`, WIDTH - 42, 3, 3, place === 1 ? GOLD : 0xff8850);
  screen.text(text.places[place - 1], WIDTH - 30, 5, CREAM, { scale: 2, outline: INK });

  screen.withOrigin(WIDTH - MAP.width - 2, HEIGHT - MAP.height, () => {
    screen.blit(MAP, -1, -1);
    const dots = race.karts.map((kart, i) => ({ ...onMap(kart), color: DRIVERS[i].color, radius: i === 0 ? 3 : 2 }));
    if (ghost?.isDriving) dots.push({ ...onMap(ghost.kart), color: ICE, radius: 1 });
    for (const { x, y, color, radius } of dots.reverse()) {
      screen.fillCircle(x, y, radius + 1, INK);
      screen.fillCircle(x, y, radius, color);
    }
  });

  const isFreshLap = lapTimes.length > 0 && race.lap.moves.length < 110;
  if (clock < 50) drawLights(screen, clock, text);
  else if (race.isWrongWay) shout(screen, text.wrongWay, WIDTH / 2, 28, 2, RED);
  else if (isFreshLap) {
    shout(screen, lapTimes.length === LAPS - 1 ? text.lastLap : `${text.lap} ${lapTimes.length + 1}`, WIDTH / 2, 18, 2);
    if (lapTimes.at(-1) === best?.moves.length) label(screen, text.record, 44);
  }
}

export function drawResults(screen: Surface, race: Race, text: Text): void {
  const hasWon = race.place === 1;
  screen.fillRect(0, 4, WIDTH, 27, PLATE);
  shout(screen, hasWon ? text.won : text.lost, WIDTH / 2, 5, 2, hasWon ? GOLD : ICE);
  screen.fillRect(6, 36, 124, 172, withAlpha(INK, 235), { radius: 5 });
  for (const [row, kart] of race.standings.entries()) {
    const [driver, y, time] = [race.karts.indexOf(kart), 40 + 25 * row, race.finished.get(kart)];
    if (driver === 0) screen.fillRect(8, y, 120, 24, withAlpha(GOLD, 70), { radius: 3 });
    screen.text(row + 1, 13, y + 6, GOLD);
    screen.blit(art.karts.frames[driver * SIDES + SIDES - 2], 20, y + 1, {
      from: { x: 21, y: 15, width: 32, height: 23 },
    });
    screen.text(DRIVERS[driver].name, 56, y + 6, CREAM);
    if (time) screen.text(timeOf(time), 125, y + 6, 0xb0a8d0, { align: 'right' });
  }
  if (race.best) screen.text(`${text.bestLap} ${timeOf(race.best.moves.length)}`, 68, 193, ICE, { align: 'center' });
  if (hasWon) screen.blit(art.cup, 292, 70);
}

export function drawTitle(screen: Surface, text: Text, time: number, best?: number): void {
  const centered = { align: 'center', outline: INK } as const;
  const width = 4 * measureText(text.logo).width + 26;
  screen.fillRect((WIDTH - width) / 2 - 2, 6, width + 4, 49, INK, { radius: 12 });
  screen.fillRect((WIDTH - width) / 2, 8, width, 44, CREAM, { radius: 10 });
  screen.fillRect((WIDTH - width) / 2 + 2, 10, width - 4, 40, RIBBON, { radius: 8 });
  shout(screen, text.logo, WIDTH / 2, 6, 4);
  if (best) label(screen, `${text.bestLap} ${timeOf(best)}`, 58);
  screen.fillRect(0, 176, WIDTH, 40, withAlpha(INK, 225));
  for (let x = 0; x < WIDTH; x += 4) screen.fillRect(x, 168 + (x % 8), 4, 4, CREAM);
  for (let x = 0; x < WIDTH; x += 4) screen.fillRect(x, 172 - (x % 8), 4, 4, INK);
  screen.text(text.start, WIDTH / 2, 178, time % 1.2 < 0.8 ? GOLD : CREAM, centered);
  for (const [row, line] of text.help.entries()) screen.text(line, WIDTH / 2, 191 + 11 * row, 0xc8c0e0, centered);
}
