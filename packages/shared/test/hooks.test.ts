import { expect, test } from 'vitest';
import {
  afterHook,
  beforeHook,
  envShield,
  declare,
  PlainPagesError,
  readTemplateEntry,
} from '@plainpages/shared';
import { createProject, useBrowser } from '@plainpages/shared/testing';

const { browserTest, openLive } = useBrowser();
const document = (head = '', body = '') =>
  `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;
const appends = (stage) => {
  const page = (html) => `${html}[${stage}]`;
  return afterHook(stage, { stage, dev: page, build: () => ({ page }) });
};

test('after hooks run once each, by stage, after other plugins', async () => {
  const project = createProject({ 'index.html': document() });
  const other = {
    name: 'other',
    enforce: 'post',
    transformIndexHtml: { order: 'post', handler: (html) => `${html}[other]` },
  };
  const plugins = () => [appends('capo'), appends('links'), other, appends('robots')];
  const ending = '</html>[other][links][robots][capo]';
  expect((await project.build({ plugins: plugins() }))['index.html']).toContain(ending);
  expect((await (await project.dev({ plugins: plugins() })).get('/')).text).toContain(ending);
});

test('an after hook sees final asset URLs, and no HTML file that is only an asset', async () => {
  const project = createProject({
    'index.html': document('', '<img src="./a.png"><object data="./part.html"></object>'),
    'a.png': 'a',
    'part.html': '<p>part</p>',
  });
  const seen = [];
  const page = (html) => (seen.push(html), html);
  await project.build({
    plugins: [afterHook('spy', { stage: 'links', build: () => ({ page }) })],
    build: { assetsInlineLimit: 0 },
  });
  expect(seen).toEqual([expect.stringMatching(/<img src="\/assets\/a-[\w-]+\.png">/)]);
});

test('a warning that many pages give is printed once, with their count', async () => {
  const project = createProject({ 'a.html': document(), 'b.html': document() });
  const message = 'Mind the gap. [missing-asset]';
  const page = (html, { warn }) => (warn(message), warn(message), html);
  const input = ['a.html', 'b.html'].map((name) => `${project.root}/${name}`);
  await project.build({
    plugins: [afterHook('warns', { stage: 'links', build: () => ({ page }) })],
    build: { rollupOptions: { input } },
  });
  expect(project.warnings).toEqual([
    expect.stringMatching(/Mind the gap\. \(on 2 pages, such as \/[ab]\.html\)/),
  ]);
});

test('shields keep canonical links, noscript styles and data as written', async () => {
  const head =
    '<link rel="canonical" href="/docs/"><noscript><link rel="stylesheet" href="/plain.css"></noscript>';
  const project = createProject({
    'index.html': document(head, '%MODE% DATA'),
    'docs/a.txt': '',
    'plain.css': 'a{color:red}',
  });
  let shield;
  const plugins = () => [
    { name: 'config', configResolved: (config) => void (shield = envShield(config)) },
    beforeHook('data', {
      stage: 'components',
      readEntry: readTemplateEntry,
      page: (html) => html.replace('DATA', shield('%MODE%MODE% %VITE_NONE%')),
    }),
  ];
  const built = (await project.build({ plugins: plugins() }))['index.html'];
  const served = (await (await project.dev({ plugins: plugins(), mode: 'production' })).get('/'))
    .text;
  for (const html of [built, served]) {
    expect(html).toMatch(
      /<link rel="canonical" href="\/docs\/"><noscript><link rel="stylesheet" href="[^"]+"><\/noscript>/,
    );
    expect(html).toContain('production %MODE%MODE% %VITE_NONE%');
  }
  expect(project.warnings).toEqual([]);
});

test("a before hook's error has the line that the author sees, past the front matter", async () => {
  const project = createProject({ 'index.html': '---\ntitle: A\n---\n<p>bad</p>' });
  const page = (html, _, { locate }) => {
    throw new PlainPagesError({
      code: 'bad',
      message: 'No.',
      hint: 'Try again.',
      at: locate(html.indexOf('bad')),
    });
  };
  await expect(
    project.build({
      plugins: [beforeHook('fails', { stage: 'components', readEntry: readTemplateEntry, page })],
    }),
  ).rejects.toThrow(
    'index.html:4:4: No.\n2 | title: A\n3 | ---\n4 | <p>bad</p>\n  |    ^\nTry again.',
  );
});

browserTest('only the tabs that depend on a file reload, at clean URLs too', async () => {
  const project = createProject({ 'a.html': document('', 'one'), 'b.html': document('', 'b') });
  const { origin } = await project.dev({ plugins: [declare(appends('links'), { reloads: true })] });
  const [a, b] = [await openLive(`${origin}/a`), await openLive(`${origin}/b`)];
  await b.evaluate('window.kept = true');
  project.write({ 'a.html': document('', 'two') });
  await a.waitForFunction('document.body.textContent.startsWith("two")');
  expect(await b.evaluate('window.kept')).toBe(true);
});
