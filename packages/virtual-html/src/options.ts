import type { IncomingMessage } from 'node:http';
import { checkOptions, is, type Rules } from '@plainpages/shared';
import type { PageInfo } from './site/page-info.ts';

type MaybePromise<T> = T | Promise<T>;
export type Data = Record<string, unknown>;

/** Turns a template into text. `file` is the template's absolute path. */
export type Render = (template: string, data: Data, file: string) => MaybePromise<string>;

export interface TemplatePage {
  /** Rendered by EJS, unless `render` is given or its extension has an engine. */
  template: string;
  data?: Data;
  render?: Render;
  /** The template's `title`, unless `data` has one. */
  title?: string;
  /** A module to load from the page. */
  entry?: string;
}

export interface EntryPage {
  /** The module that a generated document loads. */
  entry: string;
  /** @default '' */
  title?: string;
  /** @default '<div id="app"></div>' */
  body?: string;
}

export interface HtmlPage {
  html: string;
}

/** Key `a/b` is the page `a/b.html`, and key `d/` is `d/index.html`. A string names a file. */
export type PageMap = Record<string, string | TemplatePage | EntryPage | HtmlPage>;

export const POS = { before: 0, after: 1 } as const;

export interface Injection {
  pos: 'before' | 'after' | 0 | 1;
  /** Text in the page. Only its first occurrence counts. */
  find: string;
  replacement: string;
}

export interface Rewrite {
  from: RegExp;
  to:
    | string
    | ((context: { parsedUrl: URL; match: RegExpExecArray; request: IncomingMessage }) => string);
}

export type Format = 'preserve' | 'directory' | 'file';

export interface MarkdownOptions {
  /**
   * GitHub's syntax. `false` is CommonMark with tables.
   * @default true
   */
  gfm?: boolean;
  /**
   * Curly quotes, dashes and ellipses.
   * @default false
   */
  smartPunctuation?: boolean;
  /**
   * `false` makes `{{ }}` text. Components still work.
   * @default true
   */
  templates?: boolean;
  /** Another parser, which must let HTML through. `file` is the source's absolute path. */
  render?: (source: string, file: string) => MaybePromise<string>;
}

export type ResolvedMarkdown = MarkdownOptions & Required<Omit<MarkdownOptions, 'render'>>;

export interface VirtualHtmlOptions {
  /**
   * The folder or folders whose files are pages.
   * @default 'src/pages', if it holds a page and `pages` is not given
   */
  pagesDir?: string | string[];
  /**
   * Globs within `pagesDir`. A name that starts with `_` needs a glob that spells the `_`.
   * @default every known extension
   */
  files?: string | string[];
  /** Globs within `pagesDir` that are not pages. */
  ignore?: string | string[];
  /** A map of pages, a function that returns one, or `true` for all HTML under the root. */
  pages?: true | PageMap | (() => MaybePromise<PageMap>);
  /** More globs for `pages: true`. One that starts with `!` leaves files out. */
  extraGlobPattern?: string | string[];
  /** The key of the page that is also `/`. */
  indexPage?: string;
  /**
   * The names of the files that stand for their folder. The first that a folder has wins.
   * @default ['index']
   */
  indexNames?: string[];
  /**
   * Whether `draft`, `permalink` and `aliases` in front matter decide where a page is published.
   * Unset, they are plain data, and a build that meets one says so. `false` silences that.
   */
  publishing?: boolean;
  /**
   * `directory` writes `about.html` as `about/index.html`, and `file` does the reverse.
   * @default 'preserve'
   */
  format?: Format;
  /** Variables for every page. They win over those of `dataDir`. */
  data?: Data;
  /**
   * Each data file or folder here is a variable named after it.
   * @default 'src/data'
   */
  dataDir?: string;
  /** The site's origin. It gives `page.canonical`, and makes social images absolute. */
  site?: string;
  /**
   * Where Vite's root is on a Git host, such as `https://github.com/me/site/blob/main/`.
   * A link to a file or a folder that is no page then leads there, and publishes nothing.
   */
  repository?: string;
  /** How `.md` and `.markdown` files are read. */
  markdown?: MarkdownOptions;
  /** Renders every page and layout, in place of its engine. */
  render?: Render;
  /** Render functions by extension, beside or in place of those for `.md`, `.ejs` and `.pug`. */
  engines?: Record<string, Render>;
  /** @default 'src/layouts' */
  layoutsDir?: string;
  /**
   * Where an include such as `/parts/nav` starts, in EJS and Pug.
   * @default Vite's root
   */
  includesDir?: string;
  /** Code to insert, for `'*'` or for a page's output name such as `'about.html'`. */
  injectCode?: Record<string, Injection | Injection[]>;
  /** The last word on each HTML page. */
  transform?: (html: string, page: PageInfo) => MaybePromise<string>;
  /** Dev and preview: maps a request's decoded path, less `base`, to the path to answer with. */
  urlTransformer?: (url: string, request: IncomingMessage) => string;
  /** Dev and preview: where a path that is no page or file leads, for history routers. */
  rewrites?: Rewrite[];
  /**
   * Globs of source files: builds just those pages, and leaves the rest of `outDir` alone.
   * @default the comma-separated environment variable PLAINPAGES_ONLY
   */
  only?: string | string[];
  /**
   * Whether pages with the same scripts and styles go through Vite as one entry.
   * @default 'auto', which shares them
   */
  shareBuilds?: boolean | 'auto';
}

export const OWNER = 'virtualHtml';

const pageShapes = {
  template: is.shape({
    template: is.string,
    data: is.object,
    render: is.function,
    title: is.string,
    entry: is.string,
  }),
  html: is.shape({ html: is.string }),
  entry: is.shape({ entry: is.string, title: is.string, body: is.string }),
};

export const pageMapRule = is.mapOf(
  is.anyOf(
    is.rule('a path', is.string.accepts),
    ...Object.entries(pageShapes).map(([key, shape]) => ({
      ...shape,
      expected: `{ ${key} }`,
      accepts: (value: unknown) => shape.accepts(value) && (value as Data)[key] !== undefined,
    })),
  ),
);

const injection = is.shape(
  { pos: is.oneOf('before', 'after', 0, 1), find: is.string, replacement: is.string },
  ['pos', 'find', 'replacement'],
);

const RULES: Rules<VirtualHtmlOptions> = {
  pagesDir: is.strings,
  files: is.strings,
  ignore: is.strings,
  pages: is.anyOf(pageMapRule, is.function, is.oneOf(true)),
  extraGlobPattern: is.strings,
  indexPage: is.string,
  indexNames: is.listOf(
    is.rule(
      'a file name without its extension',
      (name) => typeof name === 'string' && /^[^./\\]+$/.test(name),
    ),
  ),
  publishing: is.boolean,
  format: is.oneOf('preserve', 'directory', 'file'),
  data: is.object,
  dataDir: is.string,
  site: is.httpUrl,
  repository: is.rule(
    'a folder\'s URL, such as "https://github.com/me/site/blob/main/"',
    (url) =>
      typeof url === 'string' && /^(?:https?|file):\/\/[^?#]+$/i.test(url) && URL.canParse(url),
  ),
  markdown: is.shape({
    gfm: is.boolean,
    smartPunctuation: is.boolean,
    templates: is.boolean,
    render: is.function,
  }),
  render: is.function,
  engines: is.mapOf(is.function),
  layoutsDir: is.string,
  includesDir: is.string,
  injectCode: is.mapOf(is.anyOf(injection, is.listOf(injection))),
  transform: is.function,
  urlTransformer: is.function,
  rewrites: is.listOf(
    is.shape({ from: is.regExp, to: is.anyOf(is.string, is.function) }, ['from', 'to']),
  ),
  only: is.strings,
  shareBuilds: is.oneOf(true, false, 'auto'),
};

type Defaulted =
  | 'format'
  | 'data'
  | 'dataDir'
  | 'layoutsDir'
  | 'shareBuilds'
  | 'injectCode'
  | 'rewrites'
  | 'engines';

export interface ResolvedOptions
  extends Omit<VirtualHtmlOptions, Defaulted>, Required<Pick<VirtualHtmlOptions, Defaulted>> {
  /** Every extension that a page or layout may have, in lower case and with its dot. */
  extensions: string[];
  only: string[];
  markdown: ResolvedMarkdown;
}

export function resolveOptions(options: VirtualHtmlOptions): ResolvedOptions {
  checkOptions(OWNER, options, RULES);
  const engines = Object.fromEntries(
    Object.entries(options.engines ?? {}).map(([extension, engine]) => [
      extension.toLowerCase().replace(/^\.?/, '.'),
      engine,
    ]),
  );
  // A comma inside braces belongs to the glob.
  const onlyFromEnvironment = process.env.PLAINPAGES_ONLY?.match(/(?:\{[^}]*\}|[^,])+/g) ?? [];
  const { gfm = true, smartPunctuation = false, templates = true, render } = options.markdown ?? {};
  return {
    ...options,
    markdown: { gfm, smartPunctuation, templates, render },
    format: options.format ?? 'preserve',
    data: options.data ?? {},
    dataDir: options.dataDir ?? 'src/data',
    layoutsDir: options.layoutsDir ?? 'src/layouts',
    shareBuilds: options.shareBuilds ?? 'auto',
    injectCode: options.injectCode ?? {},
    rewrites: options.rewrites ?? [],
    engines,
    extensions: [
      ...new Set(['.html', '.htm', '.md', '.ejs', '.pug', ...Object.keys(engines), '.markdown']),
    ],
    only: [options.only ?? onlyFromEnvironment].flat().map((glob) => glob.trim()),
  };
}
