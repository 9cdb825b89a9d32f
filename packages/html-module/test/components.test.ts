import htmlComponents from '@plainpages/vite-plugin-html-components';
import { expect, test } from 'vitest';
import htmlModule from '../src/index.ts';
import { buildError, createApp, HTML, MODES, svg, useApp } from './helpers.ts';

const { browserTest, openLive, run } = useApp();

browserTest.for(MODES)(
  'components are expanded, with their CSS and assets, in %s',
  async (mode) => {
    const own = '<style>p { margin: 0 }</style><slot name="a">{{ later }}</slot>';
    const project = createApp({
      'src/components/site-badge.html': `<b id="badge">{{ label }}<img src="./dot.svg"><slot></slot></b>
      <style>b { color: rgb(1, 2, 3) }</style><script>window.runs = (window.runs ?? 0) + 1</script>`,
      'src/components/dot.svg': svg(3),
      'parts/own.svg': svg(4),
      'parts/t.html': `<div id="own">${own}</div><site-badge label="New"><img src="own.svg"></site-badge>
      <script type="module">export const title = '{{ as written }}'</script>`,
      'main.js': `import doc, { own, badge, title } from './parts/t.html' ${HTML};
      const comments = doc.body.innerHTML.includes('<!--');
      document.body.append(badge);
      await Promise.all([...document.images].map((image) => image.decode()));
      window.result = [own.innerHTML, badge.textContent, getComputedStyle(badge).color,
        [...document.images].map((image) => image.naturalWidth), window.runs, title, comments];`,
    });
    const plugins = [htmlModule({ exportIds: true }), htmlComponents()];
    const result = await run(project, mode, { plugins });
    expect(result).toEqual([own, 'New', 'rgb(1, 2, 3)', [3, 4], 1, '{{ as written }}', false]);
    expect(project.warnings).toEqual([]);
  },
);

browserTest('an edited or a new component updates the modules that use it', async () => {
  const project = createApp({
    'src/components/site-badge.html': '<b>one</b>',
    't.html': '<site-badge></site-badge> <not-yet></not-yet>',
    'main.js': `import doc from './t.html' ${HTML};
      document.title = doc.body.textContent; import.meta.hot.accept();`,
  });
  const { origin } = await project.dev({ plugins: [htmlComponents(), htmlModule()] });
  const page = await openLive(origin);
  const title = () => page.title().catch(String);
  await expect.poll(title).toBe('one');
  project.write({ 'src/components/site-badge.html': '<b>two</b>' });
  await expect.poll(title).toBe('two');
  project.write({ 'src/components/not-yet.html': '<b>three</b>' });
  await expect.poll(title).toBe('two three');
});

test("a component's error names the line of the module that uses it", async () => {
  const files = {
    'src/components/site-badge.html': '<b>{{ missing.name }}</b>',
    't.html': '<script\ntype="module">\n\n</script>\n<site-badge></site-badge>',
    'main.js': `import './t.html' ${HTML}`,
  };
  expect(await buildError(files, {}, htmlComponents())).toMatch(
    /site-badge\.html:1:[^]*used by t\.html:5/,
  );
});
