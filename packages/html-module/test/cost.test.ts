import { beforeEach, expect, test, vi } from 'vitest';
import htmlModule from '../src/index.ts';
import { parseModule } from '../src/js/parse.ts';
import { createApp, HTML } from './helpers.ts';

vi.mock('../src/js/parse.ts', { spy: true });
beforeEach(() => vi.clearAllMocks());

test('only a file that imports HTML is parsed, and only once', async () => {
  const importer = `import doc from './t.html' ${HTML}; import './other.js'; console.log(doc)`;
  const project = createApp({
    't.html': '<p>',
    'data.json': '{}',
    'other.js': `import raw from './t.html?raw'; import data from './data.json' with { type: 'json' };
      console.log(raw, data, { type: 'html' })`,
    'main.js': importer,
  });
  await project.build({ plugins: [htmlModule()] });
  await (await project.dev({ plugins: [htmlModule()] })).server.transformRequest('/main.js');
  expect(parseModule.mock.calls.map(([code]) => code)).toEqual([importer, importer]);
});

test('a page never reaches the plugin, whatever it holds', async () => {
  const project = createApp({ 'index.html': `<code>import './t.html' ${HTML}</code>` });
  await project.build({ plugins: [htmlModule()] });
  expect(parseModule).not.toHaveBeenCalled();
});
