import { linearGradient, Particles, Sprite, type Stage, type Surface, sin } from 'calque';
import { FEET, heroSheet, maps, spriteAt } from './files.ts';
import { drawGlow } from './glow.ts';
import { CREAM, GOLD, INK, write, writeOnPlate } from './hud.ts';
import { addScenery } from './scenery.ts';
import type { Session } from './session.ts';

const ALL_FIREFLIES = maps.flatMap((map) => map.objects).filter(({ type }) => type === 'firefly').length;

/** The hero beside a level's lit beacon, among fireflies, with the sun on the horizon. */
function addTableau(stage: Stage, level: number): void {
  const map = maps[level];
  const { x, y } = map.objects.find(({ type }) => type === 'beacon') ?? { x: 0, y: 0 };
  addScenery(stage, map, maps[0]);
  stage.camera.x = map.bounds.width - stage.width;
  stage.camera.y = y - 146;
  stage.add({ draw: (screen: Surface) => drawGlow(screen, 'large', x, y - 42) });
  stage.add(spriteAt('beacon-lit', { x, y }));
  stage.add(new Sprite(heroSheet, { clip: 'idle', x: x - 30, y: y + 1, anchor: FEET }));
  const sparks = stage.add(new Particles({ colors: ['white', GOLD, '#ec486000'], size: [1, 2], life: [1, 2.5] }));
  sparks.stream({ x, y: y - 46 }, 14, { angle: [-2, -1.1], speed: [15, 40] });
  sparks.stream(stage.camera, 10, { offsetX: [0, 320], offsetY: [60, 160], speed: [2, 8] });
}

export function addTitle(stage: Stage, { texts }: Session, best: number): void {
  addTableau(stage, 0);
  const flame = linearGradient(0, 24, 0, 58, [CREAM, GOLD, '#f58a3a'], { dither: 5 });
  let time = 0;
  stage.foreground.add({
    update(dt: number) {
      time += dt;
    },
    draw(screen: Surface) {
      for (const [x, letter] of [
        [120, 'W'],
        [148, 'i'],
        [172, 'c'],
        [201, 'k'],
      ] as const) {
        const y = 4 + 1.5 * sin(2 * time - x / 30);
        const options = { align: 'center', scale: 5 } as const;
        for (const [dx, dy] of [
          [-1, -1],
          [1, -1],
          [-1, 3],
          [2, 3],
        ])
          screen.text(letter, x + dx, y + dy, INK, options);
        screen.text(letter, x, y, flame, options);
      }
      writeOnPlate(screen, texts.tagline, 63);
      if (best > 0) screen.text(`${texts.best}  ${best}/${ALL_FIREFLIES}`, 5, 2, CREAM, { outline: INK });
      screen.fillRect(0, 153, 320, 27, `${INK}e8`);
      write(screen, texts.start, 154, time % 1 < 0.6 ? GOLD : CREAM);
      write(screen, texts.controls, 166, '#b9b2d8');
    },
  });
}

export function addVictory(stage: Stage, { texts, progress }: Session): void {
  addTableau(stage, maps.length - 1);
  const seconds = Math.floor(progress.seconds);
  const clock = `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`;
  stage.foreground.add({
    draw(screen: Surface) {
      write(screen, texts.won, 8, GOLD, 2);
      writeOnPlate(
        screen,
        `${texts.fireflies}  ${progress.fireflies}/${ALL_FIREFLIES}      ${texts.time}  ${clock}`,
        40,
      );
    },
  });
}
