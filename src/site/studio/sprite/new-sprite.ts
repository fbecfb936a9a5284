import { baseName, clashingPath, freePath, safePath, withoutExtension } from '../project/paths.ts';
import { askFields } from '../ui/dialog.ts';
import type { Workspace } from '../workspace.ts';
import { MAX_SPRITE_SIDE } from './file/limits.ts';
import { newSpriteFile } from './file/open.ts';
import { text } from './tools/text.ts';

/** The size of a tile in the templates, and quick to fill. */
const DEFAULT_SIDE = 16;

const pathOf = (name: string): string => safePath(`${name.replace(/\.(?:aseprite|ase|png)$/i, '')}.aseprite`);

/** Asks for a name and a size, then makes the sprite and opens it. */
export async function askNewSprite({ project, open }: Workspace): Promise<void> {
  function problem(name: string): string | undefined {
    if (baseName(pathOf(name)).startsWith('.')) return text().noName;
    return clashingPath(pathOf(name), project.paths) && text().nameTaken;
  }
  const side = { value: DEFAULT_SIDE, min: 1, max: MAX_SPRITE_SIDE };
  const fields = {
    name: { label: text().name, value: withoutExtension(freePath('sprite.aseprite', project.paths)), problem },
    width: { label: text().width, ...side },
    height: { label: text().height, ...side },
  };
  const answers = await askFields(text().newSprite, fields, text().create);
  if (!answers) return;
  const path = pathOf(answers.name);
  project.write(path, newSpriteFile(answers.width, answers.height));
  open(path);
}
