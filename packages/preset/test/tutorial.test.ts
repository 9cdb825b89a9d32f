import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, samplesOf } from '@plainpages/shared/testing';
import { readDoc, sectionsOf, type, useInstall } from './manual.ts';

const install = useInstall();
const INSTALL = 'npm install -D vite @plainpages/preset@git+file:///path/to/plainpages';
const REMOTE = 'https://github.com/you/my-site.git';

/** Versions, times, sizes and ports differ from run to run, and the columns with them. */
const linesOf = (text) =>
  text
    .split('\n')
    .map((line) =>
      line
        .replace(/\d[\d.]* ?(?:m?s\b)?/g, '0')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .filter(Boolean);

/** What the reader is told to see after a step, by the URL's path. */
const SEEN = {
  2: { '/': /<h1>Hello from the harbour/ },
  3: { '/': /<title>Home<[^]*<nav>[^]*<main>\s*<h1>Hello/ },
  4: { '/about': /<title>About<[^]*<nav>[^]*<strong>tides/ },
  5: { '/': /<aside [^]*High water<\/h2>\s*At noon[^]*Low water<\/h2>\s*At six/ },
  7: { '/my-site/': /href="\/my-site\/about"/, '/my-site/about': /href="\/my-site\/assets\// },
};

test('the tutorial leads from an empty folder to a published site', async () => {
  const project = createProject();
  const remote = join(project.root, '../remote.git');
  const settings = { 'user.name': 'test', 'user.email': 'test@example.com' };
  const config = Object.entries(settings).map(([key, value]) => `'${key}=${value}'`);
  const env = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_PARAMETERS: config.join(' ') };
  await type(`git init --bare "${remote}"`, project.root, env);

  let folder = '';
  let printed = '';
  let server;
  async function enter(line) {
    const cwd = join(project.root, folder);
    if (line === INSTALL) return install(cwd);
    if (line.startsWith('cd ')) return void (folder = join(folder, line.slice(3)));
    expect(line.replace(REMOTE, ''), 'Nothing may leave this machine').not.toMatch(/:\/\/|install/);
    const result = await type(line.replace(REMOTE, `"${remote}"`), cwd, env);
    printed = result.output.replace(remote, REMOTE);
    expect(printed).not.toContain('[plainpages]');
    if (result.url) server = result;
  }

  const steps = Object.entries(sectionsOf(readDoc('tutorial'))).slice(0, -1);
  expect(steps.map(([heading]) => parseInt(heading))).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  for (const [heading, step] of steps) {
    if (step.includes('Ctrl-C')) server.stop();
    for (const { language, path, text } of samplesOf(step)) {
      if (language === 'sh') for (const line of text.trim().split('\n')) await enter(line);
      else if (language === 'text')
        expect(linesOf(printed), heading).toEqual(expect.arrayContaining(linesOf(text)));
      else project.write({ [join(folder, path!)]: text });
    }
    for (const [path, pattern] of Object.entries(SEEN[parseInt(heading)] ?? {}))
      await expect
        .poll(async () => (await fetch(new URL(path, server.url))).text())
        .toMatch(pattern);
  }

  await type(
    `git clone -b gh-pages "${remote}" published && rm -rf published/.git`,
    project.root,
    env,
  );
  const site = project.read('published');
  const sheets = Array.from(site['index.html'].matchAll(/href="\/my-site\/(\S+\.css)"/g));
  expect(sheets.map(([, path]) => site[path]).join('')).toMatch(/40rem[^]*aside:where\([^]*teal/);
  expect(Object.keys(site).filter((path) => !path.endsWith('.css'))).toEqual([
    'about.html',
    'index.html',
  ]);
}, 180_000);
