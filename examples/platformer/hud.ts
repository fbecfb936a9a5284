import { clamp, measureText, type Surface } from 'calque';
import { thingSheet } from './files.ts';
import { HEARTS, type World } from './session.ts';
import type { Texts } from './texts.ts';

export const INK = '#1b1230';
export const CREAM = '#fff4dc';
export const GOLD = '#ffd35c';

/** Writes a line centred on the screen. */
export function write(screen: Surface, text: string, y: number, color = CREAM, scale = 1): void {
  screen.text(text, screen.width / 2, y, color, { align: 'center', outline: INK, scale });
}

/** The same on a dark plate, which keeps it legible over scenery. */
export function writeOnPlate(screen: Surface, text: string, y: number): void {
  const width = measureText(text).width + 14;
  screen.fillRect((screen.width - width) / 2, y - 1, width, 15, `${INK}d8`, { radius: 4 });
  write(screen, text, y);
}

/** Hearts, fireflies, the level's name as it starts, and what the signs say. */
export function addHud(world: World): void {
  const { stage, map, progress, texts } = world;
  const total = progress.fireflies + map.objects.filter(({ type }) => type === 'firefly').length;
  let [time, message, reading] = [0, '', 0];
  stage.foreground.add({
    update(dt: number) {
      time += dt;
      // A sign's words linger, for those who run past it.
      reading = world.message ? 1.5 : reading - dt;
      message = world.message || (reading > 0 ? message : '');
      world.message = '';
    },
    draw(screen: Surface) {
      for (let i = 0; i < HEARTS; i++)
        screen.blit(thingSheet.frame(i < progress.hearts ? 'heart 0' : 'heart-lost 0'), 5 + 10 * i, 6);
      screen.blit(thingSheet.frame('firefly 0'), 306, 5);
      screen.text(`${progress.fireflies}/${total}`, 303, 3, GOLD, { align: 'right', outline: INK });
      const name = `${progress.level + 1}. ${texts[map.properties.name as keyof Texts]}`;
      if (time < 3.5) write(screen, name, 3 - 16 * clamp(2 * (time - 3), 0, 1));
      if (message) writeOnPlate(screen, message, 161);
    },
  });
}
