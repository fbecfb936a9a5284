// Draws every file of this folder. To write them again: CALQUE_UPDATE=platformer npm test -- test/examples/platformer
import { encodePng, Surface } from 'calque';
import { type Clips, drawHero, drawThings } from './characters.ts';
import { PLANS } from './levels.ts';
import { writeMap, writeTileset } from './tiled.ts';
import { drawTiles } from './tiles.ts';

/** A picture with a row for each clip, and its JSON as Aseprite exports it. */
function writeSheet(name: string, clips: Clips) {
  const rows = Object.values(clips).map(({ frames }) => frames);
  const w = Math.max(...rows.map((row) => row.length * row[0].width));
  const h = rows.reduce((sum, row) => sum + row[0].height, 0);
  const picture = new Surface(w, h);
  const frames: object[] = [];
  const frameTags: object[] = [];
  let y = 0;
  for (const [tag, clip] of Object.entries(clips)) {
    const [from, to] = [frames.length, frames.length + clip.frames.length - 1];
    frameTags.push({ name: tag, from, to, direction: 'forward', repeat: clip.once ? '1' : undefined });
    for (const [i, frame] of clip.frames.entries()) {
      const x = i * frame.width;
      picture.blit(frame, x, y);
      frames.push({
        filename: `${tag} ${i}`,
        frame: { x, y, w: frame.width, h: frame.height },
        duration: clip.duration,
      });
    }
    y += clip.frames[0].height;
  }
  const json = JSON.stringify({ frames, meta: { image: `${name}.png`, size: { w, h }, frameTags } }, null, 2);
  return { [`${name}.png`]: encodePng(picture), [`${name}.json`]: `${json}\n` };
}

/** The content of each file, by name. */
export function drawFiles(): Record<string, string | Uint8Array> {
  const { picture, text, gids } = writeTileset(drawTiles());
  return {
    ...writeSheet('hero', drawHero()),
    ...writeSheet('things', drawThings()),
    'woodland.png': encodePng(picture),
    'woodland.tsx': text,
    ...Object.fromEntries(PLANS.map((plan) => [`${plan.name}.tmx`, writeMap(plan, gids)])),
  };
}
