import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { component, components, folder, Mesa } from '@plainpages/compat';
import plainPages from '@plainpages/preset';
import { createProject, document as page, useBrowser } from '@plainpages/shared/testing';

const { browserTest, open, openLive } = useBrowser();

const bodyOf = (html) => /<body[^>]*>([^]*)<\/body>/.exec(html)[1];

function site(body, parts, more = {}) {
  const paths = Object.keys(parts).map((name) => [name, `./src/components/${name}.html`]);
  const files = Object.fromEntries(paths.map(([name, path]) => [path, parts[name]]));
  const project = createProject({ 'index.html': page(body), ...files, ...more });
  return {
    ...project,
    config: (rest = {}) => ({ plugins: [Mesa(Object.fromEntries(paths))], ...rest }),
  };
}

async function expectBody(project, config, expected) {
  expect(bodyOf((await project.build(config()))['index.html'])).toBe(expected);
  expect(bodyOf((await (await project.dev(config())).get('/')).text)).toBe(expected);
  expect(project.warnings).toEqual([]);
}

const PARTS = {
  'my-button': '<button class="close"><svg></svg></button>\n',
  'my-input': '<div><input #default class="field" /></div>',
  'my-card': '<div class="card"><h1 #title></h1><p #content>none</p></div>',
  'my-box': '<div class="box">empty</div>',
  'my-row': '<tr><td>1</td></tr>',
  'my-outer': '<section><my-box>inner</my-box></section>',
  'my-wrapper': '<my-box add:class="wrapped"></my-box>',
  'my-dialog': '<div><my-card><title #heading>Hi</title></my-card><my-box #default></my-box></div>',
  'my-tabs': '<div class="tabs"><button #default></button></div>',
  'my-list':
    '<script #mesa>const xs = [1, 2];</script><ul><li m-for="x in xs" @click="go(x)">{{ x }}</li></ul>',
  'my-raw': '<p :raw>{{ 1 }}</p>',
  'my-script': '<i></i><script>function play() {}</script>',
};
const script = (code) => `<script #mesa>${code}</script>`;

describe('markup, in dev and in a build', () => {
  test.each([
    [
      'attributes go to the root',
      '<my-button @click="go" @click.prevent="stop" x="a>b"></my-button>',
      '<button class="close" @click="go" @click.prevent="stop" x="a>b"><svg></svg></button>',
    ],
    [
      'or to #default',
      '<my-input placeholder="Mail" x-model="email"></my-input>',
      '<div><input class="field" placeholder="Mail" x-model="email" /></div>',
    ],
    [
      'class replaces, add: and remove: do not',
      '<my-box class="big" /><my-box add:class="big" /><my-box remove:class />',
      '<div class="big">empty</div><div class="box big">empty</div><div>empty</div>',
    ],
    [
      'children fill named targets',
      '<my-card>\n<title id="t">T <b>b</b></title>\n<content>C</content>\n</my-card>',
      '<div class="card"><h1 id="t">T <b>b</b></h1><p>C</p></div>',
    ],
    [
      'markers leave no trace',
      '<my-input></my-input><my-card></my-card>',
      '<div><input class="field" /></div><div class="card"><h1></h1><p>none</p></div>',
    ],
    [
      'other children fill the default',
      '<my-box><title>T</title> x</my-box>',
      '<div class="box"><title>T</title> x</div>',
    ],
    [
      'a <default> child',
      '<my-tabs a><default b>D</default></my-tabs>',
      '<div class="tabs"><button a b>D</button></div>',
    ],
    [
      'components in components and in children',
      '<my-outer /><my-box><my-box>x</my-box></my-box>',
      '<section><div class="box">inner</div></section><div class="box"><div class="box">x</div></div>',
    ],
    [
      'a component as the root',
      '<my-wrapper id="i">x</my-wrapper>',
      '<div class="box wrapped" id="i">x</div>',
    ],
    [
      'two in a row',
      '<my-box></my-box><my-box></my-box>',
      '<div class="box">empty</div>'.repeat(2),
    ],
    [
      'targets that are passed on',
      '<my-dialog><heading id="h">H</heading><default>D</default></my-dialog>',
      '<div><div class="card"><h1 id="h">H</h1><p>none</p></div><div class="box">D</div></div>',
    ],
    ['a longer tag is no component', '<my-box-extra/>', '<my-box-extra/>'],
    [
      'table rows',
      '<table><my-row id="r"></my-row></table>',
      '<table><tr id="r"><td>1</td></tr></table>',
    ],
    ['a root with :raw', '<my-raw id="r" />', '<p id="r">{{ 1 }}</p>'],
    ['scripts stay classic', '<my-script />', '<i></i><script>function play() {}</script>'],
    [
      'a list',
      `${script('const items = ["Home", "<About>"];')}<ul><li :for="item in items">{{ item }}</li></ul>`,
      '<ul><li>Home</li><li>&lt;About&gt;</li></ul>',
    ],
    [
      'm-for and m-if',
      `${script('const xs = ["a", "b"];')}<i m-for="(x, i) in xs" m-if="i > 0">{{ x }}</i><b m-if="!xs">no</b><b m-else>yes</b>`,
      '<i>b</i><b>yes</b>',
    ],
    [
      'a script in a component',
      '<my-list />',
      '<ul><li @click="go(1)">1</li><li @click="go(2)">2</li></ul>',
    ],
    [
      'handlers that the build chooses',
      `${script('const buttons = [{ label: "Save", action: "saveData()" }];')}<button :for="button in buttons" @click="button.action">{{ button.label }}</button>`,
      '<button @click="saveData()">Save</button>',
    ],
    [
      'a loop that repeats #default',
      `${script('const parts = [{ name: "A", url: "/a.mov" }, { name: "B", url: "/b.mov" }];')}<my-tabs :for="(part, index) in parts" @click="play(part.url)" :class="{selected: index === selectedIndex}">{{ part.name }}</my-tabs>`,
      `<div class="tabs"><button @click="play('/a.mov')" :class="{selected: 0 === selectedIndex}">A</button><button @click="play('/b.mov')" :class="{selected: 1 === selectedIndex}">B</button></div>`,
    ],
    [
      'the same, filtered or empty',
      '<my-tabs m-for="n in [1, 2]" m-if="n > 1"><my-box>{{ n }}</my-box></my-tabs><my-tabs :for="n in []" />',
      '<div class="tabs"><button><div class="box">2</div></button></div><div class="tabs"></div>',
    ],
    [
      'a loop that repeats a whole component',
      '<my-card :for="n in [1, 2]"><title :id="n">{{ n }}</title></my-card><template :for="n in [1, 2]"><my-tabs /></template>',
      '<div class="card"><h1 :id="1">1</h1><p>none</p></div><div class="card"><h1 :id="2">2</h1><p>none</p></div>' +
        '<div class="tabs"><button></button></div>'.repeat(2),
    ],
    [
      'names of the browser stay',
      `<p :title="n" @click="n++"></p><i :for="n in [-1]" @click="a = 1-n; b.n; f({ n }, (n) => n); [1].includes(n) && n.toFixed()"></i>`,
      '<p :title="n" @click="n++"></p><i @click="a = 1-(-1); b.n; f({ n: (-1) }, (n) => n); [1].includes((-1)) && (-1).toFixed()"></i>',
    ],
    [
      'values stay text in code',
      `<i @click="f(s)"></i>${script(String.raw`const s = "it's \"&lt;\" \\ %MODE%";`)}`,
      String.raw`<i @click="f('it\'s &quot;&amp;lt;&quot; \\ %MODE%')"></i>`,
    ],
  ])('%s', async (_, body, expected) => {
    const project = site(body, PARTS);
    await expectBody(project, project.config, expected);
  });
});

describe('sources', () => {
  const svg = (id) => `<?xml version="1.0"?>\n<svg id="${id}"></svg>\n`;

  test('a folder is read from the root, with its subfolders', async () => {
    const project = createProject({
      'index.html': page(
        '<letter-notification height="60px"></letter-notification><another-folder-profile-icon /><my-icon /><sub-a-b /><sub-index />',
      ),
      'icons/letter-notification.svg': svg('l'),
      'icons/another-folder/profile-icon.svg': svg('p'),
      'icons/MyIcon.svg': svg('m'),
      'icons/sub/a_b.html': 'ab',
      'icons/sub/index.html': 'index',
    });
    const config = () => ({ plugins: [Mesa({ ...folder('./icons') })] });
    await expectBody(
      project,
      config,
      '<svg id="l" height="60px"></svg><svg id="p"></svg><svg id="m"></svg>abindex',
    );
  });

  test('packages bring components, and a prefix keeps or drops subfolders', async () => {
    const project = createProject({
      'index.html': page('<back-button /><oicon-sub-tick /><oicon-tick /><icon-field />'),
      'node_modules/oicon/src/chevron-left.svg': svg('c'),
      'node_modules/oicon/src/sub/tick.svg': svg('t'),
      'node_modules/kit/src/back-button.html':
        '<a><oicon-chevron-left /></a><style>a { top: 30px }</style>',
      'scripts/src/icon-field.html': 'field',
    });
    const urlOf = (path) => pathToFileURL(`${project.root}/${path}`).href;
    const map = {
      ...folder('./src/', { importMetaUrl: urlOf('node_modules/oicon/index.js'), prefix: 'oicon' }),
      ...folder('./src/', { importMetaUrl: urlOf('node_modules/kit/index.js') }),
      ...components(urlOf('scripts/components.ts'), { 'icon-field': './src/icon-field.html' }),
    };
    await expectBody(
      project,
      () => ({ plugins: [Mesa(map)] }),
      '<a><svg id="c"></svg></a><svg id="t"></svg><svg id="t"></svg>field',
    );
    expect(Object.values(project.read('dist/assets'))).toEqual([
      expect.stringContaining('top:30px'),
    ]);
  });

  test('every kind of source, from a function', async () => {
    const project = createProject({
      'index.html': page('<x-a /><x-b /><x-c><one>C</one></x-c><x-d /><x-e />'),
      'a.html': 'A',
      'e.html': 'E',
    });
    const map = () => ({
      'x-a': { type: 'absolute', path: `${project.root}/a.html` },
      'x-b': { type: 'raw', html: 'B' },
      'x-c': async () => '<p><i #one></i></p>',
      'x-d': async () => ({ default: 'D' }),
      'x-e': component('./e.html'),
    });
    await expectBody(
      project,
      () => ({ plugins: [Mesa(map, { debugMode: true })] }),
      'AB<p><i>C</i></p>DE',
    );
  });

  test('component() starts from its caller', () => {
    expect(component('./mesa.test.ts')).toEqual({
      type: 'absolute',
      path: import.meta.filename.replaceAll('\\', '/'),
    });
  });

  test('paths may start from the working folder when the root is another', async () => {
    const project = createProject({ 'src/index.html': page('<x-a />'), 'src/a.html': 'A' });
    const cwd = process.cwd();
    process.chdir(project.root);
    onTestFinished(() => process.chdir(cwd));
    await project.build({ root: 'src', plugins: [Mesa({ 'x-a': './src/a.html' })] });
    expect(bodyOf(project.read('src/dist')['index.html'])).toBe('A');
  });
});

describe('styles', () => {
  const parts = {
    'x-outer': '<div><x-inner /></div>',
    'x-inner': '<button></button><style>button { color: red }</style>',
    'x-lazy': '<p><img src="./p.png"></p><style>p { top: 7px }</style>',
  };
  const files = {
    'index.html': page(
      '<x-outer /><button id="own"></button>',
      '<link rel="stylesheet" href="component-styles.css">',
    ),
    'src/components/p.png': 'x'.repeat(5000),
    'public/parts/lazy.html': '<x-lazy /><x-lazy />',
    'public/whole.html': page('<x-inner />'),
    'public/plain.html': '<p>{{ mustache }}</p>\r\n',
    'entry.html': '<x-lazy />',
  };

  browserTest('are not scoped, and only those in use are in component-styles', async () => {
    const project = site('', parts, files);
    const output = await project.build(project.config());
    const sheets = Object.keys(output).filter((path) => path.endsWith('.css'));
    expect(sheets).toEqual([expect.stringMatching(/^assets\/component-styles-[\w-]+\.css$/)]);
    expect(output[sheets[0]].trim()).toBe('button{color:red}');
    for (const { origin } of [await project.preview(), await project.dev(project.config())]) {
      const tab = await open(origin);
      expect(await tab.$eval('#own', (own) => getComputedStyle(own).color)).toBe('rgb(255, 0, 0)');
      expect(await tab.locator('link[rel=stylesheet]').count()).toBe(1);
    }
    expect(project.warnings).toEqual([]);
  });

  test('are inside a fragment, once, also in the public folder', async () => {
    const project = site('', parts, files);
    const input = ['index.html', 'entry.html'].map((path) => `${project.root}/${path}`);
    const config = () => project.config({ base: '/b/', build: { rollupOptions: { input } } });
    const output = await project.build(config());
    expect(output[Object.keys(output).find((path) => path.endsWith('.css'))]).not.toContain('7px');
    for (const { get } of [await project.preview(config()), await project.dev(config())]) {
      for (const path of ['/b/parts/lazy.html', '/b/entry.html']) {
        const { status, headers, text } = await get(path);
        expect([status, 'content-length' in headers && 'transfer-encoding' in headers]).toEqual([
          200,
          false,
        ]);
        expect(text).toMatch(
          /^(?:<p><img src="[^"]+"><\/p>)+<style>p ?\{ ?top: ?7px ?\}<\/style>\n$/,
        );
        expect(
          (await get(/src="([^"]+)"/.exec(text)[1], { headers: { accept: 'image/*' } })).text,
        ).toHaveLength(5000);
      }
      expect((await get('/b/whole.html')).text).toBe(
        page('<button></button>', '<style>button { color: red }</style>\n'),
      );
      expect((await get('/b/plain.html')).text).toBe(files['public/plain.html']);
    }
  });
});

browserTest('a target that is added in dev is found by the components that use it', async () => {
  const project = site('<x-a />', { 'x-a': '<x-b><note>N</note></x-b>', 'x-b': '<p></p>' });
  const tab = await openLive((await project.dev(project.config())).origin);
  expect(await tab.innerHTML('p')).toBe('<note>N</note>');
  project.write({ 'src/components/x-b.html': '<p><b #note></b></p>' });
  await expect.poll(() => tab.innerHTML('p').catch(() => '')).toBe('<b>N</b>');
});

describe('mistakes', () => {
  test('a missing file is an error', async () => {
    const project = createProject({ 'index.html': page('<x-a />') });
    await expect(project.build({ plugins: [Mesa({ 'x-a': './a.html' })] })).rejects.toThrow(
      /index\.html:1:\d+: The file of <x-a>, a\.html, does not exist/,
    );
  });

  test.each([
    ['<p>\n<i m-for="x in 1 +"></i></p>', /x-a\.html:2:\d+: The value of m-for is not valid/],
    ['<script #mesa>\nconst a = 1;\na.b.c;</script>', /x-a\.html:3:\d+: Cannot read/],
    [
      `${script('const f = () => 1;')}\n<p @click="g(f)"></p>`,
      /x-a\.html:2:12: f is a function of the build/,
    ],
    ['<p>\n<x-b></p>', /x-a\.html:2:1: <x-b> is never closed/],
  ])('%j is reported at its line', async (text, message) => {
    const project = site('<x-a />', { 'x-a': text, 'x-b': '' });
    await expect(project.build(project.config())).rejects.toThrow(message);
  });

  test('a public file that is not UTF-8 is an error only if it uses a component', async () => {
    const project = site('', PARTS, { 'public/old.html': Buffer.from('café', 'latin1') });
    expect(Object.keys(await project.build(project.config()))).toContain('old.html');
    project.write({ 'public/old.html': Buffer.from('<my-box>café</my-box>', 'latin1') });
    await expect(project.build(project.config())).rejects.toThrow(/public\/old\.html[^]*UTF-8/);
  });

  test('what has nowhere to go is a warning', async () => {
    const project = site('<my-card><title>T</title>\nlost</my-card>\n<x-two id="i">x</x-two>', {
      ...PARTS,
      'x-two': '<i></i><b></b>',
    });
    await project.build(project.config());
    expect(project.warnings.join('\n')).toMatch(
      /has no place for other content[^]*"id" is no prop of <x-two>[^]*has no single root or #default/,
    );
  });

  test("braces that are the browser's stay", async () => {
    const project = site('<x-a />', { 'x-a': '<p>{{ count }} {{#each a}}</p>' });
    expect(bodyOf((await project.build(project.config()))['index.html'])).toBe(
      '<p>{{ count }} {{#each a}}</p>',
    );
  });
});

test('works beside the preset', async () => {
  const project = site('<my-box>x</my-box>', PARTS);
  const config = () => ({
    plugins: [plainPages({ htmlComponents: false }), project.config().plugins],
  });
  await expectBody(project, config, '<div class="box">x</div>');
});
