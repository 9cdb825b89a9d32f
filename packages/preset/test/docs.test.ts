import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { renderHtml } from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';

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

/** A sample whose first line is a comment with a path is that file. */
function samplesOf(markdown) {
  return Array.from(
    markdown.matchAll(/^```(js|ts|html|md|json)\n([^]*?)^```/gm),
    ([, language, text]) => {
      const [heading = '', path] = /^(?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n/.exec(text) ?? [];
      const isConfig = language === 'js' && /export default[^]*plugins:/.test(text);
      return { language, path, isConfig, text: text.slice(heading.length) };
    },
  );
}

/** What the samples mention and do not show. */
const BACKGROUND = {
  'index.html':
    '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Home</title><script type="module" src="/main.ts"></script>',
  'main.ts': '',
  'star.svg': '<svg/>',
  'dates.ts': 'export const format = String',
  'src/main.js': '',
  'src/login/login.html': '',
  'src/list.html': '<%= names %>',
  'src/layouts/base.ejs': '<%- content %>',
  '__assets/htdocs/index.html': '',
  'src/components/site-card.html': '<div>{{ title }}<slot></slot></div>',
};
const DATA = { posts: [{ title: 'Post' }], settings: { a: 1 }, date: '2026-01-01' };

describe.each(DOCS)('%s', (doc) => {
  const markdown = readFileSync(join(root, doc), 'utf8');
  const samples = samplesOf(markdown);
  const files = Object.fromEntries(
    samples.filter(({ path, isConfig }) => path && !isConfig).map(({ path, text }) => [path, text]),
  );

  test('links lead to files that exist', () => {
    const links = Array.from(
      markdown.replace(/```[^]*?```|`.*?`/g, '').matchAll(/\]\((?!https?:)([^)#]+)/g),
      ([, link]) => link,
    );
    expect(links.filter((link) => !existsSync(join(root, dirname(doc), link)))).toEqual([]);
  });

  test.for(samples.filter(({ isConfig }) => isConfig))(
    'config %# builds the files that are shown with it',
    async ({ text }) => {
      const project = createProject({ ...BACKGROUND, ...files, '../config.js': text });
      const { default: config } = await import(join(project.root, '../config.js'));
      // Vite 7 looks for a relative input in the working folder.
      const cwd = process.cwd();
      process.chdir(project.root);
      onTestFinished(() => process.chdir(cwd));
      expect(Object.keys(await project.build(config))).not.toEqual([]);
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
