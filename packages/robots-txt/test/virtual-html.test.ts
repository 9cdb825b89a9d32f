import { expect, test } from 'vitest';
import robotsTxt from '@plainpages/vite-plugin-robots-txt';
import virtualHtml from '@plainpages/vite-plugin-virtual-html';
import { createProject } from '@plainpages/shared/testing';
import { page, textsOf } from './site.ts';

const site = 'https://example.com';
const PAGES = {
  'src/pages/index.html': page(),
  'src/pages/c#?.md': '# Odd',
  'src/pages/404.html': page(),
  'src/pages/part.html': '<p>part</p>',
  'src/pages/users/no-[id].html': page(),
  'src/pages/feed.xml.ejs': '<feed/>',
};
const config = (options = {}, pages = {}) => ({
  plugins: [robotsTxt({ sitemap: { site }, ...options }), virtualHtml(pages)],
});

test.each([true, false])(
  'the sitemap lists its pages with shareBuilds: %s',
  async (shareBuilds) => {
    const project = createProject(PAGES);
    const urls = textsOf((await project.build(config({}, { shareBuilds })))['sitemap.xml']);
    expect(urls).toEqual([`${site}/`, `${site}/c%23%3F.html`]);
    expect(
      (await (await project.preview(config())).get(urls[1].slice(site.length))).text,
    ).toContain('Odd');
  },
);

test('a build of some pages leaves the sitemap alone', async () => {
  const project = createProject(PAGES);
  const whole = await project.build(config());
  const partial = await project.build(config({}, { only: '**/index.html' }));
  expect([partial['sitemap.xml'], partial['robots.txt']]).toEqual([
    whole['sitemap.xml'],
    whole['robots.txt'],
  ]);
  expect(textsOf(partial['sitemap.xml'])).toHaveLength(2);
});

test('its pages get the noindex meta, in dev and in the build', async () => {
  const project = createProject(PAGES);
  const built = await project.build(config({ indexable: false }));
  expect(built['c#?.html']).toContain('content="noindex"');
  expect([built['feed.xml'], built['part.html']]).toEqual(['<feed/>', '<p>part</p>']);
  expect((await (await project.dev(config({ indexable: false }))).get('/')).text).toContain(
    'content="noindex"',
  );
});

test('a page of the same name takes the place of ours', async () => {
  const project = createProject({
    ...PAGES,
    'src/pages/robots.txt.ejs': '# mine',
    'src/pages/sitemap.xml.ejs': '<mine/>',
  });
  expect(await project.build(config({ blockAiTraining: true }))).toMatchObject({
    'robots.txt': '# mine',
    'sitemap.xml': '<mine/>',
  });
  expect(project.warnings).toContainEqual(expect.stringContaining('policies are not used'));
  expect((await (await project.dev(config())).get('/robots.txt')).text).toBe('# mine');
});
