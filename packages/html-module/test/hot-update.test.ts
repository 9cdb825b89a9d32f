import tailwind from '@tailwindcss/vite';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import htmlModule from '../src/index.ts';
import { createApp, HTML, svg, useApp } from './helpers.ts';

const { browserTest, open, openLive } = useApp();

const showing = (path, accept = '') => `import doc from '${path}' ${HTML};
  const show = (doc) => (document.body.textContent = doc.body.textContent);
  show(doc); ${accept}`;

const textOf = (page) => () => page.evaluate(() => document.body.textContent).catch(String);

const overlayOf = (page) => () =>
  page.locator('vite-error-overlay .message-body').allTextContents().catch(String);

async function start(files, plugins = []) {
  const project = createApp(files);
  project.install('tailwindcss');
  const { origin } = await project.dev({ plugins: [plugins, htmlModule()] });
  const page = await openLive(origin);
  await expect.poll(textOf(page)).toBe('before');
  await page.evaluate(() => (window.kept = true));
  return { project, page, wasKept: () => page.evaluate(() => window.kept === true) };
}

browserTest('an edit reloads a page that accepts nothing, from outside the root too', async () => {
  const { project, page, wasKept } = await start({
    '../t.html': 'before',
    'main.js': showing('../t.html'),
  });
  project.write({ '../t.html': 'after' });
  await expect.poll(textOf(page)).toBe('after');
  expect(await wasKept()).toBe(false);
});

browserTest('an importer that accepts itself runs again, beside Tailwind too', async () => {
  const files = {
    't.html': 'before',
    'style.css': '@import "tailwindcss";',
    'main.js': `import './style.css'; ${showing('./t.html', 'import.meta.hot.accept()')}`,
  };
  const { project, page, wasKept } = await start(files, [tailwind()]);
  project.write({ 't.html': '<p class="underline">after</p>' });
  await expect.poll(textOf(page)).toBe('after');
  await expect.poll(() => page.locator('style').textContent()).toContain('.underline');
  expect(await wasKept()).toBe(true);
});

browserTest('an importer can accept the file by its path, scripts and all', async () => {
  const script = (word) =>
    `<script type="module">import.meta.document.body.append('${word}')</script>`;
  const { project, page, wasKept } = await start({
    't.html': `be${script('fore')}`,
    'main.js': showing('./t.html', `import.meta.hot?.accept('./t.html', (m) => show(m.default))`),
  });
  project.write({ 't.html': `af${script('ter')}` });
  await expect.poll(textOf(page)).toBe('after');
  expect(await wasKept()).toBe(true);
});

browserTest('a mistake shows in the overlay, and goes when it is mended', async () => {
  const project = createApp({ 'main.js': showing('./t.html', 'import.meta.hot.accept()') });
  const { origin } = await project.dev({ plugins: [htmlModule()] });
  const page = await open(origin);
  const overlay = overlayOf(page);
  await expect.poll(overlay).toEqual([expect.stringContaining('main.js:1:17: There is no file')]);

  project.write({ 't.html': 'created' });
  await expect.poll(textOf(page)).toBe('created');

  project.write({ 't.html': '<script>classic()</script>' });
  await expect
    .poll(overlay)
    .toEqual([expect.stringContaining('t.html:1:1: An HTML module cannot')]);

  project.write({ 't.html': 'mended' });
  await expect.poll(textOf(page)).toBe('mended');
  expect(await overlay()).toEqual([]);
});

browserTest('a new file joins the template that it matches', async () => {
  const { project, page } = await start({
    'cards/a.html': 'before',
    'main.js': `const load = (name) => import(\`./cards/\${name}.html\`, { with: { type: 'html' } });
      const card = await load('b').catch(() => load('a'));
      document.body.textContent = card.default.body.textContent;`,
  });
  project.write({ 'cards/b.html': 'after' });
  await expect.poll(textOf(page)).toBe('after');
});

browserTest('an asset that was missing is found once it is created', async () => {
  const { project, page } = await start({
    'parts/t.html': 'before<img src="late.svg">',
    'main.js': `${showing('./parts/t.html')}; document.title = doc.images[0].getAttribute('src')`,
  });
  project.write({ 'parts/late.svg': svg(1) });
  await expect.poll(() => page.title().catch(String)).toContain('/parts/late.svg');
});

browserTest('removing an export that is in use names its importer', async () => {
  const { project, page } = await start({
    't.html': 'before<script type="module">export const used = 1</script>',
    'main.js': `import { used } from './t.html' ${HTML}; ${showing('./t.html', 'import.meta.hot.accept()')}`,
  });
  project.write({ 't.html': 'after' });
  await expect
    .poll(overlayOf(page))
    .toEqual([expect.stringContaining('main.js:1:10: t.html has no export "used"')]);
});

test('a watching build follows an edit', async () => {
  const project = createApp({ 't.html': 'first text', 'main.js': showing('./t.html') });
  const watcher = await build(project.configure({ plugins: [htmlModule()], build: { watch: {} } }));
  onTestFinished(() => watcher.close());
  const output = () => Object.values(project.read('dist')).join();
  await expect.poll(output).toContain('first text');
  // The watcher says nothing when it is ready, so the edit is repeated until it is seen.
  const outputAfterEdit = () => (project.write({ 't.html': 'second text' }), output());
  await expect.poll(outputAfterEdit, { interval: 500 }).toContain('second text');
});
