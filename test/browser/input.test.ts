import { playReplay } from 'calque';
import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';
import { createSketch } from '../support/games/sketch.ts';

const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };
const FORM =
  '<input><button>Go</button><div id="view" style="position:absolute;left:10px;top:40px;width:320px;height:180px"></div>' +
  '<div style="height:3000px"></div>';

/** A paused sketch, alone in the page unless `html` holds a `#view`. */
async function openSketch({ html = '', run = {}, ...pageOptions } = {}) {
  const page = await openPage('/test/browser/blank.html', { viewport: { width: 640, height: 360 }, ...pageOptions });
  await page.evaluate(
    async ([html, options]) => {
      document.head.insertAdjacentHTML('beforeend', '<meta name="viewport" content="width=device-width">');
      document.body.innerHTML = html;
      const [{ run }, { createSketch }] = await Promise.all(
        ['/src/browser/index.ts', '/test/support/games/sketch.ts'].map(importModule),
      );
      Object.assign(window, createSketch(), { createSketch, prevented: [] });
      window.runner = run(game, document.querySelector('#view') ?? document.body, { paused: true, ...options });
      addEventListener('keydown', (event) => event.defaultPrevented && prevented.push(event.code));
      await runner.ready;
      runner.step();
    },
    [html, run],
  );
  return page;
}

/** Plays a step, and lists the actions that are held. */
const held = (page) =>
  page.evaluate(() => {
    runner.step();
    return ['left', 'right', 'up', 'down', 'jump', 'fire', 'pause'].filter((name) => input.held(name)).join(' ');
  });

async function heldWith(page, key) {
  await page.keyboard.down(key);
  const actions = await held(page);
  await page.keyboard.up(key);
  return actions;
}

browserTest('a game alone in its page has the keys at once, and leaves shortcuts to the browser', async () => {
  const page = await openSketch();
  expect(await heldWith(page, 'ArrowLeft')).toBe('left');
  await page.keyboard.down('Control');
  expect(await heldWith(page, 'd')).toBe('');
  await page.keyboard.up('Control');
  await page.keyboard.press('F2');
  expect(await page.evaluate(() => prevented)).toEqual(['ArrowLeft']);

  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', code: 'KeyW', key: 'z', text: 'z' });
  expect([await held(page), await page.evaluate(() => pen.text)]).toEqual(['up', 'z']);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect(await held(page)).toBe('');
  expect(await page.locator('[data-action]').count()).toBe(0);

  await page.evaluate(() => game.onStep(() => input.pressed('f') && input.toggleFullScreen()) && runner.resume());
  await page.keyboard.press('f');
  await page.waitForFunction(() => document.fullscreenElement?.contains(runner.canvas));
  await page.evaluate(() => runner.toggleFullScreen());
  await page.waitForFunction(() => !document.fullscreenElement);

  await page.evaluate(() => {
    runner.pause();
    Object.assign(window, window.createSketch());
    runner.game = game;
  });
  expect(await heldWith(page, 'Space')).toBe('jump');
  await page.evaluate(() => {
    runner.destroy();
    window.sent = [];
    input.onSend((event) => sent.push(event));
  });
  await page.keyboard.press('Space');
  expect(await page.evaluate(() => [sent, document.body.innerHTML])).toEqual([[], '']);
});

browserTest('among other things, it has the keys and the wheel only with the focus', async () => {
  const page = await openSketch({ html: FORM });
  expect(await heldWith(page, 'd')).toBe('');
  await page.mouse.click(170, 130);
  expect(await heldWith(page, 'ArrowDown')).toBe('down');
  expect(await page.evaluate(() => [input.pointer.x, input.pointer.y])).toEqual([80, 45]);
  await page.keyboard.press('Space');
  await page.mouse.wheel(0, 200);
  await page.waitForFunction(() => runner.step() ?? pen.size === 4);
  expect(await page.evaluate(() => [scrollY, prevented])).toEqual([0, ['ArrowDown', 'Space']]);
  await page.keyboard.down('ArrowLeft');
  await page.click('input');
  await page.keyboard.up('ArrowLeft');
  expect([await heldWith(page, 'd'), await page.inputValue('input')]).toEqual(['', 'd']);
  await page.mouse.click(170, 130);
  await page.evaluate(() => {
    runner.game = Object.assign(window, window.createSketch()).game;
  });
  expect(await heldWith(page, 'd')).toBe('right');
});

browserTest("with keys: 'page', it spares only fields and buttons", async () => {
  const page = await openSketch({ html: FORM, run: { keys: 'page' } });
  expect(await heldWith(page, 'Space')).toBe('jump');
  await page.focus('button');
  expect([await heldWith(page, 'Space'), await heldWith(page, 'ArrowUp')]).toEqual(['', 'up']);
  await page.focus('input');
  expect([await heldWith(page, 'a'), await page.inputValue('input')]).toEqual(['', 'a']);
});

browserTest('what the browser takes over lets go of the keys and the pointer', async () => {
  const page = await openSketch({ html: `${FORM}<select></select>`, run: { keys: 'page' } });
  const isHeld = async () => [await held(page), await page.evaluate(() => input.pointer.held)];
  const fire = (type, selector = 'button') => page.dispatchEvent(selector, type);
  for (const [type, selector] of [
    ['contextmenu', 'canvas'],
    ['contextmenu'],
    ['dragstart'],
    ['beforeprint'],
    ['pointerdown', 'select'],
  ]) {
    await page.keyboard.down('ArrowRight');
    await page.mouse.move(100, 100);
    await page.mouse.down();
    expect(await isHeld()).toEqual(['right', true]);
    await fire(type, selector);
    expect(await isHeld(), type).toEqual(['', false]);
    await page.keyboard.up('ArrowRight');
    await page.mouse.up();
  }
  // A game that uses the right button gets no menu, and so loses nothing.
  await page.keyboard.down('ArrowRight');
  await page.evaluate(() => input.held('MouseRight'));
  await fire('contextmenu', 'canvas');
  expect(await held(page)).toBe('right');

  await page.evaluate(() =>
    addEventListener('pointerdown', (event) => document.body.setPointerCapture(event.pointerId)),
  );
  await page.mouse.click(100, 100);
  expect(await isHeld()).toEqual(['right', false]);
});

browserTest('a click finds its pixel through any border, padding and transform', async () => {
  const page = await openSketch({
    html: '<div id="view" style="margin:200px;width:480px;height:270px"></div>',
    viewport: { width: 1400, height: 1100 },
  });
  for (const styles of [
    ['border:9px solid', ''],
    ['border:solid;border-width:2px 5px 8px 11px;padding:7px 3px;box-sizing:border-box', ''],
    ['transform:rotate(90deg) scale(0.5)', ''],
    ['padding:6px', 'transform:skew(20deg) rotate(33deg) scale(1.3)'],
    ['', 'scale:-1 1'],
    ['', 'zoom:1.5;rotate:10deg'],
    ['', 'transform:perspective(900px) rotateY(30deg)'],
  ]) {
    const [x, y] = await page.evaluate(([own, around]) => {
      const [canvas, view] = [runner.canvas, document.querySelector('#view')];
      window.plain ??= [canvas.style.cssText, view.style.cssText];
      [canvas.style.cssText, view.style.cssText] = [plain[0] + own, plain[1] + around];
      canvas.parentElement.style.overflow = 'visible';
      // The browser itself says where the pixel is, by a mark in a box that is styled as the canvas is.
      const twin = canvas.parentElement.appendChild(document.createElement('div'));
      twin.style.cssText = canvas.style.cssText;
      twin.innerHTML = `<div style="position:relative;height:100%"><i style="position:absolute;left:${2050 / game.width}%;top:${1050 / game.height}%">`;
      const { left, top } = twin.querySelector('i').getBoundingClientRect();
      twin.remove();
      input.script.point(0, 0);
      return [left, top];
    }, styles);
    await page.mouse.click(x, y);
    expect(await page.evaluate(() => runner.step() ?? [input.pointer.x, input.pointer.y]), `${styles}`).toEqual([
      20, 10,
    ]);
  }
});

browserTest('the touch pad steers the way that its arrows show, in a game that the page has turned', async () => {
  const html = '<div id="view" style="width:360px;height:360px;rotate:90deg"></div>';
  const page = await openSketch({ ...PHONE, html });
  const { x, y, width, height } = await page.locator('[data-action=left]').boundingBox();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [{ x: x + width / 2, y: y + height / 2 }],
  });
  await expect.poll(() => held(page), { timeout: 10_000 }).toBe('left');
});

browserTest('a phone shows controls beside the picture, for several sliding fingers', async () => {
  const page = await openSketch(PHONE);
  const session = await page.context().newCDPSession(page);
  const middleOf = async (selector, id) => {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    return { x: x + width / 2, y: y + height / 2, id };
  };
  const key = (action, id) => middleOf(`[data-action=${action}]`, id);
  const touch = async (type, touchPoints, expected) => {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await expect.poll(() => held(page), { timeout: 10_000 }).toBe(expected);
  };
  const [left, right, up, jump] = [
    await key('left', 0),
    await key('right', 0),
    await key('up', 0),
    await key('jump', 1),
  ];
  const picture = await page.locator('canvas').boundingBox();
  expect(up.y - 24).toBeGreaterThan(picture.y + picture.height);
  await touch('touchStart', [left], 'left');
  await touch('touchStart', [left, jump], 'left jump');
  await touch('touchMove', [right, jump], 'right jump');
  await touch('touchMove', [{ ...right, y: up.y }, jump], 'right up jump');
  expect(await page.evaluate(() => input.pointers.length)).toBe(0);
  await touch('touchEnd', [], '');
  const finger = await middleOf('canvas', 0);
  await touch('touchStart', [finger, { ...finger, x: finger.x + 40, id: 1 }], '');
  await page.waitForFunction(() => runner.step() ?? input.pointers.map(({ x }) => x).join() === '80,100');
  await page.evaluate(() => {
    input.touchControls = [];
    runner.step();
  });
  expect(await page.locator('[data-action]').count()).toBe(0);
});

browserTest('a run played with keys, mouse and gamepad gives the same bytes in Node and a worker', async () => {
  const page = await openSketch();
  await page.evaluate(() => {
    window.pads = [null, { mapping: 'standard', axes: [0.1, -1, 0, 0], buttons: [{ pressed: true, value: 1 }] }];
    navigator.getGamepads = () => pads;
  });
  expect(await held(page)).toBe('up jump');
  await page.evaluate(() => pads.pop());
  expect(await held(page)).toBe('');
  await page.evaluate(() => {
    pads.push({ mapping: 'standard', axes: [0.5, 0], buttons: [] });
    runner.resume();
  });
  await page.mouse.move(50, 300);
  await page.mouse.down();
  await page.mouse.move(700, 20, { steps: 12 });
  await page.mouse.up();
  await page.keyboard.type('sa b');
  await page.waitForFunction(() => pen.text === 'sa b' && game.steps > 30);
  const [file, bytes] = await page.evaluate(() => [JSON.stringify(input.toReplay()), [...game.stage.render().bytes]]);
  const replay = JSON.parse(file);
  const game = await playReplay(replay, () => createSketch().game);
  game.step(replay.steps);
  expect(new Set(replay.events.map((event) => event[1]))).toEqual(new Set(['tilt', 'pointer', 'down', 'up', 'text']));
  expect(Buffer.from(game.stage.render().copyBytes()).equals(Buffer.from(bytes))).toBe(true);

  const { origin } = new URL(page.url());
  const source = `import { playReplay } from '${origin}/src/index.ts';
    import { createSketch } from '${origin}/test/support/games/sketch.ts';
    const game = await playReplay(${file}, () => createSketch().game);
    game.step(${replay.steps});
    postMessage([...game.stage.render().bytes]);`;
  const fromWorker = await page.evaluate((code) => {
    runner.pause();
    const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })), { type: 'module' });
    return new Promise((resolve) => (worker.onmessage = worker.onerror = (event) => resolve(event.data ?? [])));
  }, source);
  expect(Buffer.from(fromWorker).equals(Buffer.from(bytes))).toBe(true);
});
