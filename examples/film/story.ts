// The whole story, second by second, as the keys of one timeline. Any moment can be shown without playing up to it.
import { type Stage, Timeline } from 'calque';
import type { Cast } from './cast.ts';
import { movesOn, squash } from './moves.ts';
import { poses } from './poses.ts';
import { GROUND } from './scenery.ts';
import { effects, music } from './score.ts';

export function writeStory(cast: Cast, { camera, main }: Stage): Timeline {
  const { robot, litBulb, deadBulb, star, wornStar, starThread, moon, moonThread, mushroom, night, lamp } = cast;
  const { sparks, dust, iris, mask } = cast;
  const film = new Timeline();
  const { move, cut, act, arc, spring, burst, jump } = movesOn(film, cast);

  // A robot walks home through the dusk, by the light of its bulb.
  Object.assign(camera, { zoom: 0.52, x: -60, y: -75 });
  Object.assign(robot.pose, poses.walk);
  film.at(0.05, music.stroll);
  move(0, 5.4, camera, { zoom: 1.6, x: -68, y: 48 });
  move(0, 4.9, robot, { x: 250 }, 'linear');
  act(4.8, 0.3, poses.stand, 'calm', 'backOut');
  spring(4.9, 0.9, robot, { twang: 0.4 });

  // The bulb flickers, and goes out.
  for (const at of [4.6, 5.3, 5.5, 6, 6.15]) {
    cut(at, litBulb, { visible: false });
    cut(at + 0.08, litBulb, { visible: true });
    cut(at, lamp, { radius: 0 });
    cut(at + 0.08, lamp, { radius: 70 });
    film.at(at, effects.fizz);
  }
  act(5.5, 0.25, poses.peerUp);
  cut(6.1, robot, { face: 'amazed' });
  move(6.25, 0.25, litBulb, { scale: 1.9 }, 'quadIn');
  cut(6.5, litBulb, { visible: false });
  cut(6.5, lamp, { radius: 0 });
  move(6.5, 0.1, night, { opacity: 0.9 });
  move(6.5, 0.1, main, { tint: '#b0b0e8' });
  burst(6.5, sparks, 245, 158);
  film.at(6.5, effects.pop).at(7.2, music.sigh);
  act(6.5, 0.08, poses.startle, 'amazed');
  spring(6.5, 0.8, robot, { twang: -0.6 });
  act(6.7, 0.25, { ...poses.peerUp, ...poses.armsUp }, 'amazed', 'backOut');
  act(7.2, 0.7, poses.slump, 'sad', 'sineInOut');

  // But there is another light, up there.
  move(8, 1.2, camera, { zoom: 1, x: 0, y: -16 });
  move(8, 1.2, night, { opacity: 0.36 });
  move(8, 1.2, main, { tint: 'white' });
  spring(8.8, 1, star, { rotation: 0.5, ...squash(1.3) });
  film.at(8.8, effects.twinkle).at(9.9, music.plan);
  cut(8.95, robot, { face: 'shut' });
  act(9.1, 0.3, poses.wonder, 'amazed', 'backOut');
  act(10, 0.4, poses.crouch, 'keen');
  jump(10.6, 0.7, 264, GROUND - 52, GROUND, poses.grab);
  act(11.45, 0.3, poses.wonder, 'sad', 'backOut');

  // It needs a spring.
  act(12.1, 0.25, poses.glanceDown, 'amazed', 'backOut');
  spring(12.15, 0.6, robot, { twang: 0.5 });
  film.at(12.15, effects.idea);
  act(12.7, 0.3, poses.crouch, 'keen');
  jump(13.2, 0.5, 383, GROUND - 66, GROUND - 48, poses.cheer);
  move(13.7, 0.22, mushroom, squash(0.55), 'quadOut');
  move(13.7, 0.22, robot, { y: GROUND - 28 }, 'quadOut');
  move(13.95, 1.1, mushroom, squash(1), 'elasticOut');
  film.at(13.95, effects.boing).at(14.45, music.strain);
  move(13.95, 0.55, robot, { x: 290, y: 166 }, 'cubicOut');
  act(13.95, 0.08, poses.leap);
  act(14.2, 0.25, poses.grab, 'happy');
  for (const at of [14.5, 14.7, 14.9]) {
    act(at, 0.1, { ...poses.grab, backFoot: { x: 8, y: 0 }, frontFoot: { x: -12, y: -10 }, telescope: 1.5 }, 'keen');
    act(at + 0.1, 0.1, poses.grab);
  }
  spring(14.95, 1.8, star, { x: 334, rotation: -0.6 });
  spring(14.95, 1.8, starThread, { x: 329, rotation: -0.04 });

  // It looks down, which is a mistake.
  act(15.2, 0.12, { ...poses.grab, nod: 0.4, look: { x: -1, y: 4 } }, 'amazed');
  act(15.7, 0.1, poses.fall);
  move(15.7, 0.35, robot, { y: GROUND }, 'quadIn');
  act(16.05, 0.06, poses.splat, 'dazed');
  film.at(15.7, effects.fall).at(16.05, effects.crash).at(17, music.sigh);
  burst(16.05, dust, 295, GROUND, 1.6);
  arc(16.05, 0.7, deadBulb, -150, -70, 110);
  cut(16.75, deadBulb, { visible: false });
  act(16.3, 0.6, poses.sit, 'dazed', 'elasticOut');
  act(17, 0.7, poses.sulk, 'sad', 'sineInOut');

  // The thread gives way.
  spring(17.7, 0.4, star, { y: 34 });
  cut(17.7, star, { awake: true });
  move(18.3, 0.5, starThread, { y: -330 }, 'quadOut');
  move(18.3, 0.45, star, { x: 312, y: 215, ...squash(1.3) }, 'quadIn');
  film.at(17.7, effects.creak).at(18.3, effects.fall).at(18.75, effects.bonk).at(19.5, effects.twinkle);
  burst(18.75, sparks, 310, 228);
  act(18.75, 0.06, { ...poses.sit, stretch: 0.75 }, 'dazed');
  act(18.9, 0.35, poses.sitPeerUp, 'amazed', 'backOut');
  arc(18.75, 0.75, star, 278, 125, 195);
  move(18.75, 0.75, star, { rotation: -2 * Math.PI, ...squash(1) }, 'quadOut');
  cut(19.5, star, { visible: false });
  cut(19.5, wornStar, { visible: true });
  cut(19.5, lamp, { radius: 50 });
  spring(19.5, 1, robot, { twang: -0.55 });
  move(20, 0.4, lamp, { radius: 150 }, 'backOut');
  cut(20, night, { opacity: 0.25 });
  burst(20, sparks, 278, 195, 1.8);
  spring(20, 0.8, wornStar, squash(1.4));
  act(20.1, 0.2, { ...poses.sitPeerUp, ...poses.armsUp }, 'happy', 'backOut');
  film.at(20, effects.shine).at(21, music.dance);

  // Joy. The last jump is a little too heavy.
  move(21, 1.2, camera, { zoom: 1.5, x: -20, y: 32 });
  act(21, 0.3, poses.crouch);
  jump(21.4, 0.5, 305, GROUND - 24, GROUND, poses.cheer);
  jump(22.1, 0.5, 285, GROUND - 24, GROUND, poses.cheer);
  jump(23, 0.8, 296, GROUND - 70, GROUND, poses.cheer);
  move(22.8, 0.9, camera, { zoom: 1, x: 30, y: 0 });
  spring(23.8, 0.6, camera, { y: -9 });
  spring(23.8, 0.8, robot, { twang: 0.6 });
  film.at(23.8, effects.crash).at(24.3, effects.creak).at(25.2, effects.fall).at(25.65, effects.boom);
  act(24, 0.3, poses.proud, 'happy', 'backOut');
  spring(24.3, 0.7, moon, { y: 100, rotation: 0.2 });
  spring(24.3, 0.7, moonThread, { y: 56 });
  act(24.7, 0.15, poses.wonder, 'amazed');
  move(25.2, 0.5, moonThread, { y: -330 }, 'quadOut');
  move(25.2, 0.45, moon, { x: 486, y: GROUND - 46, ...squash(1.15) }, 'quadIn');
  move(25.65, 0.08, moon, { y: GROUND - 34, ...squash(0.74) }, 'quadOut');
  move(25.73, 0.9, moon, { y: GROUND - 46, ...squash(1) }, 'elasticOut');
  burst(25.65, dust, 486, GROUND, 2.4);
  spring(25.65, 0.7, camera, { y: -14 });
  spring(25.65, 0.9, mushroom, squash(1.3));
  arc(25.65, 0.35, robot, 280, GROUND - 24, GROUND);
  act(25.65, 0.12, poses.cower);

  // The moon wakes up, and wants to come too.
  cut(26.7, moon, { awake: true });
  spring(26.7, 0.5, moon, { rotation: -0.25 });
  film.at(26.7, effects.idea).at(28, music.parade);
  act(27.1, 0.2, { look: { x: -3, y: 0 } }, 'calm');
  cut(27.4, robot, { face: 'shut' });
  act(27.55, 0.2, poses.proud, 'happy', 'backOut');
  cut(28, robot, { flipX: true });
  act(28, 0.2, poses.walk);
  move(28, 4.4, robot, { x: 4 }, 'linear');
  for (let hop = 0; hop < 6; hop++) {
    const at = 28.2 + 0.7 * hop;
    move(at - 0.14, 0.14, moon, { y: GROUND - (hop === 1 ? 75 : 37), ...squash(0.8) }, 'quadOut');
    move(at, 0.2, moon, squash(1.1));
    arc(at, 0.56, moon, 390 - 60 * hop, GROUND - (hop < 2 ? 140 : 105), GROUND - (hop === 0 ? 84 : 46));
    film.at(at, effects.hop);
  }
  spring(28.76, 0.9, mushroom, squash(0.6));
  move(28, 4, camera, { x: -180 });
  cut(30.2, mask, { visible: true });
  move(30.2, 1, iris, { x: 300, y: 222, radius: 132 }, 'cubicOut');
  move(31.2, 1.1, iris, { x: 250 }, 'sineIn');
  move(31.9, 0.4, iris, { radius: 0 }, 'backIn');
  return film;
}
