import { Game, sequence } from 'calque';
import { addCast } from './cast.ts';
import { addScenery } from './scenery.ts';
import { writeStory } from './story.ts';

/** "Night Light": a cartoon of half a minute. To show any moment, call `timeline.seek(seconds)`. */
export function createFilm() {
  const game = new Game({ width: 640, height: 360 });
  const { stage } = game;
  addScenery(stage);
  const cast = addCast(stage);
  const timeline = writeStory(cast, stage);
  timeline.onPose((seconds) => cast.robot.settle(seconds));

  sequence(stage, function* () {
    while (true) {
      yield timeline.play(stage);
      yield 0.5;
    }
  });
  timeline.seek(0);
  return { game, timeline };
}
