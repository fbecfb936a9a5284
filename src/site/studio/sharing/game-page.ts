import { toBase64 } from '../../shell/base64.ts';
import { isCode } from '../project/paths.ts';
import type { ProjectContent } from '../project/project.ts';
import { compileGame } from './compile-game.ts';
import { CARGO_ID, type Cargo } from './published/cargo.ts';

/** The browser itself then sees to it that the game asks nothing of the network. */
const POLICY = "default-src data: blob: 'unsafe-inline' 'unsafe-eval'; base-uri 'none'; form-action 'none'";

/** A whole game as one page. `script` is the bundle of published/main.ts, and `fontScript` what `loadFont` needs. */
export async function gamePage({ name, files }: ProjectContent, script: string, fontScript = ''): Promise<string> {
  const cargo: Cargo = {
    modules: [...(await compileGame(files))],
    files: [...files].filter(([path]) => !isCode(path)).map(([path, bytes]) => [path, toBase64(bytes)]),
  };
  // With no `lang`, Calque's own notices follow the player's language.
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>
<link rel="icon" href="data:,">
<style>html { background: #000 }</style>
<script type="application/json" id="${CARGO_ID}">${JSON.stringify(cargo).replaceAll('<', '\\u003c')}</script>
${fontScript && `<script>${fontScript}</script>\n`}<script type="module">${script}</script>
</head>
<body></body>
</html>
`;
}
