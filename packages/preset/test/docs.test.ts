import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { renderHtml } from '@plainpages/preset';
import { createProject, samplesOf } from '@plainpages/shared/testing';
import { photo } from '../../images/test/support.ts';
import { BUILDS, RENDERS, SERVES, WARNINGS } from './doc-promises.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const within = (folder, name = '') =>
  readdirSync(join(root, folder)).map((entry) => join(folder, entry, name));
const DOCS = [
  'README.md',
  'CONTRIBUTING.md',
  ...within('docs'),
  ...within('packages', 'README.md'),
  ...within('examples', 'README.md'),
].filter((path) => path.endsWith('.md') && existsSync(join(root, path)));

/** Their samples build on one another, and have tests of their own. */
const FOLLOWED = ['tutorial', 'recipes', 'troubleshooting'].map((name) =>
  join('docs', `${name}.md`),
);

const samplesIn = (markdown) =>
  samplesOf(markdown).map((sample) => ({
    ...sample,
    isConfig: sample.language === 'js' && /export default[^]*plugins:/.test(sample.text),
  }));

/** What the samples mention and do not show. */
const BACKGROUND = {
  'index.html': `<!doctype html><title>Home</title><meta charset="utf-8">
    <style>@font-face { font-family: A; src: url(/text.woff2) } body { font-family: A }</style>
    <script type="module" src="/main.ts"></script><a href="/">Home</a><site-card title="Card" />
    <site-footer /><site-rule /><build-date /><icon-close />`,
  'main.ts': '',
  'star.svg': '<svg/>',
  'dates.ts': 'export const format = (date) => `on ${date}`',
  'icons/close.svg': '<svg id="close"/>',
  'partials/footer.html': '<footer>Footer</footer>',
  'public/text.woff2': '',
  'src/main.js': 'console.log("main")',
  'src/login/login.html': 'Log in',
  'src/list.html': '<%= names %>',
  'src/layouts/base.ejs': '<%- content %>',
  '__assets/htdocs/index.html':
    '<script type="module">console.log(1)</script>Since {{ pkg.since }} at THIS_URL',
  'src/components/site-card.html': '<div>{{ title }}<slot></slot></div>',
};
/** More of the same, for the samples of one doc. */
const BACKGROUND_OF = {
  'docs/migrating.md': {
    'package.json': '{ "since": 1921 }',
    'htdocs/kept.png': '',
    '__assets/htdocs/_demo/a.pug': 'include /part.pug',
    '__assets/_libs/part.pug': 'p Part',
  },
  'docs/content.md': { 'README.md': '[Use](docs/use.md) [Code](main.ts#L10)', 'docs/use.md': '' },
  'docs/pages.md': { 'src/pages/plain.txt': '---\ntitle: Plain\n---\nJust text' },
  'packages/highlight/README.md': {
    'index.html': '<pre><code class="language-js">let a</code></pre>',
  },
  'packages/images/README.md': {
    'index.html': '<img src="/star.svg"><img src="./photo.jpg">',
    'photo.jpg': await photo(1200, 800),
  },
  'packages/trailing-slash/README.md': {
    'index.html': '<a href="/docs">Docs</a>',
    'public/docs/index.html': '',
  },
};
const DATA = { posts: [{ title: 'Post' }], settings: { a: 1 }, date: '2026-01-01', tags: ['tide'] };

const promisedBy = (promises, text) =>
  Object.keys(promises).flatMap((piece) => (text.includes(piece) ? [promises[piece]] : []));

test('each promise is about a sample that exists', () => {
  const texts = DOCS.flatMap((doc) => samplesIn(readFileSync(join(root, doc), 'utf8')));
  const pieces = Object.keys({ ...BUILDS, ...WARNINGS, ...SERVES, ...RENDERS });
  expect(pieces.filter((piece) => !texts.some(({ text }) => text.includes(piece)))).toEqual([]);
});

describe.each(DOCS)('%s', (doc) => {
  const markdown = readFileSync(join(root, doc), 'utf8');
  const samples = FOLLOWED.includes(doc) ? [] : samplesIn(markdown);
  const files = Object.fromEntries(
    samples.filter(({ path, isConfig }) => path && !isConfig).map(({ path, text }) => [path, text]),
  );

  // Pasted above front matter, such a comment would turn it into text.
  test('no sample names its file in a comment', () => {
    const comment = /^(?:\/\/|<!--|#) \S+\.\w+(?: -->)?\n/;
    expect(samplesOf(markdown).filter(({ text }) => comment.test(text))).toEqual([]);
  });

  test('links lead to files that exist', () => {
    const links = Array.from(
      markdown.replace(/```[^]*?```|`.*?`/g, '').matchAll(/\]\((?!https?:)([^)#]+)/g),
      ([, link]) => link,
    );
    expect(links.filter((link) => !existsSync(join(root, dirname(doc), link)))).toEqual([]);
  });

  test.for(samples.filter(({ isConfig }) => isConfig))(
    'config %# gives what is promised',
    async ({ text }) => {
      const project = createProject({
        ...BACKGROUND,
        ...BACKGROUND_OF[doc],
        ...files,
        '../config.js': text,
      });
      // Vite 7 looks for a relative input in the working folder.
      const cwd = process.cwd();
      process.chdir(project.root);
      onTestFinished(() => process.chdir(cwd));
      const { default: config } = await import(join(project.root, '../config.js'));
      const output = await project.build({ mode: 'production', ...config });
      const promises = promisedBy({ ...BUILDS, ...WARNINGS, ...SERVES }, text);
      expect(promises, 'Say in doc-promises.ts what this sample gives').not.toEqual([]);

      const unhashed = Object.fromEntries(
        Object.entries(output).map(([path, file]) => [path.replace(/-[\w-]{8}\./, '.'), file]),
      );
      for (const [path, pattern] of promisedBy(BUILDS, text).flatMap(Object.entries))
        expect(unhashed[path], path).toMatch(pattern);
      for (const pattern of promisedBy(WARNINGS, text))
        expect(project.warnings.join('\n')).toMatch(pattern);
      for (const [url, pattern] of promisedBy(SERVES, text).flatMap(Object.entries))
        expect((await (await project.dev(config)).get(url)).text, url).toMatch(pattern);
    },
  );

  test.for(
    samples.filter(({ language, path }) => language === 'html' && !path?.includes('pages/')),
  )('template %# renders', async ({ text }) => {
    const project = createProject({ ...BACKGROUND, ...files });
    const { html } = await renderHtml(`<x-sample />`, {
      root: project.root,
      data: DATA,
      components: { 'x-sample': { html: text.replace(/^<layout.*/, '') } },
      onWarning() {},
    });
    expect(html).not.toMatch(/\{\{|:for=|:if=/);
    for (const pattern of promisedBy(RENDERS, text)) expect(html).toMatch(pattern);
  });

  test.for(
    samples.filter(({ language, path, isConfig }) => language === 'js' && !path && !isConfig),
  )('script %# gives what its comments say', async ({ text }) => {
    // A statement followed by a comment that holds a value is a claim.
    const claims = text.replace(/^(\w.*);\n\/\/ (['"[{].*)$/gm, 'claims.push([$1, $2]);');
    const project = createProject({ '../script.js': `export const claims = [];\n${claims}` });
    const script = await import(join(project.root, '../script.js'));
    expect(script.claims.map(([actual]) => actual)).toEqual(
      script.claims.map(([, claimed]) => claimed),
    );
  });

  test.for(samples.filter(({ language }) => language === 'json'))('JSON %# parses', ({ text }) => {
    expect(JSON.parse(text)).toBeTypeOf('object');
  });
});
