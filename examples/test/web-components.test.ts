import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { createProject, useBrowser } from '@plainpages/shared/testing';

const { browserTest, open } = useBrowser();
const root = fileURLToPath(new URL('../web-components', import.meta.url));

/** Serves the example with its own config. The cache and the build go to a temporary folder. */
async function serve(mode) {
  const project = createProject();
  const { default: own } = await import('../web-components/vite.config.js');
  const config = { ...own, root, build: { outDir: `${project.root}/dist`, emptyOutDir: true } };
  if (mode === 'preview') await project.build(config);
  return { ...(await project[mode](config)), warnings: project.warnings };
}

browserTest.for(['dev', 'preview'])('plants are watered, added and kept in %s', async (mode) => {
  const { origin, warnings } = await serve(mode);
  const page = await open();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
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
