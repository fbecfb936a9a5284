import { expect } from 'vitest';
import { browserTest, openPage } from '../support/browser.ts';

browserTest(
  'a student steps through, edits and compares the algorithms',
  async () => {
    const page = await openPage('/#lesson/lines', { viewport: { width: 1366, height: 768 }, hasTouch: true });
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const shown = (selector) => page.locator(`.stepper ${selector}`).allTextContents();
    const remark = () => page.locator('.stepper-remark').textContent();
    const point = (letter) => page.getByRole('button', { name: new RegExp(`^Point ${letter}`) });
    const center = async (locator) => {
      const { x, y, width, height } = await locator.boundingBox();
      return { x: x + width / 2, y: y + height / 2 };
    };
    const open = async (lesson) => {
      await page.evaluate((name) => location.assign(`#lesson/${name}`), lesson);
      await page
        .locator(`.stepper option[value=${lesson === 'filling' ? 'scan' : 'nonzero'}]`)
        .first()
        .waitFor({ state: 'attached' });
    };

    await press('Step');
    await press('Step');
    expect(await shown('[aria-current]')).toEqual(['if d < 0']);
    await press('Back');
    expect(await shown('[aria-current]')).toEqual(['plot(i, j)']);
    await page.getByLabel('Speed').selectOption('300');
    await press('Play');
    await page.getByText('Finished: 9 pixels.').waitFor();
    expect((await shown('td:nth-child(3)')).join(' ')).toBe('2 −4 6 0 −6 4 −2 8 2');
    const controls = await page.locator('.stepper-transport').boundingBox();
    expect(controls.y + controls.height).toBeLessThan(768);

    // By mouse to (8, 0), by keyboard to (8, 1) with y up, then by touch to (8, 3).
    const [a, b] = [await center(point('A')), await center(point('B'))];
    await page.mouse.move(b.x, b.y);
    await page.mouse.down();
    await page.mouse.move(b.x, a.y);
    await page.mouse.up();
    await page.getByLabel('y up').check();
    await point('B').press('ArrowUp');
    expect(await point('B').getAttribute('aria-label')).toContain('(8, 1)');
    const from = await center(point('B'));
    const touch = await page.context().newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    await touch.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ x: from.x, y: from.y - (2 * (b.y - a.y)) / 5 }],
    });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await page.getByRole('button', { name: 'Point B, at (8, 3)' }).waitFor();

    await page.getByLabel('Compare with').selectOption('midpoint');
    expect(await remark()).toContain('2 pixels differ');
    await page.getByLabel('On a tie').selectOption('stay');
    expect(await remark()).toContain('Same pixels');

    await open('filling');
    await press('No walls');
    await page.getByLabel('Compare with').selectOption('scan');
    expect(await shown('.stepper-panel .stepper-key li')).toEqual(['Flood fill: peak 113', 'Scan fill: peak 2']);
    const grid = await page.locator('.stepper canvas').boundingBox();
    await page.mouse.move(grid.x + (2.5 * grid.width) / 19, grid.y + 2);
    await page.mouse.down();
    await page.mouse.move(grid.x + (2.5 * grid.width) / 19, grid.y + grid.height);
    await page.mouse.up();
    expect(await remark()).toContain(`${16 * 13} pixels`);
    await page.getByRole('button', { name: /^Pencil/ }).press('Space');
    expect(await remark()).toContain(`${18 * 13 + 1} pixels`);

    await open('polygons');
    await press('Rectangle');
    await page.getByText('Français').click();
    await page.getByText('Table des arêtes').waitFor();
    expect(await remark()).toBe('Terminé\u00a0: 60 pixels.');
    await page.getByLabel('Progression').fill('2');
    expect(await remark()).toContain('AB est horizontale');
    expect(await shown('.stepper-queue li')).toEqual(['4', '14']);
  },
  60_000,
);

browserTest('a link opens a stepper at its step, and the choices of code and of y are remembered', async () => {
  const page = await openPage('/#lesson/lines/algorithm=midpoint/points=0,0,8,3/tie=maybe/step=2');
  const current = () => page.locator('.stepper [aria-current]').allTextContents();
  await page.getByRole('radio', { name: 'Python' }).check();
  expect(await current()).toEqual(['        if F(i + 1, j + 0.5) < 0:']);
  await page.getByLabel('y up').check();
  await page.getByRole('button', { name: 'Back' }).click();
  await page.getByText('Français').click();
  await page.getByLabel('y vers le haut').waitFor();
  expect(new URL(page.url()).hash).toBe('#lesson/lines/algorithm=midpoint/points=0,0,8,3/y=up/speed=3/step=1');
  expect(await current()).toEqual(['        plot(*at(i, j))']);

  await page.evaluate(() => location.assign('#lesson/circles'));
  await page.getByText('def circle(').waitFor();
  expect(await page.getByLabel('y vers le haut').isChecked()).toBe(true);
  expect(await page.evaluate(() => location.hash)).toBe('#lesson/circles');

  expect(await page.locator('.lesson-formula:visible, .print-only:visible').count()).toBe(0);
  await page.locator('.lesson-questions summary').first().click();
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('.lesson-formula:visible').count()).toBe(7);
  expect(await page.locator('.lesson-questions .worksheet-lines:visible').count()).toBe(3);
  expect(await page.locator(':is(nav, .button, input, select, .lesson-questions details):visible').count()).toBe(0);
});
