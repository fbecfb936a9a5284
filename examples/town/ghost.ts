import { clamp, type Entity, measureText, type Stage, type Surface } from 'calque';
import { artOf, drawSails } from './art/buildings.ts';
import { CREAM, GOLD, INK, RED } from './art/palette.ts';
import type { Builder } from './builder.ts';
import { type Piece, PLANS, plotOf } from './catalog.ts';
import { heightAt, iso, middleOf } from './land.ts';
import { WIDTH } from './layout.ts';
import { grindsFor, type Town } from './town.ts';
import type { Words } from './words.ts';

function markPlot(screen: Surface, piece: Piece, color: string): void {
  const { size } = PLANS[piece.kind];
  const { x, y } = middleOf(piece, size);
  for (const { column, row } of plotOf(piece)) iso.fillTile(screen, column, row, `${color}60`, heightAt(piece));
  screen.polygon(
    [
      [x, y - 8 * size],
      [x + 16 * size, y],
      [x, y + 8 * size],
      [x - 16 * size, y],
    ],
    color,
  );
}

/** The cursor: a preview of what would be built, and the reason when it cannot be. */
export function ghost(builder: Builder, town: Town, words: Words, { camera }: Stage): Entity {
  return {
    draw(screen) {
      const { plan, cursor, tool, isSatisfied } = builder;
      if (tool === 'look') return;
      const isQuiet = isSatisfied || builder.refusal === 'nothing' || (tool === 'road' && town.isRoad(cursor));
      const refusal = isQuiet ? undefined : builder.refusal;
      const piece = plan ?? town.at(cursor) ?? { kind: 'road', ...cursor };
      const { x, y } = middleOf(piece, PLANS[piece.kind].size);
      if (isSatisfied && tool !== 'road' && tool !== 'bulldozer') return;
      markPlot(screen, piece, refusal ? RED : CREAM);
      if (tool === 'mill') for (const farm of town.pieces) if (grindsFor(cursor, farm)) markPlot(screen, farm, GOLD);
      if (plan && !isQuiet) {
        const art = artOf(plan);
        screen.blit(art.picture, x - art.x, y - art.y, { opacity: 0.75, tint: refusal ? '#ffb8b8' : 'white' });
        if (tool === 'mill') drawSails(screen, x, y, 0.5);
      }
      if (!refusal) return;
      const text = words.refusals[refusal];
      const width = measureText(text).width + 8;
      const left = clamp(x - width / 2, camera.x + 2, camera.x + WIDTH - width - 2);
      const top = Math.max(y - 44, camera.y + 36);
      screen.fillRect(left, top, width, 14, '#b23a42', { radius: 3 });
      screen.rect(left - 1, top - 1, width + 2, 16, INK, { radius: 4 });
      screen.text(text, left + 4, top, CREAM);
    },
  };
}
