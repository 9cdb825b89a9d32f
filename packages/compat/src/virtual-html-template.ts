import { checkOptions, didYouMean, is, messageOf, PlainPagesError } from '@plainpages/shared';
import { virtualHtml, type TemplatePage } from '@plainpages/vite-plugin-virtual-html';
import type { Plugin } from 'vite';
import { templatePath } from './template-path.ts';

interface Page {
  /** @default 'public/index.html' */
  template?: string;
  /** @default `data.title`, else 'Home Page' */
  title?: string;
  /** A module to load from the page. */
  entry?: string;
}

export interface VirtualHtmlTemplateOptions {
  /** @default { index: {} } */
  pages?: Record<string, Page>;
  /** Variables for every page. */
  data?: Record<string, unknown>;
}

/** Replaces vite-plugin-virtual-html-template, whose templates are lodash's. */
export function virtualHtmlTemplate(options: VirtualHtmlTemplateOptions = {}): Plugin[] {
  checkOptions('virtualHtmlTemplate', options, {
    pages: is.mapOf(is.shape({ template: is.string, title: is.string, entry: is.string })),
    data: is.object,
  });
  const { pages = { index: {} }, data = {} } = options;

  const nativePage = ({ template = 'public/index.html', title, entry }: Page): TemplatePage => ({
    template: templatePath(template),
    entry,
    render: (text, _, file) =>
      renderLodash(text, { ...data, title: title ?? data.title ?? 'Home Page' }, file),
  });
  return virtualHtml({
    pages: Object.fromEntries(Object.entries(pages).map(([key, page]) => [key, nativePage(page)])),
  });
}

async function renderLodash(source: string, data: object, file: string): Promise<string> {
  const { default: lodash } = await import('lodash');
  try {
    // lodash evaluates `${}` too, inside scripts as well, unless it is given a pattern of our own.
    return lodash.template(source, { interpolate: /<%=([^]+?)%>/g })(data);
  } catch (cause) {
    // lodash gives no position. An unknown name is shown at the first tag that has it.
    const unknown = /^(\w+) is not defined/.exec(messageOf(cause))?.[1];
    const tags = [...source.matchAll(/<%[^]*?%>/g)];
    const tag = unknown && tags.find(([code]) => code.split(/\W+/).includes(unknown));
    throw new PlainPagesError({
      code: 'render-failed',
      message: `${messageOf(cause)}.`,
      hint: unknown && (didYouMean(unknown, Object.keys(data)) ?? 'Add it to the option "data".'),
      at: tag ? { file, source, offset: tag.index } : file,
      cause,
    });
  }
}
