// The HTML site, in the source form of each tool.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  body,
  button,
  card,
  CSS,
  finished,
  image,
  MENU,
  menu,
  notice,
  pages,
  SCRIPT,
  shell,
} from './content.mjs';
import { MARKDOWN_SITES } from './markdown-sites.mjs';

function assets(put, css = Object.values(CSS).join('\n'), folder = 'src') {
  put(`${folder}/site.css`, css);
  put(`${folder}/main.js`, SCRIPT);
  put(`${folder}/hero.svg`, image());
}

function plainpages(put, count, { extra = () => '', options = '', plugins = '' } = {}) {
  assets(put, CSS.site);
  put(
    'vite.config.js',
    `import plainPages from '@plainpages/preset';\nexport default { plugins: [plainPages(${options})${plugins}] };\n`,
  );
  put('src/data/menu.json', JSON.stringify(MENU));
  put(
    'src/layouts/base.html',
    shell({ title: '{{ title }}', nav: '<site-menu />', main: '<slot></slot>' }),
  );
  const component = (name, html, css) =>
    put(`src/components/${name}.html`, `${html}\n<style>${css}</style>\n`);
  component(
    'site-menu',
    menu('<a :for="m in menu" href="{{ m.href }}">{{ m.label }}</a>'),
    CSS.menu,
  );
  component(
    'site-card',
    card('{{ title }}', '<slot></slot>', '<site-button href="{{ href }}" />'),
    CSS.card,
  );
  component('site-button', button('{{ href }}'), CSS.button);
  component('site-notice', notice('<slot></slot>'), CSS.notice);
  for (const page of pages(count)) {
    const main = body(
      page,
      (c) => `<site-card title="${c.title}" href="${c.href}"><p>${c.text}</p></site-card>`,
      (text) => `<site-notice>${text}</site-notice>`,
    );
    put(
      `src/pages/${page.route}.html`,
      `<layout name="base" title="${page.title}" />\n${extra(page)}${main}\n`,
    );
  }
}

const FLAVOURS = {
  ...MARKDOWN_SITES,
  plainpages,

  /** Every page also has its own image, canonical link, JSON-LD and inline script. */
  'plainpages-own-assets': (put, count) =>
    plainpages(put, count, {
      extra({ route, title }) {
        put(`src/pages/${dirname(route)}/photo.svg`, image(title));
        return `<page-head>
<link rel="canonical" href="https://example.com/${route.replace(/index$/, '')}">
<script type="application/ld+json">{ "@type": "Article", "name": "${title}" }</script>
</page-head>
<img src="./photo.svg" alt="${title}">
<script>window.page = '${title}';</script>\n`;
      },
    }),

  /** Another plugin changes each page before Vite reads it, and one more adds a tag afterwards. */
  'plainpages-hooks': (put, count) =>
    plainpages(put, count, {
      plugins: `,
  { name: 'early', transformIndexHtml: { order: 'pre', handler: (html) => html.replace('<body>', '<body data-early>') } },
  { name: 'late', transformIndexHtml: (_, { path }) => [{ tag: 'meta', attrs: { name: 'late', content: path }, injectTo: 'head' }] }`,
    }),

  'plainpages-unshared': (put, count) =>
    plainpages(put, count, { options: '{ virtualHtml: { shareBuilds: false } }' }),

  /** Vite alone, on pages that are already expanded: it has no templates to render. */
  vite(put, count) {
    assets(put);
    const input = [];
    for (const page of pages(count)) {
      put(`${page.route}.html`, finished(page));
      input.push(`${page.route}.html`);
    }
    put(
      'vite.config.js',
      `export default { build: { rollupOptions: { input: ${JSON.stringify(input)} } } };\n`,
    );
  },

  /** The limit for any Vite plugin: one Vite build of one page, then each finished page read and written once. */
  floor(put, count) {
    assets(put);
    put('index.html', finished(...pages(1)));
    for (const page of pages(count)) put(`pages/${page.route}.html`, finished(page));
    put(
      'vite.config.js',
      `import * as fs from 'node:fs';
import { dirname } from 'node:path';
export default { plugins: [{ name: 'copy', writeBundle() {
  for (const file of fs.readdirSync('pages', { recursive: true }).filter((name) => name.endsWith('.html'))) {
    fs.mkdirSync(dirname('dist/' + file), { recursive: true });
    fs.writeFileSync('dist/' + file, fs.readFileSync('pages/' + file, 'utf8'));
  }
} }] };\n`,
    );
  },

  /** With Nunjucks. It copies the assets and bundles nothing. */
  eleventy(put, count) {
    assets(put);
    put(
      'eleventy.config.js',
      `export default (c) => { c.addPassthroughCopy('src');
  return { htmlTemplateEngine: 'njk', dir: { input: 'pages', output: 'dist' } }; };\n`,
    );
    put('pages/_data/menu.json', JSON.stringify(MENU));
    const nav = menu('{% for m in menu %}<a href="{{ m.href }}">{{ m.label }}</a>{% endfor %}');
    put(
      'pages/_includes/base.njk',
      shell({ title: '{{ title }}', nav, main: '{{ content | safe }}' }),
    );
    put(
      'pages/_includes/ui.njk',
      `{% macro button(href) %}${button('{{ href }}')}{% endmacro %}
{% macro card(title, href) %}${card('{{ title }}', '{{ caller() }}', '{{ button(href) }}')}{% endmacro %}
{% macro notice() %}${notice('{{ caller() }}')}{% endmacro %}\n`,
    );
    for (const page of pages(count)) {
      const main = body(
        page,
        (c) => `{% call ui.card("${c.title}", "${c.href}") %}<p>${c.text}</p>{% endcall %}`,
        (text) => `{% call ui.notice() %}${text}{% endcall %}`,
      );
      put(
        `pages/${page.route}.html`,
        `---\nlayout: base.njk\ntitle: ${page.title}\n---\n{% import "ui.njk" as ui %}${main}\n`,
      );
    }
  },

  /** A native binary. It copies the assets and bundles nothing. */
  hugo(put, count) {
    assets(put, undefined, 'static/src');
    put(
      'hugo.toml',
      "publishDir = 'dist'\ndisableKinds = ['section', 'taxonomy', 'term', 'RSS', 'sitemap']\n",
    );
    put('data/menu.json', JSON.stringify(MENU));
    const nav = menu('{{ range site.Data.menu }}<a href="{{ .href }}">{{ .label }}</a>{{ end }}');
    for (const kind of ['index', '_default/single'])
      put(`layouts/${kind}.html`, shell({ title: '{{ .Title }}', nav, main: '{{ .Content }}' }));
    put('layouts/partials/button.html', button('{{ . }}'));
    put(
      'layouts/shortcodes/card.html',
      card('{{ .Get "title" }}', '{{ .Inner }}', '{{ partial "button.html" (.Get "href") }}'),
    );
    put('layouts/shortcodes/notice.html', notice('{{ .Inner }}'));
    for (const page of pages(count)) {
      const main = body(
        page,
        (c) => `{{< card title="${c.title}" href="${c.href}" >}}<p>${c.text}</p>{{< /card >}}`,
        (text) => `{{< notice >}}${text}{{< /notice >}}`,
      );
      put(
        `content/${page.route === 'index' ? '_index' : dirname(page.route)}.html`,
        `---\ntitle: ${page.title}\n---\n${main}\n`,
      );
    }
  },
};

/** Writes the site into a new folder of `workspace`, and returns that folder. */
export function makeSite(workspace, flavour, count) {
  const folder = join(workspace, `${flavour}-${count}`);
  const put = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  put('package.json', '{ "private": true, "type": "module" }\n');
  FLAVOURS[flavour](put, count);
  return folder;
}
