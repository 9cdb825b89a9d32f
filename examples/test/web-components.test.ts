import { expect } from 'vitest';
import { useBrowser } from '@plainpages/shared/testing';
import { problemsOf, serve } from './serve.ts';

const { browserTest, open } = useBrowser();

browserTest.for(['dev', 'preview'])('plants are watered, added and kept in %s', async (mode) => {
  const { origin, warnings } = await serve('web-components', mode);
  const page = await open();
  const problems = problemsOf(page);
  await page.goto(origin);
  const status = () => page.getByRole('status').textContent();
  const names = () => page.locator('plant-card h2').allTextContents();
  const click = (name) => page.getByRole('button', { name, exact: true }).click();

  await expect.poll(status).toBe('Time to water Basil and Aloe.');
  const widths = () =>
    page
      .locator('plant-card img')
      .evaluateAll((images) => images.map((image) => image.naturalWidth));
  await expect.poll(widths).toEqual(Array(6).fill(120));

  await click('Water Basil');
  await click('Remove Aloe');
  expect(await status()).toBe('Nothing needs water today.');

  expect(await page.evaluate(() => customElements.get('plant-dialog'))).toBeUndefined();
  await click('Add a plant');
  await click('Cancel');
  await page.locator('plant-dialog').waitFor({ state: 'detached' });
  await click('Add a plant');
  await page.getByLabel('Name').fill('<b>Fern</b>');
  await click('Add');
  const kept = ['Basil', 'Snake plant', 'Saguaro', 'Mint', 'Old man cactus', '<b>Fern</b>'];
  await expect.poll(names).toEqual(kept);

  await page.reload();
  await expect.poll(names).toEqual(kept);
  expect(await page.locator('plant-card p').last().textContent()).toBe('Due in 7 days');
  expect([...problems, ...warnings]).toEqual([]);
});
