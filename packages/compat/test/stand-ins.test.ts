import * as compat from '@plainpages/preset/compat';
import { createProject, document, withoutCode } from '@plainpages/shared/testing';
import { expect, test, vi } from 'vitest';

const inject = (replacement) => ({ pos: compat.POS.before, find: '</head>', replacement });

test('a stand-in that is spread into an object works, with its apply and its own hooks', async () => {
  const project = createProject({
    'index.html': document('<img src="/a.png" data-preload>'),
    'public/a.png': '',
  });
  const built = async (more) =>
    (await project.build({ plugins: [{ ...compat.preloadAssetsPlugin(), ...more }] }))[
      'index.html'
    ];
  expect(await built({ apply: 'build' })).toContain('rel="preload"');
  expect(await built({ apply: 'serve' })).not.toContain('rel="preload"');
  expect(project.warnings).toEqual([]);
  const own = await built({ enforce: 'post', transformIndexHtml: (html) => `${html}own` });
  expect(own).toMatch(/rel="preload"[^]*own/);
  expect(project.warnings).toEqual([expect.stringContaining('no effect: enforce')]);
});

test('pages survive a config hook that is spread beside them, and keys of their own', async () => {
  const project = createProject({ 't.html': document('<%= title %> %WORD%') });
  const pages = { 'a.b': { template: 't.html', title: 'A', data: { a: 1 }, entry: null } };
  const config = () => ({ define: { 'import.meta.env.WORD': '"word"' } });
  const plugin = compat.virtualHtmlTemplate({ pages, minify: true });
  const output = await project.build({ plugins: [{ ...plugin, config }] });
  expect(output['a.b.html']).toContain('A word');
  expect(project.warnings).toEqual([
    '[plainpages] virtualHtmlTemplate: these settings have no effect: pages.a.b.data, pages.a.b.entry, minify.',
  ]);
  expect(pages['a.b']).toHaveProperty('data');
});

test.each([
  ['virtualHtml', { pages: {} }],
  ['virtualHtmlTemplate', { pages: {} }],
  ['vitePluginHTMLComponents'],
  [
    'grasprBuild',
    { siteConfig: { flatRoutes: true, minify: true } },
    'siteConfig.flatRoutes, siteConfig.minify',
  ],
  ['preloadAssetsPlugin'],
  ['htmlModules'],
  ['generateRobotsTxt', { policies: [{ userAgent: '*', own: 1 }] }, 'policies[0].own'],
  ['serverPlugin'],
  ['capo'],
])('%s names what it cannot honour', async (name, options, more = 'other') => {
  const project = createProject({ 'content/pages/a.html': '', 'src/index.html': '' });
  const warn = vi
    .spyOn(console, 'warn')
    .mockImplementation((text) => project.warnings.push(withoutCode(text)));
  await project.dev({ plugins: [{ ...Reflect.get(compat, name)({ ...options, other: 1 }) }] });
  warn.mockRestore();
  expect(project.warnings.join()).toMatch(
    new RegExp(`${name}: these settings have no effect: .*other`),
  );
  expect(project.warnings.join()).toContain(more);
});

test("injectCode reaches the home page that indexPage names, and the project's own entries", async () => {
  const project = createProject({ 'own.html': document(), 'src/login.html': document() });
  const config = () => ({
    build: { rollupOptions: { input: `${project.root}/own.html` } },
    plugins: [
      compat.virtualHtml({
        pages: { login: '/src/login.html' },
        indexPage: 'login',
        injectCode: { '*': inject('<!--all-->'), 'login.html': inject('<!--login-->') },
      }),
    ],
  });
  const output = await project.build(config());
  const { get } = await project.dev(config());
  for (const [path, expected] of [
    ['index.html', 'all,login'],
    ['login.html', 'all,login'],
    ['own.html', 'all'],
  ])
    for (const html of [output[path], (await get(`/${path}`)).text])
      expect(html.match(/(?<=<!--)\w+/g).join(), path).toBe(expected);
});

test('an include starts at the root, and a missing template is an empty page', async () => {
  const project = createProject({
    'src/a.html': document("<%- include('/parts/nav') %>"),
    'parts/nav.ejs': 'Menu',
  });
  const pages = { a: '/src/a.html', b: { template: '/none.html' } };
  const output = await project.build({ plugins: [compat.virtualHtml({ pages })] });
  expect([output['a.html'], output['b.html']]).toEqual([document('Menu'), '']);
  expect(project.warnings).toEqual([expect.stringContaining('there is no file /none.html')]);
});
