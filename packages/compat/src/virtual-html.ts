import { basename } from 'node:path';
import {
  checkOptions,
  is,
  isFile,
  resolveFromRoot,
  withCode,
  type Rules,
} from '@plainpages/shared';
import {
  virtualHtml as nativeVirtualHtml,
  type EntryPage,
  type PageMap,
  type Render,
  type VirtualHtmlOptions,
} from '@plainpages/vite-plugin-virtual-html';
import type { Plugin, ResolvedConfig } from 'vite';
import { templatePath } from './template-path.ts';

type Data = Record<string, unknown>;
type RenderByName = (template: string, data: Data, baseName: string) => string | Promise<string>;

export interface PageObject {
  template: string;
  data?: Data;
  render?: RenderByName;
}

export type Pages = Record<string, string | PageObject | EntryPage>;

export interface HtmlPluginOptions extends Pick<
  VirtualHtmlOptions,
  'indexPage' | 'extraGlobPattern' | 'injectCode' | 'urlTransformer' | 'rewrites'
> {
  /** @default true: all HTML under the root */
  pages?: true | Pages;
  /** Variables for every page. A page's own win. */
  data?: Data;
  /** @default EJS */
  render?: RenderByName;
  /**
   * Where the paths of templates start.
   * @default the working directory, then Vite's root
   */
  cwd?: string;
  /**
   * Whether an unknown URL is a 404, and not the index page.
   * @default true
   */
  useCustom?: boolean;
  /** Has no effect: `rewrites` hold in dev and in preview. */
  usePreview?: boolean;
}

const page = is.shape({
  template: is.string,
  data: is.object,
  render: is.function,
  entry: is.string,
  title: is.string,
  body: is.string,
});

const RULES: Rules<HtmlPluginOptions> = {
  pages: is.anyOf(is.mapOf(is.anyOf(is.string, page)), is.oneOf(true)),
  indexPage: is.string,
  extraGlobPattern: is.strings,
  injectCode: is.object,
  urlTransformer: is.function,
  rewrites: is.listOf(is.object),
  data: is.object,
  render: is.function,
  cwd: is.string,
  useCustom: is.boolean,
  usePreview: is.boolean,
};

/** Replaces vite-plugin-virtual-html, in which every page is an EJS template. */
export function virtualHtml(options: HtmlPluginOptions = {}): Plugin[] {
  checkOptions('virtualHtml', options, RULES);
  const { pages = true, data, render, cwd, useCustom = true, usePreview: _, ...same } = options;

  let config: ResolvedConfig;

  // Data goes straight to the template, as `layout`, `each`, `page` and `pages` are ordinary names here.
  const renderer =
    (own: Omit<PageObject, 'template'>): Render =>
    (template, _variables, file) => {
      const custom = own.render ?? render;
      const all = { ...data, ...own.data };
      return custom
        ? custom(template, all, basename(file))
        : renderEjs(template, all, file, [process.cwd(), config.root]);
    };

  function nativePage(key: string, value: Pages[string]): PageMap[string] {
    if (typeof value !== 'string' && !('template' in value))
      return { entry: value.entry, title: value.title, body: value.body } as EntryPage;
    const written = typeof value === 'string' ? value : value.template;
    const template = templatePath(written, cwd);
    if (!isFile(resolveFromRoot(config.root, template))) {
      const message = `the page "${key}" is empty, because there is no file ${written}.`;
      config.logger.warnOnce(withCode('missing-page', `[plainpages] virtualHtml: ${message}`));
      return { html: '' };
    }
    if (typeof value === 'string') return template;
    const { data: _data, ...rest } = value;
    return { ...rest, template, render: renderer(value) };
  }

  return [
    {
      name: 'plainpages:compat:virtual-html-config',
      configResolved: { order: 'pre', handler: (resolved) => void (config = resolved) },
      config: ({ appType }) => (useCustom && !appType ? { appType: 'mpa' } : undefined),
    },
    ...nativeVirtualHtml({
      ...same,
      render: renderer({}),
      pages:
        pages === true ||
        (() =>
          Object.fromEntries(
            Object.entries(pages).map(([key, value]) => [key, nativePage(key, value)]),
          )),
    }),
  ];
}

async function renderEjs(
  template: string,
  data: Data,
  filename: string,
  root: string[],
): Promise<string> {
  if (!template.includes('<%')) return template;
  const { default: ejs } = await import('ejs');
  return ejs.compile(template, { filename, root })(data);
}
