import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { browserTest, nextFrames, openPage } from '../support/browser.ts';

const COURSE =
  'pixels color ppm vector lines anti-aliasing circles filling polygons blit animation layers isometric'.split(' ');

for (const [locale, viewport, answer] of [
  ['en-GB', { width: 1366, height: 768 }, 'Answer'],
  ['fr-FR', { width: 768, height: 1024 }, 'Réponse'],
]) {
  browserTest(`every lesson opens in ${locale}, ${viewport.width} pixels wide, and leads to the next`, async () => {
    const page = await openPage('/#lessons', { locale, viewport, reducedMotion: 'reduce' });
    const cards = page.locator('.lesson-cards a');
    await cards.first().waitFor();
    expect(await cards.evaluateAll((links) => links.map(({ hash }) => hash))).toEqual(
      COURSE.map((name) => `#lesson/${name}`),
    );
    const linked = new Set();
    await cards.first().press('Enter');
    for (const [index, name] of COURSE.entries()) {
      await page.waitForFunction(
        (number) => document.querySelector('.lesson > header a')?.textContent.includes(` ${number} `),
        index + 1,
      );
      const { overflow, words, exercises } = await page.locator('main').evaluate((main) => ({
        overflow: main.scrollWidth - main.clientWidth,
        words: main.textContent,
        exercises: [...main.querySelectorAll('.lesson-exercises a')].map(({ hash }) => hash.split('/')[1]),
      }));
      expect(overflow, name).toBe(0);
      expect(words, name).toContain(answer);
      expect(words, name).not.toMatch(/undefined|NaN|\[object/);
      for (const id of exercises) linked.add(id);
      await page.evaluate(() => document.querySelector('a[rel=next]')?.click());
    }
    const ids = await page.evaluate(async () =>
      (await importModule('/src/classroom/index.ts')).exercises.map(({ id }) => id),
    );
    expect([...linked].sort()).toEqual(ids.sort());
  });
}

browserTest('the PPM lesson shows the text as a picture, explains a mistake at its line, and keeps it', async () => {
  const page = await openPage('/#lesson/ppm', { locale: 'fr-FR' });
  const editor = page.getByRole('textbox');
  await editor.fill('P3\n2 1\n255\n1 2 3\n4 300 6');
  await page.getByRole('status').getByText('Ligne 5. 300 dépasse la valeur maximale, 255.').waitFor();
  expect(await page.locator('[data-error]').textContent()).toBe('4 300 6');

  const source = 'P3\n2 1\n255\n1 2 3 # 7 8 9\n4 200 6';
  await editor.fill(source);
  await page.getByText('Image valide de 2 × 1 pixels').waitFor();
  const canvas = page.locator('canvas');
  const last = await canvas.evaluate((shown) => [
    ...shown.getContext('2d').getImageData(shown.width - 1, 0, 1, 1).data,
  ]);
  expect(last).toEqual([4, 200, 6, 255]);
  await canvas.click({ position: { x: 300, y: 50 } });
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('4 200 6');

  await page.getByRole('button', { name: 'English' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download the PPM' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(source);
});

browserTest('the blit lesson leaves a trail only without erasing, and waits if less motion is asked', async () => {
  const page = await openPage('/#lesson/blit', { reducedMotion: 'reduce' });
  const step = page.getByRole('button', { name: 'One step' }).first();
  const litAfterOneFrame = async () => {
    for (let line = 0; line < 3; line++) await step.press('Enter');
    return page.locator('canvas').first().getAttribute('aria-label');
  };
  expect(await litAfterOneFrame()).toBe('Ten cells. Lit: 1.');
  await page.getByRole('checkbox', { name: 'Erase' }).press('Space');
  expect(await litAfterOneFrame()).toBe('Ten cells. Lit: 1, 2.');

  expect(await page.getByRole('button', { name: 'Play', exact: true }).count()).toBe(2);
  const screen = page.getByRole('application');
  const picture = () => screen.evaluate((canvas) => canvas.toDataURL());
  const isSameAfterARoundTrip = async () => {
    const before = await picture();
    await screen.press('ArrowRight');
    await screen.press('ArrowLeft');
    return (await picture()) === before;
  };
  expect(await isSameAfterARoundTrip()).toBe(true);
  await page.getByRole('radio', { name: 'Do not erase' }).check();
  expect(await isSameAfterARoundTrip()).toBe(false);
});

browserTest('an animation starts by itself, and stops when its page closes', async () => {
  const page = await openPage('/#lesson/layers');
  const camera = await page.getByText(/^Camera = [1-9]/).elementHandle();
  await page.getByRole('link', { name: 'Lessons' }).click();
  await page.locator('.lesson-cards').waitFor();
  const stopped = await camera.textContent();
  await nextFrames(page, 6);
  expect(await camera.textContent()).toBe(stopped);
});

browserTest('the animation lesson gives the answers of its own questions', async () => {
  const page = await openPage('/#lesson/animation', { reducedMotion: 'reduce' });
  const part = (name) => page.locator('section', { has: page.getByRole('heading', { name }) });
  const facts = (name) => part(name).locator('dd').allTextContents();
  await page.getByRole('slider', { name: 'Advance at each pose' }).fill('8');
  await part('A walk cycle').getByRole('slider', { name: 'Frame', exact: true }).fill('99');
  await part('A walk cycle').getByRole('button', { name: 'One step' }).click();
  expect(await facts('A walk cycle')).toEqual(['⌊100 / 3⌋ mod 8 = 1', 'stays in place']);
  await page.getByRole('slider', { name: 'Frame rate' }).fill('60');
  await part('Count seconds').getByRole('slider', { name: 'Frame', exact: true }).fill('60');
  expect((await facts('Count seconds')).slice(1)).toEqual(['1 s', '120 px', '60 px']);
});
