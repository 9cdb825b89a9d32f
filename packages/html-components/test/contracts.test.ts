import { resolveConfig } from 'vite';
import { expect, test } from 'vitest';
import { declare, pipelineOf } from '@plainpages/shared';
import { createProject, document } from '@plainpages/shared/testing';
import htmlComponents, { folder } from '@plainpages/vite-plugin-html-components';
import { DEFAULT_SLOT, renderInDialect } from '@plainpages/vite-plugin-html-components/internal';
import { componentFiles, sheetsOf, withoutScopes } from './helpers.ts';

async function setUp(files, options = {}) {
  const project = createProject(files);
  const config = await resolveConfig(
    project.configure({ plugins: [htmlComponents(options)] }),
    'build',
  );
  const { before, templates, newPage } = pipelineOf(config);
  const warnings = [];
  const page = {
    ...newPage('/a.html', `${project.root}/a.html`, true),
    warn: (message) => warnings.push(message),
  };
  const expand = (source, context = {}) =>
    before[0].page(source, page, {
      locals: {},
      globals: { names: () => [], has: () => false, get() {} },
      interpolate: true,
      dependOn() {},
      locate: (offset) => ({ file: `${project.root}/a.html`, source, offset }),
      ...context,
    });
  return { ...project, templates: templates[0], expand, warnings };
}

test('the hook is synchronous, and asks only for the globals that are read', async () => {
  const { expand } = await setUp(
    componentFiles({ 'x-a': '{{ ready }}<i :if="late">{{ slow }}</i>' }),
  );
  const asked = [];
  const get = (name) => (asked.push(name), name === 'slow' ? Promise.resolve('S') : 'R');
  const globals = { names: () => [], has: (name) => name !== 'late', get };
  expect(expand('<x-a /><x-a />', { globals }).html).toBe('RR');
  expect(asked).toEqual(['ready']);
  expect((await expand('<x-a late />', { globals })).html).toBe('R<i>S</i>');
});

test("in an engine's output components are expanded, and nothing is code", async () => {
  const { expand, warnings } = await setUp(componentFiles({ 'x-a': '<b>{{ text }}</b>' }));
  const source = '{{ 1 }}<x-a text="{{ 2 }}" /><i :if="0"></i><script build>throw 1</script>';
  expect(expand(source, { interpolate: false }).html).toBe('{{ 1 }}<b>{{ 2 }}</b><i :if="0"></i>');
  expect(warnings).toEqual([expect.stringContaining('is dropped')]);
});

test('the hook names its folders, and takes a layout that was found for it', async () => {
  const { templates, root, expand } = await setUp(
    { 'else/a.html': '[<slot />]' },
    { components: folder('icons') },
  );
  expect(templates.partFolders()).toEqual(
    ['src/components', 'icons', 'src/layouts'].map((path) => `${root}/${path}`),
  );
  expect(expand('a', { layout: 'a', layoutFile: `${root}/else/a.html` }).html).toBe('[a]');
});

test('an HTML module keeps its own styles, slots and braces', async () => {
  const { templates, root } = await setUp(
    componentFiles({ 'x-a': '<b><slot /></b><style>b {}</style>' }),
  );
  const own = '<style>a {}</style><slot>{{ a }}</slot>';
  const result = await templates.expandModule(`${own}<x-a><slot></slot></x-a>`, `${root}/m.html`);
  expect(withoutScopes(result.html)).toBe(`${own}<b><slot></slot></b>`);
  expect(result.files).toEqual([`${root}/src/components/x-a.html`]);
  expect(result.imports).toEqual([`${root}/src/components/x-a.html.inline-style-0.css`]);
});

test("Vite's own entries see a site's data", async () => {
  const globals = () => ({
    names: () => ['menu'],
    has: (name) => name === 'menu',
    get: async () => 'M',
  });
  const site = declare(
    { name: 'site' },
    { site: { lend: () => ({ globals: globals() }), resolveLinks: (html) => html } },
  );
  const { get } = await createProject({ 'index.html': '{{ menu }}' }).dev({
    plugins: [site, htmlComponents()],
  });
  expect((await get('/')).text).toBe('M');
});

test('a component with no file has styles too, in dev and in a build', async () => {
  const project = createProject({ 'index.html': document('<x-a />') });
  const components = { 'x-a': async () => '<p></p><style>p { top: 1px }</style>' };
  const output = await project.build({ plugins: [htmlComponents({ components })] });
  expect(output[sheetsOf(output['index.html'])[0].slice(1)]).toContain('top:1px');
  const { get } = await project.dev({ plugins: [htmlComponents({ components })] });
  const [url] = sheetsOf((await get('/')).text);
  expect((await get(url, { headers: { accept: 'text/css' } })).text).toMatch(/^p:where.*top: 1px/);
});

test('a dialect parses its own spelling, with errors at its own lines', async () => {
  const dialect = {
    open: '((',
    span(text, start, at, { expressions }) {
      const end = text.indexOf('))', start) + 2;
      const code = text.slice(start + 2, end - 2);
      if (code === 'body')
        return { end, node: { type: 'slot', at, name: DEFAULT_SLOT, nodes: [] } };
      const expression = expressions.compile(code);
      return 'error' in expression
        ? expression
        : { end, node: { type: 'print', at, expression, as: 'text' } };
    },
    respell(tag) {
      tag.name = tag.name.replace(/^use:/, '');
      for (const attribute of tag.attributes ?? [])
        if (attribute.name === 'when') attribute.name = ':if';
    },
  };
  const render = (html) =>
    renderInDialect('<use:box n="1">{{ a }}</use:box>', { components: { box: { html } } }, dialect);
  expect((await render('<p when="n" id="p((n))">((body))</p>')).html).toBe(
    '<p id="p1">{{ a }}</p>',
  );
  await expect(render('<p>\n((a.b))')).rejects.toThrow(/box\.component:2:1: Cannot read/);
});
