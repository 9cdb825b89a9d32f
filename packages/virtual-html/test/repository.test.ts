import { expect, test } from 'vitest';
import { virtualHtml } from '../src/index.ts';
import { pagesIn, site } from './support.ts';

const HOST = 'https://git.example/me/tool/blob/main';
const hrefsOf = (html) => [...html.matchAll(/<a href="([^"]*)"/g)].map(([, url]) => url);

test('with a repository, a link to a file or a folder that is no page leads there', async () => {
  const LINKS = {
    '../LICENSE': `${HOST}/tool/LICENSE`,
    '../src/a%20b%23.ts?plain=1#L10': `${HOST}/tool/src/a%20b%23.ts?plain=1#L10`,
    '../src': `${HOST}/tool/src`,
    '../src/': `${HOST}/tool/src`,
    '../src/notes.md': `${HOST}/tool/src/notes.md`,
    '../.ci/run': `${HOST}/tool/.ci/run`,
    '../../above.txt': `${HOST}/above.txt`,
    '../README.md#use': '/#use',
    '../': '../',
    more: '/docs/more/',
    '../public/p.txt': '/p.txt',
    'nothing.ts': 'nothing.ts',
    '/src/': '/src/',
  };
  const project = site(
    {
      'README.md': '# Tool',
      'docs/a.md': `${Object.keys(LINKS).map((url) => `[link](${url})`)} ![](a.svg)`,
      'docs/a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'docs/more/README.md': '# More',
      'docs/drafted.md': '[link](draft.md)',
      'docs/draft.md': '---\ndraft: true\n---\n',
      'docs/quote.ejs': `<%- await pages.find((each) => each.file === 'docs/a.md').content() %>`,
      LICENSE: '',
      'src/a b#.ts': '',
      'src/notes.md': '',
      '.ci/run': '',
      'public/p.txt': '',
      '../above.txt': '',
    },
    {
      pagesDir: '.',
      files: ['README.md', 'docs/**'],
      indexNames: ['README'],
      publishing: true,
      repository: `${HOST}/tool`,
    },
  );
  const built = await project.build();
  const served = await (await project.dev()).get('/docs/a.html');
  for (const html of [built['docs/a.html'], served.text])
    expect(hrefsOf(html)).toEqual(Object.values(LINKS));
  expect(hrefsOf(built['docs/quote.html']).slice(0, 7)).toEqual(Object.values(LINKS).slice(0, 7));
  expect(built['docs/a.html']).toContain('<img src="data:image/svg');
  expect(pagesIn(built).filter((path) => !path.endsWith('.html'))).toEqual(['p.txt']);
  expect(project.warnings).toEqual([expect.stringContaining('docs/draft.md is a draft')]);
});

test.for(['me/tool', 'git@git.example:me/tool.git', `${HOST}?tab=readme`])(
  'the repository %s is refused',
  (repository) => expect(() => virtualHtml({ repository })).toThrow(/repository.*a folder's URL/),
);
