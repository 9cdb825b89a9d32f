// The Markdown site, in the source form of each tool. Every page has front matter, a layout, six
// headings, prose, a list, a table, a quotation, and three code blocks that no other page has.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseFragment } from 'parse5';
import { CSS, prose } from './content.mjs';
import { peerEntry } from './workspace.mjs';

const word = (seed, index) => prose(seed, index + 1).split(' ')[index];
const times = (length, line) => Array.from({ length }, (_, index) => line(index)).join('\n');
const routeOf = (n) => `s${n % 50}/p${n}`;

const paragraph = (seed) =>
  `${prose(seed, 14)}, **${prose(seed + 1, 2)}** ${prose(seed + 2, 9)}. [${prose(seed, 2)}](/${routeOf(seed % 50)}/)
${prose(seed + 3, 12)} \`${word(seed, 1)}()\` & *${word(seed, 2)}* ${prose(seed + 4, 16)}.`;

const codeOf = (n) => ({
  js: `import { ${word(n, 1)} } from './p${n}.js';

export async function load${n}(id) {
  const items = await ${word(n, 1)}(\`/api/\${id}\`); // ${prose(n, 4)}
  return items.filter((item) => item.size < ${n});
}`,
  css: `.${word(n, 2)}-${n} > a:hover {\n  color: #06c;\n  margin: ${n % 9}px auto;\n}`,
  html: `<a class="${word(n, 3)}" href="/p${n}/">${prose(n, 3)}</a>`,
});

function markdown(n) {
  const [js, css, html] = Object.entries(codeOf(n)).map(
    ([language, code]) => `\`\`\`${language}\n${code}\n\`\`\``,
  );
  const list = times(5, (i) => `- ${prose(n + i, 8)}`);
  const rows = times(4, (i) => `| ${word(n, i)} | ${n + i} | ${prose(n + i, 5)} |`);
  const blocks = [
    js,
    list,
    css,
    `| Name | Size | Note |\n|---|--:|---|\n${rows}`,
    html,
    `> ${prose(n, 20)}`,
  ];
  const sections = blocks.map(
    (block, s) =>
      `## ${prose(n + s, 3)} ${s}\n\n${paragraph(n + s)}\n\n${paragraph(n + s + 9)}\n\n${block}\n`,
  );
  const date = `2025-0${1 + (n % 9)}-1${n % 10}`;
  return `---\ntitle: Page ${n}\ndate: ${date}\ntags: [${word(n, 1)}, ${word(n, 2)}]\n---\n\n${sections.join('\n')}`;
}

const layout = (title, main, nav = '') => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="/src/site.css">
</head>
<body>${nav}<main><h1>${title}</h1>${main}</main></body>
</html>
`;

function putPages(put, count, pathOf) {
  for (let n = 0; n < count; n++) put(pathOf(routeOf(n)), markdown(n));
}

const plainpages = (highlight, nav) => (put, count) => {
  put('src/site.css', CSS.site);
  put(
    'vite.config.js',
    `import plainPages from '@plainpages/preset';
export default { cacheDir: 'cache', plugins: [plainPages(${highlight ? '{ highlight: true }' : ''})] };\n`,
  );
  put('src/layouts/base.html', layout('{{ title }}', '<slot></slot>', nav));
  putPages(put, count, (route) => `src/pages/${route}/index.md`);
};

/** Its best case: no template engine runs on the Markdown. It colours with Prism. */
const eleventy = (prism) => (put, count) => {
  put('src/site.css', CSS.site);
  put(
    'eleventy.config.js',
    `export default async (c) => { c.addPassthroughCopy('src'); c.addGlobalData('layout', 'base.njk');
  ${prism ? `c.addPlugin((await import(${JSON.stringify(prism())})).default);` : ''}
  return { markdownTemplateEngine: false, dir: { input: 'pages', output: 'dist' } }; };\n`,
  );
  put('pages/_includes/base.njk', layout('{{ title }}', '{{ content | safe }}'));
  putPages(put, count, (route) => `pages/${route}/index.md`);
};

/** It colours with Chroma. */
const hugo = (highlight) => (put, count) => {
  put('static/src/site.css', CSS.site);
  put(
    'hugo.toml',
    `publishDir = 'dist'
disableKinds = ['home', 'section', 'taxonomy', 'term', 'RSS', 'sitemap']
markup.highlight.codeFences = ${highlight}\n`,
  );
  put('layouts/_default/single.html', layout('{{ .Title }}', '{{ .Content }}'));
  putPages(put, count, (route) => `content/${route}.md`);
};

const sidebar = (list) => `<nav><a :for="p in ${list}" href="{{ p.url }}">{{ p.title }}</a></nav>`;

export const MARKDOWN_SITES = {
  markdown: plainpages(false),
  'markdown-hugo': hugo(false),
  'markdown-eleventy': eleventy(),
  coloured: plainpages(true),
  'coloured-cached': plainpages(true),
  'coloured-hugo': hugo(true),
  'coloured-eleventy': eleventy(() =>
    pathToFileURL(peerEntry('@11ty/eleventy-plugin-syntaxhighlight')),
  ),
  /** For dev: a link to each page of the same folder, or of the whole site. */
  'markdown-folder-sidebar': plainpages(
    false,
    sidebar("pages.filter((p) => p.url.startsWith('/s7/'))"),
  ),
  'markdown-site-sidebar': plainpages(false, sidebar('pages')),
};

const COUNTS = { '<h2': 6, '<pre': 3, '<li>': 5, '<td': 12, '<blockquote>': 1, '<strong>': 12 };

/** Throws unless every page has its title and its elements, and a thousand their very code. */
export function verifyMarkdownSite(folder, count, isColoured) {
  for (let n = 0; n < count; n++) {
    const file = join(folder, 'dist', routeOf(n), 'index.html');
    const html = readFileSync(file, 'utf8');
    const blocks = () => html.match(/<pre[^]*?<\/pre>/g);
    const isRight =
      html.includes(`<h1>Page ${n}</h1>`) &&
      Object.entries(COUNTS).every(([tag, wanted]) => html.split(tag).length === wanted + 1) &&
      blocks().every((block) => block.includes('<span') === isColoured) &&
      (n % Math.ceil(count / 1000) > 0 ||
        blocks().map(textOfHtml).join() === Object.values(codeOf(n)).join());
    if (!isRight) throw new Error(`${file} does not hold what its Markdown says.`);
  }
}

const textOf = (node) =>
  node.value ?? (node.nodeName === 'br' ? '\n' : node.childNodes.map(textOf).join(''));
const textOfHtml = (html) => textOf(parseFragment(html)).trim();
