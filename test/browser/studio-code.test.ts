import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { codeIn, editorOf, press } from '../support/site-page.ts';

const BOOK = `import { Game } from 'calque';
const game = new Game({ width: 64, height: 64 });
const s = game.stage
s.add({
  sp: 2,
  draw(screen) {
    screen.fillRect(this.sp, 1, 2, 3, 'red')
  },
});
export default game
`;

const FROM_WINDOWS = Buffer.from('// Élan\r\nexport const jumpSpeed = 9;\r\n', 'latin1');

async function openEditor(options) {
  const page = await openPage('/#studio/new', options);
  await editorOf(page).click();
  return page;
}

browserTest('the editor completes, explains and corrects code, and leaves typed code alone', async () => {
  const page = await openEditor({ locale: 'fr-FR' });
  const { keyboard } = page;
  const chosen = (name) => page.locator('[role=option][aria-selected]', { hasText: name }).waitFor();
  await page.waitForSelector('.code-status[data-problems="0"]');

  await keyboard.press('Control+a');
  for (const line of BOOK.split('\n').slice(0, -1)) {
    await keyboard.type(line);
    if (/(stage|game)$/.test(line)) await chosen(/stage|game/);
    await keyboard.press('Enter');
  }
  expect(await codeIn(page)).toBe(BOOK);

  await keyboard.type('clam');
  await chosen('clamp');
  await expect.poll(() => page.locator('.cm-completionInfo').textContent()).toContain('function clamp(');
  await keyboard.press('Tab');
  await keyboard.type('(1, ');
  await page.locator('.code-signature strong', { hasText: 'min' }).waitFor();
  await keyboard.type('2, 3);\ngame.stgae;');
  expect(await codeIn(page)).toContain("import { Game, clamp } from 'calque';");

  await page.locator('.cm-lintRange-error', { hasText: 'stgae' }).waitFor();
  await press(page, '1 erreur');
  await page.getByText(/Vouliez-vous écrire «\sstage\s»/).waitFor();
  await press(page, 'Écrire stage');
  await page.waitForSelector('.code-status[data-problems="0"]');
  expect(await codeIn(page)).toMatch(/clamp\(1, 2, 3\);\ngame\.stage;$/);

  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles([
      {
        name: 'moves.ts',
        mimeType: 'text/plain',
        buffer: FROM_WINDOWS,
      },
      { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('hello') },
    ]);
  await page.getByText('moves.ts', { exact: true }).first().waitFor();
  await page.getByText('main.ts', { exact: true }).first().click();
  const main = page.locator('.cm-content[aria-label="main.ts"]');
  await main.click();
  await keyboard.press('Control+End');
  await keyboard.type("\nnew URL('./no");
  await chosen('./notes.txt');
  await keyboard.press('Tab');
  await keyboard.type("', import.meta.url);\njumpSp");
  await chosen('jumpSpeed');
  await keyboard.press('Tab');
  expect(await main.textContent()).toMatch(/import \{ jumpSpeed \} from '\.\/moves\.ts';.*'\.\/notes\.txt'/s);
  await keyboard.press('F12');
  await page.locator('.cm-focused .cm-activeLine', { hasText: 'export const jumpSpeed' }).waitFor();

  async function saved() {
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Télécharger le projet')]);
    const files = Object.entries(unzipSync(readFileSync(await download.path())));
    return Buffer.from(files.find(([path]) => path.endsWith('moves.ts'))[1]);
  }
  expect(await saved()).toEqual(FROM_WINDOWS);
  await page.locator('.cm-content[aria-label="moves.ts"]').press('Backspace');
  expect(String(await saved())).toBe('// Élan\r\nexport const jumpSpeed = 9\r\n');
});

browserTest('with no language worker, code is still typed and run', async () => {
  const prepare = (page) => page.context().route(/language-worker/, (route) => route.abort());
  const page = await openEditor({ prepare, expectedErrors: [/language-worker/] });
  await page.keyboard.press('Control+End');
  await page.keyboard.type("console.log('width', game.width)");
  await page.keyboard.press('Control+Enter');
  await page.getByText('width 320').waitFor();
  await page.getByText('could not be checked').waitFor();
});
