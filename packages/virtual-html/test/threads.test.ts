import { existsSync, mkdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import htmlComponents from '@plainpages/vite-plugin-html-components';
import { createProject } from '@plainpages/shared/testing';
import { virtualHtml as built } from '../dist/index.js';
import { virtualHtml } from '../src/index.ts';

// Only the built package has the threads, so the source is the oracle.

const KINDS = [
  (n) => `---\ntitle: Page ${n}\n---\n# {{ title }}\n\n*${n}*`,
  (n) => `<x-a>\n\n${n}\n\n</x-a>`,
  (n) => `\`%MODE%\` %MODE% ${n}`,
  (n) => `+++\nn = ${n}\n+++\n{{ n }} <x-none>`,
  (n) => `---\nbytes: !!binary aGk=\n---\n{{ bytes.toString() }} ${n}`,
];
const FILES = {
  'src/components/x-a.html': '<div><slot /></div>',
  'src/pages/2400.x.html': '---\na: 1\n---\n{{ a }}',
  'src/pages/m/[n].md': '---\neach: [1, 2, 3]\n---\n{{ item }}',
  ...Object.fromEntries(
    Array.from({ length: 2500 }, (_, n) => [`src/pages/${n}.md`, KINDS[n % KINDS.length](n)]),
  ),
};

test('pages that other threads read, render and write are the same', async () => {
  const project = createProject(FILES);
  const expected = await project.build({ plugins: [virtualHtml(), htmlComponents()] });
  expect(await project.build({ plugins: [built(), htmlComponents()] })).toEqual(expected);
  project.write({ 'src/pages/998.md': '---\na: [\n---\n' });
  await expect(project.build({ plugins: [built()] })).rejects.toThrow('src/pages/998.md:');
});

const NUMBERS = { 'src/pages/[n].ejs': '---\neach: numbers\n---\n<%= item %> é <%= word %>' };
const numbered = (word, transform, build) => ({
  plugins: [
    built({ data: { numbers: Array.from({ length: 3000 }, (_, n) => n), word }, transform }),
  ],
  build,
});
const atPage = (number, act) => (html) => (html.startsWith(`${number} `) && act(), html);

test.each([true, false])(
  'a late failure leaves no page, with emptyOutDir: %s',
  async (emptyOutDir) => {
    const project = createProject(NUMBERS);
    const fail = atPage(2990, () => JSON.parse('planted'));
    await expect(project.build(numbered('old', fail, { emptyOutDir }))).rejects.toThrow('planted');
    expect(existsSync(`${project.root}/dist`)).toBe(false);

    const good = await project.build(numbered('old', undefined, { emptyOutDir }));
    expect(Object.keys(good)).toHaveLength(3000);
    expect(good['2999.html']).toBe('2999 é old');
    await expect(project.build(numbered('new', fail, { emptyOutDir }))).rejects.toThrow('planted');
    expect(project.read('dist')).toEqual(good);
  },
);

test('a page that cannot be written fails the build, whichever thread has it', async () => {
  const project = createProject(NUMBERS);
  // The pause lets the thread start and catch up, so the next pages are its.
  const block = async (html) => {
    if (!html.startsWith('2000 ')) return html;
    mkdirSync(`${project.root}/dist/2001.html`);
    return setTimeout(300, html);
  };
  await expect(project.build(numbered('a', block))).rejects.toThrow(/EISDIR.*2001\.html/);
  expect(existsSync(`${project.root}/dist`)).toBe(false);
});
