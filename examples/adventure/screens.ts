import { linearGradient, Sprite, type Stage, type Surface, tween } from 'calque';
import { FEET, heroSheet, spriteOf } from './files.ts';
import type { Quest } from './game.ts';
import { addRoom, LOOK } from './room.ts';

export function addWords(stage: Stage, text: string, y: number, scale = 1) {
  const paint = scale > 1 ? linearGradient(0, 16, 0, 40, ['#fffbe0', '#ffc845', '#e58637']) : LOOK.color;
  const options = { align: 'center', outline: '#221a33', scale } as const;
  const words = { y, draw: (screen: Surface) => screen.text(text, 160, words.y, paint, options) };
  return stage.foreground.add(words);
}

/** The village, with its bell swinging under a heading. */
export function addFeast(stage: Stage, quest: Quest, heading: string, scale: number): void {
  const { map, sparks } = addRoom(stage, 'village', quest);
  const { x, y } = map.object('hook');
  const bell = stage.add(spriteOf('bell', { x, y: y - 14, anchor: { x: 0.5, y: 0.5 }, rotation: -0.4 }));
  tween(stage, bell, { rotation: 0.4 }, { duration: 0.6, yoyo: true, repeat: Infinity });
  sparks.stream(bell, 10);
  stage.add(spriteOf('elder', { x: x + 22, y: y + 36 }));
  stage.add(new Sprite(heroSheet, { x: x - 22, y: y + 36, anchor: FEET }));
  Object.assign(stage.camera, { x: x - 160, y: y - 94 });
  stage.foreground.surface.clear(linearGradient(0, 0, 0, 90, ['#221a33', '#3b2456d0', '#83386b00']));
  addWords(stage, heading, 24 - 6 * scale, scale);
  quest.sounds.village.playMusic({ volume: 0.35 });
}
