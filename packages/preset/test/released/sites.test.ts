import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createProject } from '@plainpages/shared/testing';
import { expect, test } from 'vitest';
import { ROOT } from '../../../../.ci/workspace.js';
import { outline } from './outline.ts';

const HERE = fileURLToPath(new URL('.', import.meta.url));

const squeeze = (lines) => lines.map((line) => line.replace(/\s/g, '')).filter(Boolean);

test.each([
  ['blog', 'blog', 'vite.config.js'],
  ['htmx-alpine', 'htmx-alpine', 'vite.config.js'],
  ['minimal', 'minimal', 'vite.config.js'],
  ['spa', 'spa', 'vite.config.js'],
  ['web-components', 'web-components', 'vite.config.js'],
  ['everything', 'everything', 'vite.config.js'],
  ['everything-alone', 'everything', 'vite.alone.config.js'],
  ['everything-only', 'everything', 'vite.only.config.js'],
])('%s keeps its URLs, text and links', async (name, site, configFile) => {
  const project = createProject();
  cpSync(join(HERE, 'sites', site), project.root, { recursive: true });
  const sources = project.read('.');
  const modules = join(ROOT, 'examples', site, 'node_modules');
  if (existsSync(modules)) symlinkSync(modules, join(project.root, 'node_modules'), 'junction');

  const { default: config } = await import(join(HERE, 'sites', site, configFile));
  // As files, images and fonts can be traced to their sources.
  const build = { ...config.build, assetsInlineLimit: 0 };
  const output = await project.build({ ...config, build });

  const expected = readFileSync(join(HERE, 'expected', `${name}.txt`), 'utf8').split('\n');
  expect(squeeze(outline(sources, output))).toEqual(squeeze(expected));
});
