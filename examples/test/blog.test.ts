import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test, vi, onTestFinished } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, useBrowser } from '@plainpages/shared/testing';

const { browserTest, open, openLive } = useBrowser();

function copyOfBlog() {
  const project = createProject();
  for (const folder of ['src', 'public']) {
    cpSync(
      fileURLToPath(new URL(`../blog/${folder}`, import.meta.url)),
      `${project.root}/${folder}`,
      { recursive: true },
    );
  }
  return project;
}

const onGitHubPages = () => ({
  base: '/repo/',
  plugins: [
    plainPages({
      site: 'https://example.com',
      publishing: true,
      trailingSlash: { mode: 'always', host: 'github-pages', fixLinks: true, checkLinks: 'error' },
    }),
  ],
});

describe.each(['dev', 'preview'])('the blog in %s', (mode) => {
  async function start(config) {
    const project = copyOfBlog();
    if (mode === 'preview') await project.build(config);
    return { ...(await project[mode](config)), project };
  }

  browserTest('has its posts, tags, menu, styles and 404 page', async () => {
    const { origin, get, project } = await start((await import('../blog/vite.config.js')).default);
    const page = await open(origin);
    /** A page's cards and current menu item, and its links by their text. It loads nothing else. */
    const read = (url) =>
      page.evaluate(async (from) => {
        const response = await fetch(from, { headers: { accept: 'text/html' } });
        const dom = new DOMParser().parseFromString(await response.text(), 'text/html');
        const all = (selector) => [...dom.querySelectorAll(selector)];
        const texts = (selector) => all(selector).map((element) => element.textContent);
        return {
          url: response.url,
          text: texts('main')[0],
          listing: [texts('.card h2'), texts('nav [aria-current=page]')],
          links: Object.fromEntries(all('a').map((a) => [a.textContent, a.getAttribute('href')])),
        };
      }, url);

    const drafts = mode === 'dev' ? ['What the strandline keeps'] : [];
    const all = [
      ...drafts,
      'The rule of twelfths',
      'Reading a rock pool',
      'Curlews at dusk',
      'A tide table in ten lines',
    ];
    const { listing, links } = await read('/');
    expect(listing).toEqual([all.slice(0, 2), ['Posts']]);
    expect(await read(links['Older posts →'])).toMatchObject({
      url: `${origin}/2/`,
      listing: [all.slice(2, 4), ['Posts']],
      links: { '← Newer posts': '/' },
    });
    expect(links['The rule of twelfths']).toBe('/posts/rule-of-twelfths/');
    expect(
      await page
        .locator('.card')
        .first()
        .evaluate((card) => getComputedStyle(card).display),
    ).toBe('flex');
    expect(await page.evaluate('[...document.images].map((image) => image.naturalWidth)')).toEqual([
      1200, 1200,
    ]);

    await page.goto(`${origin}/twelfths/`, { waitUntil: 'commit' });
    await page.waitForURL('**/posts/rule-of-twelfths/');
    expect(await page.title()).toBe('The rule of twelfths · Low Water');
    expect(await page.locator('aside:has(svg) p em').textContent()).toBe('behind');
    // The card's rule for its own headings does not reach a post's.
    expect(
      await page
        .locator('h2')
        .first()
        .evaluate((heading) => getComputedStyle(heading).marginTop),
    ).toBe('36px');

    expect(await page.locator('.footnotes li').textContent()).toContain('The range is');
    expect(await page.locator('a[rel=next]').textContent()).toContain('Reading a rock pool');

    expect(await read((await read(page.url())).links.tides)).toMatchObject({
      url: `${origin}/tags/tides/`,
      listing: [['The rule of twelfths', 'Reading a rock pool'], ['Tags']],
    });

    await page.goto(`${origin}/posts/tide-table/`);
    expect(
      await page.$eval('article img', (image) => image.naturalWidth && image.currentSrc),
    ).toMatch(/flats-960[\w-]*\.webp$/);
    expect(await page.locator('pre.shiki span[style]').first().textContent()).toBe('const');

    const about = await read('/about');
    expect(about.url).toBe(`${origin}/about/`);
    expect(about.text).toMatch(
      new RegExp(`${all.length} posts so far[^]*Written on \\{\\{ date \\}\\}`),
    );
    expect(await get('/no/such/page')).toMatchObject({
      status: 404,
      text: expect.stringContaining('The tide took this one'),
    });
    const feed = await page.evaluate(
      (xml) => {
        const parsed = new DOMParser().parseFromString(xml, 'application/xml');
        const html = [...parsed.querySelectorAll('entry content')].map((each) => each.textContent);
        return { isValid: !parsed.querySelector('parsererror'), html };
      },
      (await get('/feed.xml')).text,
    );
    expect([feed.isValid, feed.html.length]).toEqual([true, all.length]);
    const [, image] = /<img src="https:\/\/example.com([^"]*)/.exec(feed.html.join());
    expect((await get(image)).headers['content-type']).toContain('image/svg');
    if (mode === 'preview') {
      const posts = Object.entries(project.read('dist/posts'));
      const most = Math.max(...posts.map(([, html]) => html.split('rel="stylesheet"').length - 1));
      expect(most).toBeGreaterThan(1);
      expect(most).toBeLessThanOrEqual(4);
    }
    expect(project.warnings).toEqual([]);
  });

  test('works under a base on GitHub Pages, with every link and asset fetched', async () => {
    const { origin, get } = await start(onGitHubPages());
    const found = new Set(['/repo/']);
    let pages = 0;
    for (const path of found) {
      const { status, headers, text } = await get(
        path,
        path.endsWith('/') ? {} : { headers: { accept: '*/*' } },
      );
      expect(status, path).toBe(200);
      if (!headers['content-type'].includes('html')) continue;
      pages++;
      expect(text.match(/aria-current="page"/g), path).toHaveLength(1);
      for (const [, written] of text.matchAll(/ (?:href|src)="([^"]*)/g)) {
        const url = new URL(written.replaceAll('&amp;', '&'), origin + path);
        if (url.origin === origin) found.add(url.pathname + url.search);
      }
    }
    expect(pages).toBe(mode === 'dev' ? 13 : 11);
    expect([...found]).toEqual(
      expect.arrayContaining([
        '/repo/feed.xml',
        expect.stringMatching(/\.css/),
        expect.stringMatching(/\.jpg/),
      ]),
    );
  });
});

test('a date is the day as typed in any time zone, or an error that names the post', async () => {
  const project = copyOfBlog();
  const buildWith = (front) => {
    project.write({ 'src/pages/posts/new.md': `---\ntitle: New\n${front}\n---\n` });
    return project.build(onGitHubPages());
  };
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const zone of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
    vi.stubEnv('TZ', zone);
    const built = await buildWith('date: 2026-01-05\ntags: birds\nsummary: "x\\vy"');
    expect(built['posts/new/index.html']).toContain('5 Jan 2026');
    expect(built['feed.xml']).toMatch(/2026-01-05T00:00:00Z[^]*<summary>x y</);
  }
  for (const front of ['date: 05.01.2026', 'date: 2026-02-30', 'date: 2026-01-05 00:30', ''])
    await expect(buildWith(front)).rejects.toThrow('src/pages/posts/new.md needs a date');
});

describe.each(['without', 'with'])('editing the blog %s Tailwind', (tailwind) => {
  browserTest('changes just the tabs that it concerns', async () => {
    const project = copyOfBlog();
    const edit = (path, from, to) =>
      project.write({ [`src/${path}`]: project.read('src')[path].replace(from, to) });
    const plugins = [plainPages({ trailingSlash: { mode: 'always' } })];
    if (tailwind === 'with') {
      project.install('tailwindcss');
      edit('site.css', /^/, '@import "tailwindcss";\n');
      plugins.push((await import('@tailwindcss/vite')).default());
    }
    const { origin } = await project.dev({ plugins });
    const [home, post] = [
      await openLive(origin),
      await openLive(`${origin}/posts/reading-a-rock-pool/`),
    ];
    const mark = () => Promise.all([home, post].map((tab) => tab.evaluate('window.kept = true')));
    const kept = () => Promise.all([home, post].map((tab) => tab.evaluate('window.kept === true')));
    const reloadOf = (tab, change) =>
      Promise.all([
        tab.waitForEvent('console', (message) => message.text() === '[vite] connected.'),
        change(),
      ]);
    const styleOf = (tab, selector, name) =>
      tab
        .locator(selector)
        .first()
        .evaluate((element, key) => getComputedStyle(element)[key], name);

    await mark();
    await reloadOf(post, () =>
      edit('components/callout.html', '<strong>', '<strong class="underline">Edited'),
    );
    expect(await post.locator('aside strong').textContent()).toContain('Edited');
    if (tailwind === 'with')
      await expect
        .poll(() => styleOf(post, 'aside strong', 'textDecorationLine'))
        .toBe('underline');
    expect(await kept()).toEqual([true, false]);

    await mark();
    edit('components/tag-link.html', 'border-radius: 2em', 'border-radius: 3px');
    for (const tab of [home, post])
      await expect.poll(() => styleOf(tab, '.meta a', 'borderRadius')).toBe('3px');
    expect(await kept()).toEqual([true, true]);

    await reloadOf(home, () =>
      project.write({
        'src/components/new-part.html': '<b>\n{{ page.data.tags[0] }}</b>',
        'src/pages/posts/new.md':
          '---\ntitle: New\ndate: 2026-12-31\ntags: [fresh]\n---\n<new-part />',
      }),
    );
    await home.getByRole('link', { name: 'fresh' }).waitFor();
    // Tailwind has no part in what follows.
    if (tailwind === 'with') return;

    const added = await openLive(`${origin}/posts/new/`);
    expect((await added.locator('article b').textContent()).trim()).toBe('fresh');

    await reloadOf(added, () => edit('components/new-part.html', 'tags', 'none'));
    await expect
      .poll(() => added.locator('vite-error-overlay .message-body').first().textContent())
      .toContain('src/components/new-part.html:2:');
    edit('components/new-part.html', 'none[0]', 'title');
    await added.locator('article b', { hasText: 'New' }).waitFor();
    expect(await added.locator('vite-error-overlay').count()).toBe(0);
  });
});
