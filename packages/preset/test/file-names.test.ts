import { expect, test } from 'vitest';
import { plainPages } from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const OWNER_FILE = Buffer.from([5, 0x41, 0, 0, 0xff]);

test('a site builds from files as editors and systems leave them', async () => {
  const project = createProject({
    'src/pages/marked.html': '\uFEFF<!doctype html><title>x</title><p>café',
    'src/pages/wide.html': utf16('<html><head><title>é</title></head></html>'),
    'src/pages/declared.html': '\uFEFF<!doctype html><the-head /><p>é',
    'src/pages/unmarked.html': '<!doctype html><p>é',
    'src/pages/in-html.html': '<layout name="d\u00E9j\u00E0/caf\u00E9" />é',
    'src/pages/in-ejs.html': '---\nlayout: th\u00E9\n---\né',
    'src/layouts/de\u0301ja\u0300/cafe\u0301.html': '\uFEFF<!doctype html><slot />',
    'src/layouts/the\u0301.ejs': '\uFEFF<!doctype html><%- content %>',
    'src/components/the-head.html': '<meta charset="UTF-8">',
    'src/pages/~$marked.html': OWNER_FILE,
    'src/components/~$the-head.html': OWNER_FILE,
  });
  const plugins = plainPages({ robotsTxt: false, htmlComponents: { splitAssets: false } });
  expect(await project.build({ plugins })).toEqual({
    'marked.html': '<!doctype html><meta charset="utf-8"><title>x</title><p>café',
    'wide.html': '<html><head><meta charset="utf-8"><title>é</title></head></html>',
    'declared.html': '<!doctype html><meta charset="UTF-8"><p>é',
    'unmarked.html': '<!doctype html><p>é',
    'in-html.html': '<!doctype html><meta charset="utf-8">é',
    'in-ejs.html': '<!doctype html><meta charset="utf-8">é',
  });
});

test('`only` takes a Windows path to a page with a parameter', async () => {
  const project = createProject({
    'src/pages/(a)/[slug].html': '---\neach: [{ slug: x }]\n---\nx',
    'src/pages/other.html': '',
  });
  const plugins = plainPages({
    robotsTxt: false,
    virtualHtml: { only: 'src\\pages\\(a)\\[slug].html' },
  });
  expect(Object.keys(await project.build({ plugins }))).toEqual(['(a)/x.html']);
});

test('an escaped %MODE% stays text in a prop, as in the gallery', async () => {
  const project = createProject({
    'src/components/x-s.html': '<p title="{{ v }}">{{ v }}</p>',
    'src/pages/index.html': '<x-s v="&#37;MODE&#37; {{ 1 }}" /><x-s v="%MODE%" />',
  });
  const { get } = await project.dev({ plugins: plainPages() });
  expect((await get('/@components/x-s/?v=%25MODE%25')).text).toContain('"%MODE%">%MODE%</p>');
  expect((await get('/')).text).toMatch(/>%MODE% 1<\/p>.*>development<\/p>/);
});

test('a page with a decomposed name keeps its URL, and typed links lead there', async () => {
  const typed = [
    '/caf\u00E9/',
    '/caf%C3%A9/?q#h',
    '/caf&eacute;/',
    'caf\u00E9.md',
    'caf\u00E9.html',
    '/\u00FC/th\u00E9/',
    '/\u00FC/',
    '/n\u00E9/',
  ];
  const project = createProject({
    'src/pages/cafe\u0301.md': 'a',
    'src/pages/\u00FC/the\u0301.md': 'b',
    'src/pages/\u00FC/index.md': 'c',
    'src/pages/index.html': `<!doctype html><p>${typed.map((url) => `<a href="${url}"></a>`).join('')}`,
  });
  const plugins = () => plainPages({ virtualHtml: { format: 'directory' } });
  const linksOf = (html) => [...html.matchAll(/<a href="(.*?)"/g)].map((match) => match[1]);
  const output = await project.build({ plugins: plugins() });
  const { get } = await project.dev({ plugins: plugins() });
  const cafe = '/cafe%CC%81/';
  const links = [cafe, `${cafe}?q#h`, cafe, cafe, cafe, '/\u00FC/the%CC%81/', ...typed.slice(-2)];
  expect(Object.keys(output)).toContain('cafe\u0301/index.html');
  expect(linksOf(output['index.html'])).toEqual(links);
  expect(linksOf((await get('/')).text)).toEqual(links);
  expect((await get(cafe)).status).toBe(200);
});
