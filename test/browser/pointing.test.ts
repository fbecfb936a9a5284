import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';

browserTest('a real mouse and a real finger hover, click and drag', async () => {
  const page = await openPage('/test/browser/blank.html', { viewport: { width: 640, height: 360 }, hasTouch: true });
  await page.evaluate(async () => {
    const [{ Button, Game, Input, pointable, Slider }, { run }] = await Promise.all(
      ['/src/index.ts', '/src/browser/index.ts'].map(importModule),
    );
    const game = new Game({ width: 320, height: 180 });
    const { stage } = game;
    const input = new Input(game, { touchControls: [] });
    const log = [];
    const slot = stage.add({ draw: (screen) => screen.fillRect(200, 20, 40, 40, 'green') });
    const card = stage.add({ x: 20, y: 20, draw: (screen) => screen.fillRect(card.x, card.y, 30, 30, 'red') });
    const onDrop = (target) => log.push(target === slot ? 'slot' : 'nothing');
    pointable(stage, input, slot);
    const handle = pointable(stage, input, card, { drag: true, onClick: () => log.push('card'), onDrop });
    stage.foreground.add(new Button(input, { x: 40, y: 150, label: 'Go', onClick: () => log.push('button') }));
    const slider = stage.foreground.add(new Slider(input, { x: 200, y: 150 }));
    const runner = run(game, document.body, { paused: true });
    await runner.ready;
    window.afterStep = async () => {
      // The browser hands over a move with its next frame.
      await new Promise(requestAnimationFrame);
      runner.step();
      return { x: card.x, y: card.y, hovered: handle.hovered, value: slider.value, log: log.splice(0) };
    };
  });
  const step = () => page.evaluate(() => afterStep());
  const { mouse } = page;
  await mouse.click(51, 51);
  expect(await step()).toMatchObject({ hovered: true, log: ['card'] });
  await mouse.down();
  await mouse.move(431, 71, { steps: 3 });
  await mouse.up();
  expect(await step()).toMatchObject({ x: 210, y: 30, log: ['slot'] });
  await mouse.down();
  await mouse.move(421, 61);
  await step();
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect(await step()).toMatchObject({ x: 205, y: 25, log: ['nothing'] });
  await mouse.up();

  const session = await page.context().newCDPSession(page);
  const swipe = async (from, to) => {
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [to] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    return step();
  };
  expect(await swipe({ x: 441, y: 81 }, { x: 141, y: 181 })).toMatchObject({
    x: 55,
    y: 75,
    hovered: false,
    log: ['nothing'],
  });
  expect(await swipe({ x: 400, y: 300 }, { x: 600, y: 200 })).toMatchObject({ value: 1 });
  await page.touchscreen.tap(80, 300);
  expect(await step()).toMatchObject({ log: ['button'] });
});
