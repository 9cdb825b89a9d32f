import { expect, test } from 'vitest';
import { createProject, document, useBrowser } from '@plainpages/shared/testing';
import { htmlComponents } from '@plainpages/vite-plugin-html-components';
import { componentFiles, render, renderAll, withoutScopes } from './helpers.ts';

const { browserTest, open } = useBrowser();

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const svg = (content) => `<svg ${XMLNS} width="20" height="20">${content}</svg>`;
const box = (attributes, size = 20) => `<rect ${attributes} width="${size}" height="20"/>`;
const gradient = (color) => `<linearGradient id="a"><stop stop-color="${color}"/></linearGradient>`;

/** Each kind of drawing in two colours and sizes, with the same names in both. */
const DRAWINGS = {
  classes: (color) => svg(`<style>.st0{fill:${color}}</style>${box('class="st0"')}`),
  tags: (color) =>
    svg(`<style><![CDATA[:root{--c:${color}} :root>rect{fill:var(--c)}]]></style>${box('')}`),
  gradient: (color) => svg(gradient(color) + box('style="fill:url(&quot;#a&quot;)"')),
  styled: (color) =>
    svg(`<style>g&gt;.st0{fill:url(#a)} #a stop{stop-color:${color}}</style>
      ${gradient('gray')}<g>${box('class="st0"')}</g>`),
  clip: (color, size) =>
    svg(
      `<clipPath id="a">${box('', size)}</clipPath>${box(`fill="${color}" clip-path="url(#a)"`)}`,
    ),
  use: (color) =>
    svg(
      `<style>.st0{fill:${color}}</style><defs>${box('id="a" class="st0"')}</defs><use href="#a"/>`,
    ),
  keyframes: (color) =>
    svg(`<style>@keyframes k{from,to{fill:${color}}}</style>${box('style="animation:k 1e6s"')}`),
  entities: (color) =>
    `<?xml version="1.0"?><!DOCTYPE svg [<!-- > --><!ENTITY c "${color}">
    <!ENTITY st0 "font-family:'A';fill:${color};"><!ENTITY box '${box(`${XMLNS} style="fill:&c;"`, 5)}'>]>
    ${svg(`${box('x="9" style="&st0;"')}&box;`)}`,
  prefixes: (color) =>
    `<s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" width="20" height="20">
    <s:defs><s:rect id="a" width="9" height="9" fill="${color}"/></s:defs><s:use l:href="#a"/></s:svg>`,
  html: (color) =>
    svg(`<foreignObject width="20" height="20"><div xmlns="http://www.w3.org/1999/xhtml">
      <style>.a{height:9px;background:${color}}</style><div class="a"/></div></foreignObject>`),
  foreign: (color) =>
    svg(`<foreignObject><i:ref xmlns:i="urn:i"/></foreignObject>${box(`fill="${color}"`)}`),
};

browserTest('each SVG looks as its file does, beside others and a hidden copy', async () => {
  const files = Object.entries(DRAWINGS).flatMap(([kind, draw]) => [
    [`${kind}-a`, draw('red', 5)],
    [`${kind}-b`, draw('blue', 15)],
  ]);
  const uses = files.map(([name]) => `<${name} />`).join('');
  const images = files.map(
    ([, text]) => `<img src="data:image/svg+xml,${encodeURIComponent(text)}">`,
  );
  const project = createProject({
    ...componentFiles(Object.fromEntries(files.map(([name, text]) => [`${name}.svg`, text]))),
    'src/components/shown-twice.html':
      '<div hidden><slot /></div><div id="uses"><slot /></div><div hidden><slot /></div>',
    'index.html': document(
      `<shown-twice>${uses}</shown-twice><div id="files">${images.join('')}</div>`,
      '<style>#uses, #files { display: flex }</style>',
    ),
  });
  await project.build({ plugins: htmlComponents({ strict: true }) });
  const page = await open((await project.preview()).origin);
  const [shown, alone] = [
    await page.locator('#uses').screenshot(),
    await page.locator('#files').screenshot(),
  ];
  expect(shown.equals(alone)).toBe(true);
});

browserTest("the site's own CSS, script and <use> reach into a sprite", async () => {
  const symbol = `<symbol id="dot">${gradient('red')}${box('class="c" fill="url(#a)"')}</symbol>`;
  const page = await open();
  await page.setContent(
    await render(
      `<style>#a stop { stop-color: lime } #dot .c { stroke: blue }</style>
      <sprite /><sprite /><svg><use id="mine" href="#dot"/></svg>`,
      { 'sprite.svg': svg(`<style>.c{stroke:red}</style>${symbol}`) },
    ),
  );
  expect(
    await page.evaluate(`[
      getComputedStyle(document.getElementById('a').firstChild).stopColor,
      getComputedStyle(document.querySelector('.c')).stroke,
      document.getElementById('mine').getBBox().width,
    ]`),
  ).toEqual(['rgb(0, 255, 0)', 'rgb(0, 0, 255)', 20]);
});

test('ids stay as written until they clash', async () => {
  const components = {
    'sprite.svg': '<svg><symbol id="dot" class="c"><use href="#b"/></symbol><g id="b"/></svg>',
    'logo.svg': `<svg aria-labelledby="t far"><title id="t">{{ name }}</title><set id="s" begin="0;s.end"/><g id="own" fill="url(#far)"/></svg>`,
  };
  const logo = (name, t, s) =>
    `<svg aria-labelledby="${t} far"><title id="${t}">${name}</title><set id="${s}" begin="0;${s}.end"/><g id="own" fill="url(#far)"/></svg>`;
  expect(await render('<sprite /><logo name="A" />', components)).toBe(
    components['sprite.svg'] + logo('A', 't', 's'),
  );
  expect(await render('<logo name="A" /><logo name="B" /><p id="s"><p id="t-3">', components)).toBe(
    `${logo('A', 't', 's-2')}${logo('B', 't-4', 's-4')}<p id="s"><p id="t-3">`,
  );
});

test('a global style is left alone, and one that is no CSS gets a warning', async () => {
  const { html, warnings } = await renderAll('<x-a />', {
    'x-a.svg': '<?xml version="1.0"?>\n<svg><style global="">a{}</style>\n<style>b{</style></svg>',
  });
  expect(withoutScopes(html)).toBe('<svg><style>a{}</style>\n<style>b{</style></svg>');
  expect(warnings).toEqual([expect.stringMatching(/^src\/components\/x-a\.svg:3:1: .*whole page/)]);
});

test("an entity's quotes do not end the attribute that it stands in", async () => {
  const file = `<!DOCTYPE svg [<!ENTITY f '"A"'><!ENTITY s "font:&f;">]><svg style="&s;"><!--&s;-->&lt;</svg>`;
  expect(await render('<x-a />', { 'x-a.svg': file })).toBe(
    '<svg style="font:&#34;A&#34;"><!--&s;-->&lt;</svg>',
  );
});

const doubling = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`);

test.each([
  ['<!ENTITY e "&e;">', '&e;', /x-a\.svg:2:6: &e; holds itself/],
  [`<!ENTITY e0 "x">${doubling.join('')}`, '&e30;', /x-a\.svg:2:6: .*past 32 MiB/],
  ['<!ENTITY e SYSTEM "e.xml">', '&e;', /x-a\.svg:2:6: &e; stands for another file/],
  ['<!ENTITY e "long\nvalue">', '&e;<g id="a"/><use href="#a"/>{{ a.b }}', /x-a\.svg:3:36: /],
])('a mistake is reported at its place in the file (%#)', async (entities, content, message) => {
  const file = `<!DOCTYPE svg [${entities}]>\n<svg>${content}</svg>`;
  await expect(render('<x-a />', { 'x-a.svg': file })).rejects.toThrow(message);
});

test('what a file from a drawing program holds is no error under strict', async () => {
  const file = '<!DOCTYPE svg [<!ENTITY e SYSTEM "e.xml">]><svg><style>a{</style>&e;</svg>';
  const { warnings } = await renderAll('<x-a />', { 'x-a.svg': file }, { strict: true });
  expect(warnings).toHaveLength(2);
});
