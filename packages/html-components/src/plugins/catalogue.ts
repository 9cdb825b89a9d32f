import { encodePath, escapeHtml, isDocument, sourceUrl, splitUrl } from '@plainpages/shared';
import { withBase, withoutBase } from '@plainpages/shared';
import type { Plugin } from 'vite';
import type { Library } from '../library/library.ts';
import { tagName, type Entry } from '../library/registry.ts';
import type { ComponentState } from './state.ts';

/** Only plain names become props: a directive in a link would run code. */
const PROP_NAME = /^(?!(?:is|slot)$)[a-z][\w-]*$/i;

/** Text that no dialect reads as a span. */
const literal = (text: string) =>
  escapeHtml(text).replace(/[{[%]/g, (char) => `&#${char.charCodeAt(0)};`);

const entryOf = (path: string, { entries }: Library) =>
  entries.get(tagName(path)) ?? [...entries.values()].find((entry) => entry.path === path);

/** Dev only: a list of the components, and a page that shows each alone. */
export function catalogue(current: () => ComponentState, prefix: string): Plugin {
  return {
    name: 'plainpages:html-components:catalogue',
    apply: 'serve',
    configureServer(server) {
      async function render(url: string): Promise<string | undefined> {
        const state = current();
        const path = withoutBase(url, state.config.base)?.replace(/\/?$/, '/');
        if (!path?.startsWith(prefix)) return undefined;
        const name = path.slice(prefix.length, -1);
        const entry = entryOf(name, state.library);
        if (name && !entry) return undefined;
        const query = new URLSearchParams(splitUrl(url)[1]);
        const source = entry ? await showAlone(entry, query, state) : showList(prefix, state);
        return server.transformIndexHtml(encodePath(`${path}index.html`), source);
      }
      server.middlewares.use(({ method, url = '/' }, response, next) => {
        if (method !== 'GET' && method !== 'HEAD') return next();
        const headers = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' };
        render(url).then(
          (html) => (html ? response.writeHead(200, headers).end(html) : next()),
          next,
        );
      });
    },
  };
}

const documentOf = (title: string, body: string) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${literal(title)}</title>
</head>
<body>
${body}
</body>
</html>
`;

function showList(prefix: string, { library, config }: ComponentState): string {
  const items = [...library.entries.values()]
    .filter(({ name }) => library.kindOf(name))
    .toSorted((a, b) => a.name.localeCompare(b.name))
    .map(({ name, path }) => {
      const href = literal(withBase(`${prefix}${path}/`, config.base));
      return `<li><a href="${href}">&lt;${literal(name)}&gt;</a></li>`;
    });
  const style =
    '<style>body { font: 1rem/1.8 system-ui; margin: 2rem; color-scheme: light dark }</style>';
  const list = items.length > 0 ? `<ul>\n${items.join('\n')}\n</ul>` : '<p>There are none yet.</p>';
  return documentOf('Components', `${style}\n<h1>Components</h1>\n${list}`);
}

async function showAlone(
  entry: Entry,
  query: URLSearchParams,
  { library, config }: ComponentState,
) {
  const { name, path } = entry;
  const props = [...query]
    .filter(([key]) => PROP_NAME.test(key))
    .map(([key, value]) => (value ? ` ${key}="${literal(value)}"` : ` ${key}`))
    .join('');
  const use =
    library.kindOf(name) === 'assets'
      ? `<${name}${props}></${name}>`
      : `<component is="${literal(name)}"${props} />`;

  const folders = path.split('/').slice(0, -1);
  const ancestors = folders
    .flatMap((_, index) => entryOf(folders.slice(0, index + 1).join('/'), library) ?? [])
    .filter((ancestor) => !entry.needs?.includes(ancestor));
  const urlOf = (file: string) => escapeHtml(sourceUrl(file, config));
  const tags = ancestors.flatMap(({ styles, scripts }) => [
    ...styles.map((file) => `<link rel="stylesheet" href="${urlOf(file)}">`),
    ...scripts.map((file) => `<script type="module" src="${urlOf(file)}"></script>`),
  ]);
  const body = `<page-head>${tags.join('\n')}</page-head>${use}`;

  const wrapper = tagName(path) === 'layout' ? undefined : entryOf('layout', library);
  if (wrapper && wrapper.markup !== 'none') {
    const wrapped = `<component is="${wrapper.name}">${body}</component>`;
    const { source } = await library.component(wrapper);
    return isDocument(source) ? `---\nlayout: false\n---\n${wrapped}` : documentOf(name, wrapped);
  }
  return library.layoutFile('layout') ? `<layout name="layout" />${body}` : documentOf(name, body);
}
