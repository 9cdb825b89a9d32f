import { generateRobotsTxt } from '@plainpages/compat';
import { createProject } from '@plainpages/shared/testing';
import { expect, test } from 'vitest';

async function run(options, filename = 'robots.txt') {
  const project = createProject({ 'index.html': '<p>Home' });
  const config = () => ({ plugins: [generateRobotsTxt(options)] });
  const served = await (await project.dev({ ...config(), mode: 'staging' })).get(`/${filename}`);
  return { served, built: (await project.build(config()))[filename] };
}

test('with no options it allows all, and dev forbids caching', async () => {
  const { served, built } = await run();
  expect([served.text, built]).toEqual(Array(2).fill('User-agent: *\nAllow: /\n'));
  expect(served.headers['cache-control']).toContain('no-store');
});

test('policies, sitemaps, footerComment, filename and noStoreInDev', async () => {
  const options = {
    policies: [
      { userAgent: 'Googlebot', allow: ['/'], disallow: ['/no-google'] },
      { disallow: ['/secret'] },
    ],
    policyBuilder: () => [{ userAgent: 'Ignored' }],
    sitemaps: ['https://example.com/a.xml', 'https://example.com/b.xml'],
    footerComment: 'The end',
    filename: 'crawlers.txt',
    noStoreInDev: false,
  };
  const { served, built } = await run(options, 'crawlers.txt');
  expect(built.split(/\n+/)).toEqual([
    'User-agent: Googlebot',
    'Disallow: /no-google',
    'Allow: /',
    'User-agent: *',
    'Disallow: /secret',
    'Sitemap: https://example.com/a.xml',
    'Sitemap: https://example.com/b.xml',
    '# The end',
    '',
  ]);
  expect(served.text).toBe(built);
  expect(served.headers['cache-control'] ?? '').not.toContain('no-store');
});

test('callbacks are told the mode and the command', async () => {
  const { served, built } = await run({
    policyBuilder: ({ mode }) => [mode === 'production' ? { allow: ['/'] } : { disallow: ['/'] }],
    sitemaps: ({ mode }) => (mode === 'production' ? ['https://example.com/a.xml'] : []),
    footerComment: ({ mode, command }) => `${mode} ${command}`,
  });
  expect(served.text).toBe('User-agent: *\nDisallow: /\n\n# staging serve\n');
  expect(built).toBe(
    'User-agent: *\nAllow: /\n\nSitemap: https://example.com/a.xml\n\n# production build\n',
  );
});
