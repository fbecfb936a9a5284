import { addTilemap, type Color, Dialogue, type Input, orderBy, Particles, Physics, type Point, radialGradient, type Stage, Surface, sin } from 'calque';
import { maps, type RoomName } from './files.ts';
import type { makeSounds } from './sounds.ts';
import type { textsFor } from './texts.ts';

export const HEARTS = 4;
export const LOOK = { color: '#fff4dc', accent: '#ffc845', background: '#221a33ec' };
export const newProgress = () => ({ phase: 'title', name: '', hearts: HEARTS, hasSword: false, isGateOpen: false });

/** What lasts from room to room. */
export interface Quest {
  input: Input;
  progress: ReturnType<typeof newProgress>;
  sounds: ReturnType<typeof makeSounds>;
  texts: ReturnType<typeof textsFor>;
  enter(room: RoomName, start: string): void;
  win(): void;
  lose(): void;
}

const BEAM = new Surface(201, 201);
BEAM.clear(radialGradient(100, 100, 100, ['#ff9838', '#ff9838e0', '#ff983870', '#ff983800']));

/** Puts a room's tiles on a stage, and returns what the things in it share. */
export function addRoom(stage: Stage, name: RoomName, quest: Quest) {
  const map = maps[name];
  const darkness = map.properties.darkness as Color | undefined;
  addTilemap(stage, map, { inFront: ['Above'] });
  stage.main.order = orderBy<Point & { z?: number }>(({ y, z }) => z ?? y);
  /** Each thing that shines, and the size of its light. */
  const lights = new Map<Point, number>();
  if (darkness) {
    const shine = (blend: 'add' | 'erase', opacity: number) => ({
      time: 0,
      update(dt: number) {
        this.time += dt;
      },
      draw(screen: Surface) {
        for (const [{ x, y }, size] of lights) {
          const scale = size + 0.02 * Math.round(sin(9 * this.time + 7 * size));
          screen.blit(BEAM, x, y - 10, { anchor: { x: 0.5, y: 0.5 }, scale, blend, opacity });
        }
      },
    });
    stage.addLayer({ inFront: true }).add(shine('add', 0.18));
    const night = stage.addLayer({ blend: 'normal', inFront: true, repeat: 'both' });
    night.surface.clear(darkness);
    night.add(shine('erase', 1));
  }
  const air = stage.addLayer({ inFront: true });
  const spray = (...colors: string[]) => air.add(new Particles({ colors, size: [1, 3], gravity: 120, drag: 2 }));
  const motes = air.add(new Particles({ colors: ['#ffee9600', '#fff4dc', '#ffee9600'], size: 1, life: [2, 4] }));
  motes.stream(stage.camera, 8, { offsetX: [0, 320], offsetY: [0, 180], speed: [3, 9] });
  const [slime, leaves, sparks] = [spray('white', '#dc9bf0', '#8140b8'), spray('#b5df6b', '#2b764b'), spray('white', 'gold')];
  const [physics, talk] = [new Physics({ gravity: 0 }).addTiles(map), new Dialogue(quest.input, { ...LOOK, lines: 2 })];
  stage.foreground.add(talk);
  // Nothing fights or walks during a cut-scene, while `isBusy` is true.
  return { ...quest, stage, map, physics, talk, lights, slime, leaves, sparks, isDark: !!darkness, isBusy: false };
}

export type Room = ReturnType<typeof addRoom>;
