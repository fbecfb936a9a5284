import { type Entity, everyStep, Particles, type Stage, Surface, sin, tween, wrap } from 'calque';
import { artOf, drawSails } from './art/buildings.ts';
import { ISLAND, paintGround } from './art/ground.ts';
import { CREAM, GOLD, INK, SEA, speckle } from './art/palette.ts';
import { BOAT, ICONS, PEOPLE, PUFFIN } from './art/sprites.ts';
import { isBuilding, type Piece, PLANS } from './catalog.ts';
import { CELLS, heightAt, iso, isWater, middleOf } from './land.ts';
import type { Town } from './town.ts';
import type { Crowd, Walker } from './walkers.ts';

/** A building, a tree or a rock. */
function pieceEntity(piece: Piece, isIdle: () => boolean) {
  const { size } = PLANS[piece.kind];
  const { x, y } = middleOf(piece, size);
  const art = artOf(piece);
  return {
    tag: piece.kind,
    isoBox: {
      column: piece.column,
      row: piece.row,
      columns: size,
      rows: size,
      z: heightAt(piece),
      height: Math.max(art.y, 20),
    },
    hitbox: { x: x - art.x, y: y - art.y, width: art.picture.width, height: art.picture.height },
    drop: 0,
    time: 0,
    update(dt: number) {
      this.time += dt;
    },
    draw(screen: Surface) {
      screen.blit(art.picture, x - art.x, y - art.y - this.drop);
      if (piece.kind === 'mill') drawSails(screen, x, y - this.drop, isIdle() ? 0.5 : this.time);
      if (isIdle()) screen.blit(ICONS.alert, x - 4, y - 30 + 2 * sin(6 * this.time));
    },
  };
}

function walkerEntity({ isoBox, look }: Walker) {
  const feet = () => iso.toWorld(isoBox.column + isoBox.columns / 2, isoBox.row + isoBox.rows / 2, isoBox.z);
  return {
    tag: 'walker',
    isoBox,
    get hitbox() {
      return { x: feet().x - 2, y: feet().y - 8, width: 5, height: 9 };
    },
    draw(screen: Surface) {
      const { x, y } = feet();
      const stride = Math.floor((isoBox.column + isoBox.row) * 5) % 2;
      screen.blit(PEOPLE[look % PEOPLE.length][stride], x - 3, y - 8 - stride);
    },
  };
}

/** Ripples and a boat behind the town, and puffins above it. */
function addSeaLife(stage: Stage): void {
  let time = 0;
  everyStep(stage, (dt) => (time += dt));
  const ripples = CELLS.filter((cell) => isWater(cell) && speckle(cell.row, cell.column) < 0.45)
    .map((cell) => middleOf(cell))
    .filter(({ y }) => y > 110);
  stage.addLayer().add({
    draw(screen) {
      for (const { x, y } of ripples) {
        const swell = sin(1.2 * time + x * y);
        if (swell > 0.2) screen.horizontalLine(x - 3 * swell, x + 3 * swell, y + 2, '#d6f3eaa0');
      }
      screen.blit(BOAT, 140 + 14 * sin(time / 6), 252 + sin(2 * time));
    },
  });
  stage.add({
    draw(screen) {
      for (let bird = 0; bird < 4; bird++) {
        const y = 100 + 9 * (bird % 3) + 30 * sin(time / 5) + 2 * sin(2 * time + bird);
        screen.blit(PUFFIN[Math.floor(7 * time + bird) % 2], wrap(120 + 26 * time - 13 * bird, 800), y);
      }
    },
  });
}

/** Shows a town on a stage, and keeps the entities in step with it. */
export function showTown(stage: Stage, town: Town, crowd: Crowd) {
  stage.background.surface.clear(SEA);
  const ground = stage.addLayer({ surface: new Surface(ISLAND.width, ISLAND.height) });
  stage.main.order = iso.order;
  Object.assign(stage.camera, { x: 120, y: 78 });
  addSeaLife(stage);
  const smoke = stage.add(
    new Particles({
      colors: ['#ffffffc0', '#ffffff00'],
      speed: [5, 8],
      angle: [-1.4, -1],
      life: [1.5, 2.2],
      endScale: 1.5,
      shape: 'square',
    }),
  );
  const dust = stage.add(new Particles({ colors: [CREAM, '#d9c7a200'], size: [2, 5], speed: [20, 60], drag: 4 }));
  const shown = new Map<Piece | Walker, Entity>();
  let working = new Set<Piece>();
  let revision = -1;

  function showPieces() {
    paintGround(ground.surface, town);
    working = new Set(town.working);
    for (const piece of town.pieces) {
      if (piece.kind === 'road' || shown.has(piece)) continue;
      const entity = stage.add(pieceEntity(piece, () => isBuilding(piece) && !working.has(piece)));
      shown.set(piece, entity);
      if (revision < 0) continue;
      entity.drop = 14;
      tween(stage, entity, { drop: 0 }, { duration: 0.4, ease: 'bounceOut' });
    }
    revision = town.revision;
  }

  function refresh() {
    if (revision !== town.revision) showPieces();
    for (const walker of crowd.walkers) {
      if (walker.route.length > 0 && !shown.has(walker)) shown.set(walker, stage.add(walkerEntity(walker)));
    }
    for (const [thing, entity] of shown) {
      if ('kind' in thing ? town.pieces.has(thing) : thing.route.length > 0) continue;
      stage.main.remove(entity);
      shown.delete(thing);
    }
  }

  refresh();
  let steps = 0;
  everyStep(stage, () => {
    refresh();
    steps++;
    for (const piece of working) {
      if (piece.kind !== 'cottage' || (steps + 17 * piece.column + 7 * piece.row) % 50 > 0) continue;
      smoke.burst(middleOf(piece).x - 3, middleOf(piece).y - 24, 1);
    }
  });

  return {
    /** Raises dust over a plot. */
    puff(piece: Piece): void {
      const { size } = PLANS[piece.kind];
      const { x, y } = middleOf(piece, size);
      dust.burst(x, y, piece.kind === 'road' ? 4 : 14 * size, { offsetX: [-10 * size, 10 * size] });
    },
    /** Floats some earnings up from a building. */
    showCoins(piece: Piece, coins: number): void {
      const { x, y } = middleOf(piece, PLANS[piece.kind].size);
      const label = stage.add({
        y: y - 22,
        draw(screen: Surface) {
          screen.text(`+${coins}`, x, this.y, GOLD, { align: 'center', outline: INK });
        },
      });
      tween(stage, label, { y: y - 36 }, { duration: 0.7, ease: 'quadOut', onDone: () => stage.main.remove(label) });
    },
  };
}

export type View = ReturnType<typeof showTown>;
