import {
  contentMark,
  displayPath,
  isDocument,
  modulesOf,
  PlainPagesError,
  readHead,
  removeMarks,
  scan,
  takeContentMarks,
  watchInBuild,
  type Globals,
  type Needs,
} from '@plainpages/shared';
import type { ViteDevServer } from 'vite';
import type { Project } from '../project.ts';
import { renderPage } from '../render/render-page.ts';
import type { SitePage } from '../site/catalog.ts';
import type { ContentOptions, PageSummary } from '../site/page-info.ts';
import { absoluteUrls, detachUrls } from './urls.ts';
import { Waits } from './waits.ts';

/** In dev, the reloader tracks what a `content()` has read under a name such as `content:/a.html`. */
const CONTENT_PREFIX = 'content:';

interface Content {
  html: string;
  absolute(site: string): Promise<string>;
}

export type Methods = Pick<PageSummary, 'asset' | 'content'>;

const dataNode = (name: string) => `the data "${name}"`;

/** `content()`: renders a page's body when it is first asked for, and keeps it. */
export class Contents {
  #current: () => Project;
  #waits = new Waits();
  #known = new Map<string, Promise<Content>>();
  #lent = new Map<string, { page: SitePage; methods: Methods }>();
  server: ViteDevServer | undefined;

  constructor(current: () => Project) {
    this.#current = current;
  }

  /** A page's `asset` and `content`. `reader` is the data module that gets them, if one does. */
  methodsOf = (page: SitePage, reader?: string): Methods => {
    // Dev runs a module again and compares the results, so it gets the same functions each time.
    const key = reader !== undefined && this.server && `${reader} ${page.path}`;
    const known = key && this.#lent.get(key);
    if (known) return Object.assign(known, { page }).methods;
    const methods: Methods = {
      asset: (path) => this.#current().assetUrls.of(path, lent.page.source.file),
      content: (options) => this.#of(lent.page, options, reader),
    };
    const lent = { page, methods };
    if (key) this.#lent.set(key, lent);
    return methods;
  };

  async #of(page: SitePage, { absolute }: ContentOptions = {}, reader?: string): Promise<string> {
    const { options, config, store } = this.#current();
    const { file, key } = page.source;
    if (absolute && !options.site) throw needsSite();
    const node = displayPath(file, config.root) + (page.each || key ? ` (${page.path})` : '');
    const waiters = [
      this.#waits.caller ?? [],
      reader !== undefined && store.isLoading(reader) ? dataNode(reader) : [],
    ].flat();
    const content = await this.#waits.wait(waiters, [node], () => this.#start(page, node));
    return absolute ? content.absolute(options.site!) : content.html;
  }

  /** Forgets those among these tracked names, and tells whether there were any. */
  forget(tracked: readonly string[]): boolean {
    const own = tracked.filter((name) => name.startsWith(CONTENT_PREFIX));
    for (const name of own) this.#known.delete(name.slice(CONTENT_PREFIX.length));
    return own.length > 0;
  }

  reset(): void {
    this.#known.clear();
  }

  #start(page: SitePage, node: string): Promise<Content> {
    let content = this.#known.get(page.path);
    if (content) return content;
    content = this.#waits.run(node, () => this.#render(page, node));
    this.#known.set(page.path, content);
    // The file that mends a failure may be one that was never read.
    content.catch(() => this.#known.delete(page.path));
    return content;
  }

  async #render(sitePage: SitePage, node: string): Promise<Content> {
    const project = this.#current();
    const { reloader, contentNeeds } = project.pipeline;
    const [{ bundler }, { server }] = [modulesOf(project.config).owner, this];
    const dependOn = reloader?.track(CONTENT_PREFIX + sitePage.path) ?? watchInBuild(bundler);
    const watchData = (globals: Globals) => this.#watchData(globals, node);
    const rendered = await renderPage(project, sitePage, {
      dependOn,
      bundler,
      server,
      asContent: { watchData },
    });
    const { page, text, content } = rendered;
    if (!content) return { html: text, absolute: async () => text };

    const html = detachUrls(insideBody(text), { page, dependOn, bundler }, project);
    const makeAbsolute = async (site: string) => {
      const { text: plain } = takeContentMarks(html);
      return removeMarks(await absoluteUrls(plain, page, content.context, site, project));
    };
    let absolute: Promise<string> | undefined;
    return {
      html: markOf(content.needs, contentNeeds) + html,
      absolute: (site) => (absolute ??= makeAbsolute(site)),
    };
  }

  /** A data module may itself be waiting for this content. */
  #watchData(globals: Globals, node: string): Globals {
    const { store, catalog } = this.#current();
    const get = (name: string) => {
      const value = globals.get(name);
      if (!(value instanceof Promise)) return value;
      // Should a cycle end the wait, the module fails too, and says so where it was first read.
      value.catch(() => {});
      const names = name === 'pages' ? store.namesAmong(catalog.inputs) : [name];
      return this.#waits.wait([node], names.map(dataNode), () => value);
    };
    return { ...globals, get };
  }
}

/** The mark by which the page that prints a content gets its sheets and scripts, if it has any. */
function markOf({ sheets, scripts }: Needs, all: Needs[]): string {
  return sheets?.length || scripts?.length ? contentMark(all.push({ sheets, scripts }) - 1) : '';
}

/** Of a whole document, what is in its `<body>`. */
function insideBody(html: string): string {
  if (!isDocument(html)) return html.trim();
  let [start, end] = [readHead(html).bodyStart, html.length];
  for (const token of scan(html)) {
    if (token.type !== 'start' && token.type !== 'end') continue;
    if (token.type === 'start' && token.name === 'body') start = token.end;
    else if (token.type === 'end' && /^(?:body|html)$/.test(token.name))
      end = Math.min(end, token.start);
  }
  return html.slice(start, end).trim();
}

const needsSite = () =>
  new PlainPagesError({
    code: 'missing-site',
    message: 'content({ absolute: true }) needs the option "site".',
    hint: "Set it to the site's origin, such as 'https://example.com'.",
  });
