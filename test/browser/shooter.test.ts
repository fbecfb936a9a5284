import { expect } from 'vitest';
import { HEIGHT, MINT, WIDTH } from '../../examples/shooter/palette.ts';
import { browserTest, nextFrames, openPage, screenshotPixels } from '../support/browser.ts';
import { listenToHowler, untilHeard, untilLoud } from '../support/howler-probe.ts';

async function openShooter(options = {}) {
  const page = await openPage('/#games/shooter', {
    prepare: listenToHowler,
    viewport: { width: 420, height: 340 },
    ...options,
  });
  await page.waitForSelector('.game-screen[data-phase=title] canvas');
  const box = await page.locator('.game-screen canvas').boundingBox();
  const onPage = (x, y) => ({ x: box.x + (x * box.width) / WIDTH, y: box.y + (y * box.height) / HEIGHT });

  /** Where the ship's green light shows, in the game's pixels. The dashboard, at the top, is green too. */
  async function findShip() {
    const { width, height, data } = await screenshotPixels({ screenshot: () => page.screenshot({ clip: box }) });
    for (let i = width * Math.ceil((height * 16) / HEIGHT); i < width * height; i++) {
      if (data.readUIntBE(4 * i, 3) === MINT)
        return { x: ((i % width) * WIDTH) / width, y: (i / width / height) * HEIGHT };
    }
    return { x: NaN, y: NaN };
  }
  const untilShip = (isThere) => expect.poll(findShip, { timeout: 20000 }).toSatisfy(isThere);
  const untilLaunched = async () => {
    await page.waitForSelector('.game-screen[data-phase=playing]');
    await untilShip(near(60, 106));
  };
  return { page, onPage, untilShip, untilLaunched };
}

const near = (x, y) => (ship) => Math.abs(ship.x - x) < 6 && Math.abs(ship.y - y) < 6;
// The bomb is the only sound played this low.
const BOMB = { pitch: 0.6 };

browserTest('the shooter is played with keys and a mouse, and is heard', async () => {
  const { page, onPage, untilShip, untilLaunched } = await openShooter();
  await page.keyboard.press('Enter');
  await untilLaunched();
  await page.keyboard.down('ArrowUp');
  await untilShip(near(60, 20));
  await page.keyboard.up('ArrowUp');
  await page.keyboard.press('Space');
  await untilHeard(page, BOMB);
  await untilHeard(page, { loop: true });
  await untilLoud(page);

  const [from, to] = [onPage(200, 100), onPage(160, 100)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await nextFrames(page, 4);
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await untilShip(({ x }) => x < 45);
});

browserTest('the shooter is played with fingers', async () => {
  const { page, onPage, untilShip, untilLaunched } = await openShooter({ hasTouch: true, isMobile: true });
  const middle = onPage(WIDTH / 2, HEIGHT / 2);
  await page.touchscreen.tap(middle.x, middle.y);
  await untilLaunched();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
  await touch('touchStart', onPage(100, 120));
  await nextFrames(page, 4);
  await touch('touchMove', onPage(130, 190));
  await untilShip(near(90, 176));
  await touch('touchStart', onPage(130, 190), onPage(300, 100));
  await untilHeard(page, BOMB);
});
