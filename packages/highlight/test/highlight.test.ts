import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeHTML } from 'entities/decode';
import { expect, onTestFinished, test, vi } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, recordDebug, useBrowser } from '@plainpages/shared/testing';
import highlight from '@plainpages/vite-plugin-highlight';

const { browserTest, open } = useBrowser();
const document = (body, head = '') =>
  `<!doctype html><html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>T</title>${head}</head><body>${body}</body></html>`;
const block = (language, code) => `<pre><code class="language-${language}">${code}</code></pre>`;
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const blocksOf = (html) => html.match(/<pre[^]*?<\/pre>/gi);
const textOf = (html) => decodeHTML(html.replace(/<\/?[a-z][^>]*>/gi, ''));
const POST = "pages.find(({ file }) => file.endsWith('post.md'))";
const KEYWORD = 'color:light-dark(#D73A49, #F97583)';

test('alone, it colours the blocks of a plain entry and changes nothing else', async () => {
  const coloured = [
    block('js', 'const a = "&lt;b>" &amp;&amp; 1 < 2; // {{ a }} 日本\n\n\tb\n'),
    block('JS', 'const a'),
    block('rust,ignore', 'fn main() {}'),
    block('js', 'const a&#13;\nb&#13;c&#13;\n'),
    `<PRE id="x" class=wide style="color:red" tabindex="-1">\n <CODE data-meta="m" class="a language-js" title='t'>const a</CODE>\n</PRE>`,
  ];
  const untouched = [
    block('js', 'const <b>a</b>'),
    '<pre><code>const a</code></pre>',
    `<pre>$ <code class="language-js">const a</code></pre>`,
    `<textarea>${block('js', 'const a')}</textarea><!-- ${block('js', 'const a')} -->`,
  ].join('');
  const source = `---\nnot: front matter\n---\n${document(`${coloured.join('')}<hr>${untouched}`)}`;
  const project = createProject({ 'index.html': source });
  const built = await project.build({ plugins: [highlight()] });
  const served = await (await project.dev({ plugins: [highlight()] })).get('/');

  expect(Object.keys(built)).toEqual(['index.html']);
  expect(built['index.html']).not.toMatch(/<script|<link|<style|--shiki/);
  for (const html of [built['index.html'], served.text]) {
    expect(html).toContain('---\nnot: front matter\n---\n');
    expect(html).toContain(`<hr>${untouched}`);
    const blocks = blocksOf(html).slice(0, coloured.length);
    expect(blocks.map(textOf)).toEqual(coloured.map(textOf));
    for (const each of blocks) expect(each).toContain(KEYWORD);
    expect(blocks[4]).toMatch(
      /^<PRE id="x" class="wide shiki [^"]+" style="background-color:[^"]+;color:red" tabindex="-1">\n <CODE class="a language-js" title='t'>/,
    );
  }
});

test('in the preset, it colours every kind of page, and their text stays text', async () => {
  const code = 'const a = "{{ secret }} %MODE% %VITE_NONE% __VITE_ASSET__abc__";';
  const project = createProject({
    'src/pages/post.md': fence('js', code) + fence('klingon', 'Qapla'),
    'src/pages/other.md': fence('klingon title="a"', 'nuqneH'),
    'src/pages/card.html': document('<code-card />'),
    'src/components/code-card.html': block('js', '{{ code }}'),
    'index.html': document('<code-card />'),
    'src/pages/list.ejs': document(`<%- await ${POST}.content() %>`),
    'src/pages/feed.txt.ejs': `<%- await ${POST}.content() %>`,
  });
  const config = (shareBuilds) => ({
    plugins: [plainPages({ highlight: true, data: { code }, virtualHtml: { shareBuilds } })],
  });
  const shared = await project.build(config(true));
  expect(project.warnings).toEqual([expect.stringMatching(/"klingon".*on 3 pages/)]);
  expect(shared['other.html']).toContain(block('klingon', 'nuqneH\n'));
  const whole = await project.build(config(false));
  const { get } = await project.dev(config(true));
  for (const path of ['post.html', 'card.html', 'index.html', 'list.html', 'feed.txt']) {
    const [first] = blocksOf(shared[path]);
    expect(first).toContain(KEYWORD);
    expect(textOf(first).trimEnd()).toBe(code);
    expect(blocksOf(whole[path])[0]).toBe(first);
    expect(blocksOf((await get(`/${path}`)).text)[0]).toBe(first);
  }
  expect((await project.build({ plugins: [plainPages()] }))['post.html']).not.toContain('shiki');
});

test('it takes a theme, grammars, aliases and transformers', async () => {
  const grammar = {
    name: 'Shout',
    scopeName: 'source.shout',
    patterns: [{ match: 'HEY', name: 'keyword' }],
  };
  const project = createProject({
    'index.html': document(
      block('conf', 'a = 1') +
        block('shout', 'HEY you') +
        block('yell', 'HEY you') +
        block('text', 'plain') +
        block('md', fence('python', 'import a')) +
        '<pre><code class="language-ini" data-meta="{1} &quot;a&quot;">b = 2</code></pre>',
    ),
  });
  const transformer = {
    pre(node) {
      node.properties['data-seen'] = this.options.meta['__raw'];
    },
  };
  const languages = [grammar, { conf: 'ini', yell: 'Shout' }];
  const options = { theme: 'github-light', languages, transformers: [transformer] };
  const html = (await project.build({ plugins: [highlight(options)] }))['index.html'];
  const [conf, shout, yell, text, markdown, withMeta] = blocksOf(html);
  expect(html).not.toContain('light-dark');
  expect(conf).toContain('<span style="color:#D73A49">a</span>');
  for (const each of [shout, yell]) expect(each).toContain('<span style="color:#D73A49">HEY<');
  expect(text).toContain('class="shiki github-light"');
  expect(markdown).toContain('<span style="color:#D73A49">import</span>');
  expect(decodeHTML(withMeta)).toContain('data-seen="{1} "a""><code class="language-ini">');
  expect(project.warnings).toEqual([]);
});

test('a wrong option or theme fails by name', async () => {
  expect(() => highlight({ themes: 'nord' })).toThrow('Did you mean "theme"?');
  expect(() => highlight({ theme: { light: 'nord' } })).toThrow('"theme.dark" must be');
  expect(() => highlight({ languages: { a: {} } })).toThrow('"languages.a" must be');
  const project = createProject({ 'index.html': block('ini', 'a') });
  await expect(project.build({ plugins: [highlight({ theme: 'nope' })] })).rejects.toThrow(
    /index\.html: A block of ini could not be highlighted: .*nope/,
  );
});

test('a very long line stays plain, and the next is coloured', async () => {
  const code = `${'a(/[`${'.repeat(50_000)}\nconst b`;
  const project = createProject({ 'index.html': block('js', code) });
  const html = (await project.build({ plugins: [highlight()] }))['index.html'];
  expect(textOf(html)).toBe(code);
  expect(html.match(/<span/g).length).toBeLessThan(10);
  expect(html).toContain(KEYWORD);
});

test('the cache spares a second build all work, and survives damage and builds at once', async () => {
  const project = createProject({ 'index.html': block('ini', 'a = "é"') + block('ini', 'b = 2') });
  const seen = [];
  const transformers = [{ preprocess: (code) => void seen.push(code) }];
  const build = async (options = {}, outDir = 'dist') =>
    (
      await project.build({ plugins: [highlight({ transformers, ...options })], build: { outDir } })
    )['index.html'];

  const [first, twin] = await Promise.all([build(), build({}, 'twin')]);
  expect(twin).toBe(first);
  seen.length = 0;
  expect(await build()).toBe(first);
  expect(seen).toEqual([]);

  const folder = join(project.root, '../cache/plainpages/highlight');
  expect(readdirSync(folder)).toHaveLength(1);
  const file = join(folder, readdirSync(folder)[0]);
  for (const damage of [(text) => text.slice(0, -9), (text) => text.replace('D73A49', '000000')]) {
    writeFileSync(file, damage(readFileSync(file, 'utf8')));
    expect(await build()).toBe(first);
    expect(seen.splice(0)).toHaveLength(2);
  }

  project.write({
    'index.html': block('ini', 'b = 2') + block('toml', 'b = 2') + block('ini', 'c'),
  });
  await build();
  expect(seen.splice(0)).toEqual(['b = 2', 'c']);
  await build({ theme: 'nord' });
  expect(seen).toHaveLength(3);
});

test('a large build colours in threads, to the same result', async () => {
  const pages = Array.from({ length: 11 }, (_, page) => [
    `src/pages/${page}.md`,
    Array.from({ length: 105 }, (_, n) => fence('conf', `a${page} = ${n} {{ b }} %MODE%`)).join(''),
  ]);
  const project = createProject(Object.fromEntries(pages));
  const lines = recordDebug('highlight');
  const build = (more) =>
    project.build({
      plugins: [plainPages({ highlight: { languages: { conf: 'ini' }, ...more } })],
    });
  const inThreads = await build();
  expect(await build()).toEqual(inThreads);
  expect(await build({ transformers: [{ name: 'idle' }] })).toEqual(inThreads);
  expect(lines.map((line) => line.match(/\d+/g).slice(0, 2).map(Number))).toEqual([
    [0, 1155],
    [0, 0],
    [1155, 0],
  ]);
});

test('the main thread takes over from one that is stuck', async () => {
  const patterns = [
    { match: '^(a+)+$', name: 'string' },
    { match: 'b', name: 'keyword' },
  ];
  const languages = [{ name: 'slow', scopeName: 'source.slow', patterns }];
  const blocks = Array.from({ length: 1000 }, (_, n) =>
    block('slow', n ? `b${n}` : `${'a'.repeat(60)}!`),
  );
  const project = createProject({ 'index.html': blocks.join('') });
  const lines = recordDebug('highlight');
  const { setInterval } = globalThis;
  const hurried = vi
    .spyOn(globalThis, 'setInterval')
    .mockImplementation((tick) => setInterval(tick, 50));
  onTestFinished(() => hurried.mockRestore());
  const html = (await project.build({ plugins: [highlight({ languages })] }))['index.html'];
  expect(html.split(KEYWORD)).toHaveLength(1000);
  expect(lines).toEqual([expect.stringContaining('1000 blocks here, and 0 in 1 threads')]);
});

browserTest('the colours follow the page’s color-scheme, and bold needs no sheet', async () => {
  const style = '<style>:root { color-scheme: light dark }</style>';
  const project = createProject({ 'index.html': document(block('md', '**bold**'), style) });
  await project.build({ plugins: [highlight()] });
  const page = await open((await project.preview()).origin);
  const styleOf = (selector, name) =>
    page.$eval(selector, (element, key) => getComputedStyle(element)[key], name);
  expect(await styleOf('pre', 'backgroundColor')).toBe('rgb(255, 255, 255)');
  expect(await styleOf('.line span', 'fontWeight')).toBe('700');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await styleOf('pre', 'backgroundColor')).toBe('rgb(36, 41, 46)');
  expect(await styleOf('.line span', 'color')).toBe('rgb(225, 228, 232)');
});
