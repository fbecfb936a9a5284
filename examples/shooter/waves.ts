// The level, from the first wave to the boss. Edit this file to make your own.
import { ease, lerp, sin, tween } from 'calque';
import type { Battle } from './battle.ts';
import { Warden } from './boss.ts';
import type { Path, Script } from './enemy.ts';
import { boulder, cruiser, dart, moth, urchin } from './kinds.ts';
import { CYAN, PINK, WIDTH } from './palette.ts';
import type { Gift } from './pickup.ts';

const START = WIDTH + 34;

const straight =
  (y: number, speed: number): Path =>
  (t) => ({ x: START - speed * t, y });
const snake =
  (y: number, swing: number): Path =>
  (t) => ({ x: START - 92 * t, y: y + swing * sin(t * 2.6) });
const dive =
  (from: number, to: number): Path =>
  (t) => ({
    x: START - 115 * t,
    y: lerp(from, to, ease('sineInOut', Math.min(t / 3, 1))),
  });
/** Comes in, holds its place for some seconds, and makes off to the left. */
const hover =
  (x: number, y: number, seconds: number): Path =>
  (t) => {
    const late = Math.max(t - seconds, 0);
    return { x: lerp(START, x, ease('cubicOut', Math.min(t / 1.6, 1))) - 30 * late * late, y: y + 7 * sin(t * 1.7) };
  };

export function* level(battle: Battle): Script {
  /** A file of darts along one path. The last may carry a gift. */
  function* file(path: Path, gift?: Gift): Script {
    for (let i = 1; i <= 7; i++) {
      battle.spawn(dart, path, i === 7 ? gift : undefined);
      yield 0.22;
    }
  }
  /** Waits until the sky is empty, or the time is up. */
  function* untilClear(seconds: number): Script {
    for (let waited = 0; waited < seconds && battle.enemies.size > 0; waited += 0.25) yield 0.25;
  }
  const { text, sounds, stage } = battle;
  const lightSky = (tint: number) => tween(stage, stage.background, { tint }, { duration: 2 });

  sounds.flight.playMusic({ volume: 0.4 });
  battle.announce(`${text.orbit} ${battle.orbit} · ${text.approach}`, CYAN);
  yield 1.5;
  yield* file(snake(108, 14), 'power');
  yield 0.8;
  yield* file(dive(36, 150));
  yield* file(dive(190, 66));
  for (const y of [60, 156]) battle.spawn(moth, hover(300, y, 5));
  yield* untilClear(4);
  for (const row of [-2, -1, 0, 1, 2]) {
    battle.spawn(moth, hover(270 + 24 * Math.abs(row), 112 + 32 * row, 5), row === 0 ? 'power' : undefined);
  }
  yield* untilClear(6);

  battle.announce(text.ice, CYAN);
  lightSky(0x88d0ff);
  for (const [i, y] of [60, 160, 108, 40, 180, 84, 140].entries()) {
    battle.spawn(boulder, straight(y, 48 + 8 * (i % 3)), i === 2 ? 'bombs' : undefined);
    if (i % 3 === 2) battle.spawn(moth, hover(340, 220 - y, 4));
    yield 1.1;
  }
  battle.spawn(urchin, hover(290, 108, 6), 'power');
  yield* file(snake(48, 20));
  yield* file(snake(172, -20));
  yield* untilClear(4);

  battle.announce(text.fleet, CYAN);
  lightSky(0xd0b8e0);
  yield 1;
  for (const y of [56, 164]) battle.spawn(urchin, hover(300, y, 7));
  yield 2;
  yield* file(snake(108, 50), 'power');
  yield* untilClear(4);
  battle.spawn(cruiser, hover(310, 108, 8), 'shields');
  yield* file(dive(30, 120));
  yield* file(dive(196, 96));
  yield* untilClear(4);
  for (const y of [60, 160]) battle.spawn(cruiser, hover(320, y, 9), y < 100 ? 'bombs' : 'power');
  battle.spawn(urchin, hover(270, 110, 8));
  yield* untilClear(14);

  battle.announce(text.warning, PINK);
  lightSky(0xffa0b0);
  sounds.duel.playMusic({ volume: 0.45 });
  sounds.alarm.play({ volume: 0.4 });
  yield 2;
  battle.boss = battle.add(new Warden(battle));
}
