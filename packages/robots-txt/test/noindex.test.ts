import { expect, test } from 'vitest';
import robotsTxt from '@plainpages/vite-plugin-robots-txt';
import { createProject } from '@plainpages/shared/testing';
import { addNoindex } from '../src/head.ts';
import { buildSite, page } from './site.ts';

const META = '<meta name="robots" content="noindex">';

test('a build that is not indexable marks every page, has no sitemap, allows crawling and says so', async () => {
  const options = {
    indexable: async ({ mode }) => mode === 'production',
    sitemap: { site: 'https://example.com' },
    sitemaps: ['https://example.com/a.xml'],
  };
  const files = {
    'a/b.html': page(),
    'part.html': '<p>part</p>',
    'public/old.html': page('', 'é'),
    'public/bom.html': `\uFEFF${page()}`,
  };
  const { built, warnings, read } = await buildSite(options, files, { mode: 'staging' });
  expect(built).toEqual({
    'index.html': page(META),
    'a/b.html': page(META),
    'old.html': page(META, 'é'),
    'bom.html': `\uFEFF${page(META)}`,
    'part.html': '<p>part</p>',
    'robots.txt': 'User-agent: *\nAllow: /\n',
  });
  expect(read('public')['old.html']).toBe(page('', 'é'));
  expect(warnings).toEqual([expect.stringContaining('not indexable')]);
  expect((await buildSite(options, files)).built).toMatchObject({
    'index.html': page(),
    'sitemap.xml': expect.any(String),
  });
});

test('a policy that hides the tags gets a warning', async () => {
  const { warnings } = await buildSite({ indexable: false, policies: [{ disallow: '/' }] });
  expect(warnings).toContainEqual(expect.stringContaining('will not see the noindex tags'));
});

test('dev has the tag too', async () => {
  const { get } = await createProject({ 'index.html': page() }).dev({
    plugins: [robotsTxt({ indexable: false })],
  });
  expect((await get('/')).text).toContain(`${META}</head>`);
});

test.each([
  '<!DOCTYPE html><HTML><HEAD><META CHARSET=utf-8>\r\n|</HEAD>',
  '<!doctype html><title>a </head> b</title>|\n<p>text',
  '<!doctype html>|text<meta name="robots" content="noindex">',
  '<title>a</title><script>"</head>"</script><!-- </head> -->|<body>',
  '<head><noscript><img src="a"></noscript><template><p></template>|</head>',
  '<head><meta name="robots" content="index, max-image-preview: none">|</head>',
  '<html>|<body>',
  '<head><meta name=ROBOTS content="follow,NoIndex"></head>',
  '<li>a fragment</li>',
  '',
])('the tag goes at the bar of %j', (html) => {
  expect(addNoindex(html.replace('|', ''))).toBe(html.replace('|', META));
});
