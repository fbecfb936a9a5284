import { refuse } from '../../checks/values.ts';
import { Sprite } from '../../sprites/sprite.ts';
import type { Stage } from '../../stage/stage.ts';
import { scheduleOf, type Task } from './schedule.ts';
import { tieTo } from './tasks-of.ts';

/**
 * Plays a sprite's clip once, from its start. The task ends when the clip does, or when the sprite plays another.
 * @example
 * sequence(stage, function* () {
 *   yield playOnce(stage, hero, 'wave');
 *   hero.play('idle');
 * });
 */
export function playOnce(stage: Stage, sprite: Sprite, clip?: string): Task {
  const schedule = scheduleOf('playOnce', stage);
  if (!(sprite instanceof Sprite)) refuse('playOnce', 'sprite', 'a Sprite', sprite);
  sprite.play(clip, { loop: false });
  sprite.restart();
  const job = schedule.add(() => {
    if (sprite.finished || sprite.clip !== clip) job.cancel();
  });
  return tieTo(sprite, job);
}
