// Puts the actors and the lights on the stage, as they are when the film starts.
import { Group, type Stage } from 'calque';
import type { Painter } from './paint.ts';
import { dustPicture, halo, moonPicture, mushroomPicture, sparksPicture, starPicture, thread } from './props.ts';
import { joint, Robot } from './robot.ts';
import { bulb } from './robot-art.ts';
import { GROUND } from './scenery.ts';

const ORIGIN = { x: 0, y: 0 };

/** The star or the moon. */
class Sleeper extends Group {
  awake = false;

  constructor(x: number, y: number, picture: (awake: boolean) => Painter) {
    super({ x, y, scale: { x: 1, y: 1 } });
    const [asleep, awake] = [picture(false), picture(true)];
    this.add({ draw: (screen) => (this.awake ? awake : asleep)(screen) });
  }
}

export function addCast(stage: Stage) {
  const set = stage.add(new Group());
  const mushroom = joint(set, 385, GROUND - 3, mushroomPicture);
  mushroom.scale = { x: 1, y: 1 };
  const [starThread, moonThread] = [joint(set, 322, 8, thread), joint(set, 520, 40, thread)];
  const robot = new Robot();
  const moon = new Sleeper(520, 84, moonPicture);
  set.add({
    draw(screen) {
      for (const { x, y } of [robot, moon]) screen.fillEllipse(x, GROUND, (y - 130) / 5, (y - 130) / 32, '#10304c60');
    },
  });
  set.add(moon);
  Object.assign(set.add(robot), { x: -58, y: GROUND });
  const [deadBulb, litBulb] = [joint(robot.socket, 0, 0, bulb('#6c68a0')), joint(robot.socket, 0, 0, bulb('#fff09c'))];
  // The star in the sky and the star on the antenna are twins: one is hidden as the other is shown.
  const star = set.add(new Sleeper(322, 24, starPicture));
  const wornStar = robot.socket.add(Object.assign(new Sleeper(0, -11, starPicture), { awake: true, visible: false }));

  const [sparks, dust] = [joint(set, 0, 0, sparksPicture), joint(set, 0, GROUND, dustPicture)];
  sparks.opacity = dust.opacity = 0;

  // The night is a blue sheet that darkens the scenery. Each light paints it white, which darkens nothing.
  const night = stage.addLayer({ blend: 'multiply', repeat: 'both', opacity: 0.25 });
  const glow = stage.addLayer({ blend: 'add' });
  night.surface.clear('#4c50a8');
  const lamp = { radius: 70 };
  for (const [source, light] of [
    [robot.socket, lamp],
    [star, { radius: 50 }],
    [moon, { radius: 108 }],
  ] as const) {
    const isOn = (): boolean => source.visible && light.radius > 0;
    night.add({ draw: (screen) => isOn() && halo(screen, source.toWorld(ORIGIN), light.radius, '#fff8') });
    glow.add({ draw: (screen) => isOn() && halo(screen, source.toWorld(ORIGIN), light.radius, '#ff902810') });
  }

  // The film closes with a round hole in a dark sheet.
  const iris = { x: 320, y: 180, radius: 380 };
  const mask = stage.addLayer({ inFront: true, parallax: 0, blend: 'normal', visible: false });
  mask.surface.clear('#0a0c22');
  mask.add({ draw: (screen) => screen.fillCircle(iris.x, iris.y, iris.radius - 1, 'black', { blend: 'erase' }) });

  return {
    robot,
    deadBulb,
    litBulb,
    star,
    wornStar,
    starThread,
    moon,
    moonThread,
    mushroom,
    sparks,
    dust,
    night,
    lamp,
    iris,
    mask,
  };
}

export type Cast = ReturnType<typeof addCast>;
