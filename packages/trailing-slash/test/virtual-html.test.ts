import { describe, expect, test } from 'vitest';
import trailingSlash from '@plainpages/vite-plugin-trailing-slash';
import virtualHtml from '@plainpages/vite-plugin-virtual-html';
import { createProject } from '@plainpages/shared/testing';
import { expectRow, fileIn, page, pagesNamed, ROWS, SAMPLE_FILES } from './site.ts';

describe.each(['dev', 'preview'])('with virtual-html, in %s', (kind) => {
  async function prepare(files, config) {
    const project = createProject(files);
    if (kind === 'preview') await project.build(config());
    return project;
  }
  const start = async (files, config) => (await prepare(files, config))[kind](config());

  test.each(['/', '/sub/'])('every cell of the table holds under the base %s', async (base) => {
    const project = await prepare(pagesNamed(SAMPLE_FILES, 'src/pages/'), () => ({
      base,
      plugins: [virtualHtml()],
    }));
    for (const [at, row] of ROWS.entries()) {
      const plugins = [virtualHtml(), trailingSlash(row.options)];
      const { get, server } = await project[kind]({
        base,
        plugins: at % 2 ? plugins : plugins.toReversed(),
      });
      await expectRow(get, row, base);
      await server.close();
    }
  });

  test('shells, rewrites and feeds are answered, and the 404 page takes the rest', async () => {
    const files = {
      ...pagesNamed(['index.html', 'about.html', 'app.html', '404.html'], 'src/pages/'),
      'src/pages/users/[id].html': page('[shell]'),
      'src/pages/feed.xml.ejs': '<feed>[feed]</feed>',
    };
    const { get } = await start(files, () => ({
      base: '/sub/',
      plugins: [
        virtualHtml({ rewrites: [{ from: /\/app\/./, to: '/app.html' }] }),
        trailingSlash({ host: 'github-pages' }),
      ],
    }));
    const replies = await Promise.all(
      ['users/7', 'app/a/b', 'feed.xml', 'about/', 'a/b'].map((url) => get(`/sub/${url}`)),
    );
    expect(replies.map((reply) => `${reply.status} ${fileIn(reply)}`)).toEqual([
      '200 shell',
      '200 app.html',
      '200 feed',
      '404 404.html',
      '404 404.html',
    ]);
  });

  test('links are fixed, and a link that a shell answers passes the check', async () => {
    const files = {
      'src/pages/index.html': page(
        '<a href="/about.html"></a><a href="/sub/users/no-7"></a>',
        '<link rel="alternate" href="/feed.xml">',
      ),
      'src/pages/about.md': '# About',
      'src/pages/users/no-[id].html': page(''),
      'src/pages/feed.xml.ejs': '<feed/>',
    };
    const { get } = await start(files, () => ({
      base: '/sub/',
      plugins: [
        virtualHtml(),
        trailingSlash({ mode: 'never', fixLinks: true, checkLinks: 'error' }),
      ],
    }));
    const { text } = await get('/sub/');
    expect(text).toContain('<link rel="alternate" href="/sub/feed.xml">');
    expect(text).toContain('<a href="/sub/about"></a><a href="/sub/users/no-7"></a>');
  });
});

test('a build of some pages checks their links against all, and names the source file', async () => {
  const project = createProject({
    'src/pages/a.md': '[b](/b) [c](/c)',
    'src/pages/b.md': '[d](/d)',
  });
  await project.build({
    plugins: [virtualHtml({ only: '**/a.md' }), trailingSlash({ checkLinks: 'warn' })],
  });
  expect(project.warnings).toEqual([
    expect.stringMatching(/1 link leads.*\n {2}\/a\.html \(src\/pages\/a\.md\): "\/c" is a 404/),
  ]);
});

test('links are checked after `transform`', async () => {
  const project = createProject({ 'src/pages/a.md': '[b](/old) [c](/a)' });
  const transform = (html) => html.replace('"/a"', '"/gone"').replace('/old', '/a');
  await project.build({
    plugins: [trailingSlash({ checkLinks: 'warn' }), virtualHtml({ transform })],
  });
  expect(project.warnings).toEqual([expect.stringMatching(/1 link leads.*\n.*"\/gone" is a 404/)]);
});
