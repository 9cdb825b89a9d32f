import { plainPages } from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

const PAGES = '__assets/htdocs';
const LIBS = '__assets/_libs';
const BANNER = '/*! Bakery */';

const FILES = {
  [`${LIBS}/data/shop.yml`]: 'name: Bakery',
  [`${LIBS}/data/prices.js`]: 'export default () => ({ rye: 4 })',
  [`${LIBS}/layouts/main.pug`]: `doctype html
html
  head
    title= page.breadcrumbs.map((crumb) => crumb.title).reverse().join(' | ')
    link(rel='stylesheet' href='/${PAGES}/main.scss')
    script(type='module' src='/${PAGES}/main.ts')
  body!= content`,
  [`${LIBS}/layouts/plain.html`]: '<!doctype html><html><body><slot></slot></body></html>',
  [`${LIBS}/layouts/mute.html`]: '<!doctype html><html><body></body></html>',
  [`${LIBS}/colours.scss`]: '$crust: #a0522e;',
  [`${LIBS}/greet.ts`]: 'export const greeting: string = "fresh bread";',
  [`${PAGES}/main.scss`]: '@use "@/colours"; h1 { color: colours.$crust }',
  [`${PAGES}/main.ts`]: 'import { greeting } from "@/greet"; console.log(greeting);',
  [`${PAGES}/index.pug`]: '---\nlayout: main.pug\ntitle: Bakery\n---\nh1 #{shop.name} #{since}',
  [`${PAGES}/bread/rye.pug`]: '---\nlayout: main.pug\ntitle: Old\n---\np THIS_URL: #{prices.rye}',
  [`${PAGES}/bread/rye.json`]: '{ "title": "Rye" }',
  [`${PAGES}/about.html`]: '---\nlayout: plain.html\n---\n<p>About {{ shop.name }}</p>',
  [`${PAGES}/loose.html`]: 'loose <p>a</p> text <!-- c -->',
  [`${PAGES}/order.php.pug`]: 'p #{shop.name}\n<?php echo 1; ?>',
  [`${PAGES}/notes.shout`]: '<p>hello</p>',
  [`${PAGES}/drafts/soon.html`]: '<p>Soon</p>',
  [`${PAGES}/readme.md`]: 'Not a page',
};

/** What the table of docs/migrating.md promises. The docs' test runs the recipe as it is printed. */
const recipe = ({ root }, more = {}, events = []) => ({
  resolve: { alias: { '@': `${root}/${LIBS}` } },
  build: { outDir: 'htdocs' },
  plugins: [
    plainPages({
      layoutsDir: `${LIBS}/layouts`,
      data: { since: 1921 },
      htmlComponents: { strict: true },
      virtualHtml: {
        pagesDir: PAGES,
        files: '**/*.{html,pug,shout}',
        ignore: 'drafts/**',
        dataDir: `${LIBS}/data`,
        engines: { '.shout': (text) => text.replace('hello', 'HELLO') },
        transform: (html, page) => html.replace('THIS_URL', page.url),
        ...more,
      },
    }),
    {
      name: 'build-hooks',
      apply: 'build',
      enforce: 'post',
      buildStart: () => void events.push('before'),
      generateBundle(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === 'chunk') file.code = BANNER + file.code;
          else if (file.fileName.endsWith('.css')) file.source = BANNER + file.source;
        }
      },
      closeBundle: () => void events.push('after'),
    },
  ],
});

const EXPECTED = {
  'index.html': /<title>Bakery<\/title>.*<h1>Bakery 1921<\/h1>/s,
  'bread/rye.html': /<title>Rye \| Bakery<\/title>.*<p>\/bread\/rye(?:\.html)?: 4<\/p>/s,
  'about.html': /<body>\s*<p>About Bakery<\/p>\s*<\/body>/,
  'loose.html': /loose <p>a<\/p> text <!-- c -->/,
  'order.php': /^<p>Bakery<\/p><\?php echo 1; \?>$/,
  'notes.html': /<p>HELLO<\/p>/,
};

function setUp(files = {}) {
  const project = createProject({ ...FILES, ...files });
  project.install('sass');
  return project;
}

const withExtension = (dist, extension) =>
  Object.entries(dist).flatMap(([file, text]) => (file.endsWith(extension) ? text : []));

test('the build has the pages, styles and scripts, between the two hooks', async () => {
  const project = setUp();
  const events = [];
  const dist = await project.build({ ...recipe(project, {}, events), logLevel: 'info' });
  const pages = Object.keys(dist).filter((file) => !/^assets\/|^robots\.txt$/.test(file));
  expect(pages.toSorted()).toEqual(Object.keys(EXPECTED).toSorted());
  for (const [file, pattern] of Object.entries(EXPECTED)) expect(dist[file]).toMatch(pattern);
  expect(withExtension(dist, '.css').join()).toMatch(/\/\*! Bakery \*\/\s*h1\{color:#a0522e\}/);
  expect(withExtension(dist, '.js').join()).toMatch(/\/\*! Bakery \*\/.*fresh bread/s);
  expect(events).toEqual(['before', 'after']);
  expect(project.logs).toContainEqual(expect.stringContaining('6 pages in'));
});

test('dev serves the same pages', async () => {
  const project = setUp();
  const { get } = await project.dev(recipe(project));
  for (const [file, pattern] of Object.entries(EXPECTED))
    expect((await get(`/${file}`)).text).toMatch(pattern);
  expect((await get(`/${PAGES}/main.scss?direct`)).text).toContain('#a0522e');
  expect((await get('/drafts/soon.html')).status).toBe(404);
});

test('of 10,000 pages, dev renders the one that is asked for', async () => {
  const many = Array.from({ length: 10_000 }, (_, n) => [`${PAGES}/${n % 100}/${n}.shout`, `${n}`]);
  const project = setUp(Object.fromEntries(many));
  const shout = vi.fn((text) => `<p>Page ${text}</p>`);
  const { get } = await project.dev(recipe(project, { engines: { '.shout': shout } }));
  expect((await get('/42/9942.html')).text).toContain('Page 9942');
  expect(shout).toHaveBeenCalledOnce();
});

test('only builds the chosen files, and leaves the others', async () => {
  const project = setUp();
  const before = await project.build(recipe(project));
  project.write({ [`${LIBS}/data/shop.yml`]: 'name: Mill' });
  const after = await project.build(recipe(project, { only: `${PAGES}/about.html` }));
  expect(after['about.html']).toContain('About Mill');
  expect(after['index.html']).toBe(before['index.html']);
});

test('a long build shows its progress on a terminal', async () => {
  const project = setUp();
  const { isTTY } = process.stdout;
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  vi.stubEnv('CI', '');
  process.stdout.isTTY = true;
  Object.assign(process.stdout, { clearLine() {}, cursorTo() {} });
  onTestFinished(() => {
    process.stdout.isTTY = isTTY;
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });
  await project.build({ ...recipe(project), logLevel: 'info' });
  expect(write.mock.calls.join()).toContain('rendering pages (6/6)');
});

test('a layout with no place for the body is an error', async () => {
  const project = setUp({ [`${PAGES}/lost.html`]: '---\nlayout: mute.html\n---\n<p>Body</p>' });
  await expect(project.build(recipe(project))).rejects.toThrow(/slot/);
});
