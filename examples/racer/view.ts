// Shows a race: a camera that chases the player, and a billboard for each kart.
import {
  atan2,
  clamp,
  cos,
  everyStep,
  hypot,
  lerp,
  lookOf,
  Perspective,
  type Point,
  round,
  Sprite,
  type Stage,
  sin,
  wrap,
} from 'calque';
import { art, SIDES } from './files.ts';
import { MEADOW } from './ground.ts';
import { isOnGrass, type Kart, speedOf } from './kart.ts';
import type { Race } from './race.ts';
import { addSky, createProps, GROUND, HORIZON } from './scenery.ts';
import { beside, turnBetween } from './track.ts';
import { trailOf } from './trails.ts';

/** At this distance and this field of view, a kart has one pixel of the screen for each of its own. */
const [BEHIND, FIELD_OF_VIEW, KART_SCALE] = [96, 1.39, 1 / 2.4];
/** The pixels by which the nearest layer of the horizon slides, for a turn of one radian. */
const PANORAMA = 250;
const GANTRY_SCALE = 0.62;
const WHEELS = { x: 0.5, y: 66 / 80 };

/** The camera goes round to face the player in a parade, and after the finish. */
export function addView(stage: Stage, race: Race, { isParade = false } = {}): void {
  const { player } = race;
  addSky(stage);
  const view = new Perspective(stage, {
    floor: GROUND,
    outside: MEADOW,
    horizon: HORIZON,
    height: 44,
    far: 1200,
    heading: player.heading,
    fieldOfView: FIELD_OF_VIEW,
  });
  stage.addLayer({ parallax: 0 }).add(view);
  const props = createProps().map((prop) => view.add(prop));
  const gantry = view.add({
    picture: art.gantry,
    ...beside(0, 0),
    scale: { x: GANTRY_SCALE, y: GANTRY_SCALE },
    opacity: 1,
  });
  const karts = race.karts.map(() => view.add(new Sprite(art.karts, { scale: KART_SCALE, anchor: WHEELS })));
  const ghost = view.add(new Sprite(art.karts, { scale: KART_SCALE, anchor: WHEELS }));
  lookOf(ghost).flash = '#c0f4ffb0';
  const trails = race.karts.map((kart) => trailOf(kart, view));
  let orbit = isParade ? 2.6 : 0;
  let chase = player.heading;

  /** What comes between the camera and the player fades away. */
  const clearness = (place: Point) => clamp(((view.toScreen(place)?.distance ?? 0) - 52) / 24, 0, 1);

  function show(sprite: Sprite, kart: Kart, driver: number): void {
    const lean = 0.16 * kart.wheel + 0.34 * kart.drift;
    const angle = turnBetween(atan2(kart.y - view.y, kart.x - view.x), kart.heading + lean);
    const jolt = isOnGrass(kart) && speedOf(kart) > 30 ? 1 : 0.42;
    sprite.show(driver * SIDES + round((Math.abs(angle) / Math.PI) * (SIDES - 1)));
    sprite.flipX = angle < 0;
    sprite.x = kart.x;
    sprite.y = kart.y;
    sprite.z = wrap(race.clock + 3 * driver, 8) < 4 ? jolt : 0;
    sprite.opacity = clearness(kart);
  }

  function follow(): void {
    if (race.isOver && !isParade) orbit = lerp(orbit, 2.6, 0.035);
    chase = lerp(chase, player.heading - 0.14 * player.drift, 0.14);
    view.heading = chase + orbit;
    view.fieldOfView = lerp(view.fieldOfView, FIELD_OF_VIEW + (player.boost > 0 ? 0.2 : 0), 0.1);
    const behind = BEHIND + (isParade ? 8 * orbit : 0);
    view.x = player.x - behind * cos(view.heading);
    view.y = player.y - behind * sin(view.heading);
    view.height = 44 - 4 * orbit;
    stage.camera.x = PANORAMA * view.heading;

    // A bush or a tree that would hide the player lets the kart show through.
    const [nearX, nearY] = [lerp(view.x, player.x, 0.6), lerp(view.y, player.y, 0.6)];
    for (const prop of props) {
      const gap = Math.max(Math.abs(prop.x - nearX), Math.abs(prop.y - nearY));
      prop.opacity = gap > 120 ? 1 : clearness(prop) * clamp((gap - 20) / 16, 0.25, 1);
    }
    // A billboard always faces the camera, so the gantry must narrow when it is seen from the side.
    gantry.scale.x = GANTRY_SCALE * Math.max(Math.abs(cos(view.heading - gantry.heading)), 0.1);
    gantry.opacity = clearness(gantry);
    for (const [driver, kart] of race.karts.entries()) show(karts[driver], kart, driver);
    for (const trail of trails) trail();
    if (race.ghost) show(ghost, race.ghost.kart, 0);
    // The ghost grows faint beside the player, whom it would hide.
    ghost.opacity *= race.ghost?.isDriving ? clamp(hypot(ghost.x - player.x, ghost.y - player.y) / 70, 0.2, 0.7) : 0;
  }

  follow();
  everyStep(stage, follow);
}
