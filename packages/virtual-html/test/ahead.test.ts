import { expect, test } from 'vitest';
import htmlComponents from '@plainpages/vite-plugin-html-components';
import { createProject } from '@plainpages/shared/testing';
import { virtualHtml as built } from '../dist/index.js';
import { virtualHtml } from '../src/index.ts';

// Only the built package has the thread, so the source is the oracle.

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

test('Markdown that a second thread renders ahead gives the same pages', async () => {
  const project = createProject(FILES);
  const expected = await project.build({ plugins: [virtualHtml(), htmlComponents()] });
  expect(await project.build({ plugins: [built(), htmlComponents()] })).toEqual(expected);
  project.write({ 'src/pages/998.md': '---\na: [\n---\n' });
  await expect(project.build({ plugins: [built()] })).rejects.toThrow('src/pages/998.md:');
});
