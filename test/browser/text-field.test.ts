import { playReplay } from 'calque';
import { expect } from 'vitest';
import { toBytes } from '../../src/site/studio/project/project.ts';
import { linkData } from '../../src/site/studio/sharing/link.ts';
import { browserTest, nextFrames, openPage } from '../support/browser.ts';
import { createSignIn } from '../support/games/sign-in.ts';

async function openSignIn(options) {
  const page = await openPage('/test/browser/blank.html', { viewport: { width: 320, height: 180 }, ...options });
  await page.evaluate(async () => {
    document.head.insertAdjacentHTML('beforeend', '<meta name="viewport" content="width=device-width">');
    const [{ run }, { createSignIn }] = await Promise.all(
      ['/src/browser/index.ts', '/test/support/games/sign-in.ts'].map(importModule),
    );
    Object.assign(window, createSignIn());
    window.runner = run(game, document.body, { paused: true });
    await runner.ready;
    runner.step();
  });
  const value = () =>
    page.evaluate(() => {
      runner.step();
      return field.value;
    });
  return { page, value, ...(await inputMethodOf(page)) };
}

async function inputMethodOf(page) {
  const cdp = await page.context().newCDPSession(page);
  return {
    cdp,
    compose: (text, more = {}) =>
      cdp.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length, ...more }),
    commit: (text) => cdp.send('Input.insertText', { text }),
  };
}

const isTyping = (page) => page.evaluate(() => document.activeElement.matches('input'));

browserTest('a text field takes keys, accents, an input method and paste, and Node replays it exactly', async () => {
  const { page, value, cdp, compose, commit } = await openSignIn({
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const { keyboard } = page;
  await keyboard.type('Wasp x@z');
  expect(await value()).toBe('Wasp x@z');
  for (let repeat = 0; repeat < 4; repeat++) await keyboard.down('Backspace');
  await keyboard.up('Backspace');
  for (const key of ['Home', 'Delete', 'ArrowRight', 'l', 'End', 'ArrowLeft', 'Control+a', 'o'])
    await keyboard.press(key);
  expect(await value()).toBe('alsop');

  // Windows gives a dead key, then the finished letter. A Mac composes it.
  await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Dead', code: 'BracketLeft' });
  await cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'e', code: 'KeyE', text: 'ê' });
  await compose('¨');
  expect(await value()).toBe('alsoêp');
  await commit('ï');
  await compose('x');
  await compose('');
  await compose('にほ');
  expect(await value()).toBe('alsoêïp');
  await cdp.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await commit('日本');
  await page.evaluate(() => navigator.clipboard.writeText('👩🏽‍🚀\n🇫🇷 and more'));
  await keyboard.press('ControlOrMeta+v');
  expect(await value()).toBe('alsoêï日本👩🏽‍🚀 🇫🇷p');
  await keyboard.press('Backspace');
  await keyboard.press('Enter');
  await compose('ka');
  const text = await value();
  const played = await page.evaluate(() => ({
    log,
    replay: input.toReplay(),
    bytes: [...game.stage.render().copyBytes()],
  }));
  expect([played.log, played.replay.version]).toEqual([['hello alsoêï日本👩🏽‍🚀 p'], 1]);
  expect(played.replay.events.at(-1)[2]).toBe('Composing:ka');

  let again = { game: undefined };
  await playReplay(played.replay, () => {
    again = createSignIn();
    return again.game;
  });
  again.game.step(played.replay.steps);
  expect([again.field.value, again.log]).toEqual([text, played.log]);
  expect(Buffer.from(again.game.stage.render().copyBytes()).equals(Buffer.from(played.bytes))).toBe(true);

  // The game has the keys back, and a key that it holds does not repeat in the field.
  await page.evaluate(() => Object.assign(field, { focused: false, value: '' }));
  await value();
  await keyboard.down('d');
  await value();
  expect([await isTyping(page), await page.evaluate(() => log.at(-1))]).toEqual([false, 'right']);
  await page.mouse.click(160, 90);
  await value();
  await keyboard.down('d');
  await keyboard.press('k');
  expect(await value()).toBe('k');
});

browserTest('on a phone, a tap on a text field opens the keyboard, which sends no keys', async () => {
  const { page, value, compose, commit } = await openSignIn({ hasTouch: true, isMobile: true });
  await page.touchscreen.tap(20, 20);
  await nextFrames(page);
  expect(await isTyping(page)).toBe(false);
  await page.evaluate(() => addEventListener('click', () => (window.inTap = document.activeElement.tagName)));
  await page.touchscreen.tap(160, 90);
  expect(await page.evaluate(() => inTap)).toBe('INPUT');
  expect(await page.locator('input').boundingBox()).toEqual({ x: 40, y: 72, width: 240, height: 36 });
  await value();
  for (const text of ['Z', 'Zo', 'Zoe']) await compose(text);
  await commit('Zoé');
  await commit(' ');
  expect(await value()).toBe('Zoé ');
  const erase = () => page.evaluate(() => document.execCommand('delete'));
  await erase();
  // Android goes back into the word before the caret.
  const end = (await page.locator('input').inputValue()).length;
  await compose('Zoë', { replacementStart: Math.max(end - 3, 0), replacementEnd: end });
  await commit('Zoë');
  expect(await value()).toBe('Zoë');
  await page.evaluate(() => (field.value = 'abcdefghijkl'));
  for (let count = 0; count < 8; count++) await erase();
  expect(await value()).toBe('abcd');
});

browserTest('a text field works in the studio, and rewind plays its typing again', async () => {
  const program = (body) => `import { Game, Input, TextField } from 'calque';
const game = new Game({ width: 160, height: 90 });
game.stage.add(new TextField(new Input(game), { onSubmit: (name) => { ${body} } }));
export default game;`;
  const link = linkData({
    name: 'Name',
    files: new Map([['main.ts', toBytes(program("console.log('Hello', name + '!');"))]]),
  });
  const page = await openPage(`/#studio/link/${link}`);
  const { compose, commit } = await inputMethodOf(page);
  const pane = page.locator('.game-pane');
  const canvas = pane.locator('.game-view canvas');
  await page.getByText('Click the picture').waitFor();
  await pane.getByRole('button', { name: 'Rewind', exact: true }).click();
  const step = async () => Number(await pane.getByRole('slider', { name: 'Place in the run' }).inputValue());
  const poll = (read) => expect.poll(read, { timeout: 60_000, interval: 30 });
  const playOn = async () => poll(step).toBeGreaterThan((await step()) + 10);
  await canvas.click({ position: { x: 2, y: 2 } });
  await playOn();
  await canvas.click();
  await playOn();
  await page.keyboard.type('Zoo');
  await page.keyboard.press('Backspace');
  await compose('¨');
  await commit('ë');
  await page.keyboard.press('Enter');
  await pane.getByText('Hello Zoë!').waitFor();

  await page.locator('.cm-content:visible').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(program("throw new Error('Bonjour ' + name);"));
  await page.keyboard.press('Control+Enter');
  await pane.getByText('Error: Bonjour Zoë').first().waitFor();
});
