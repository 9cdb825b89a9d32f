import { decodeHTML } from 'entities/decode';
import { getAttribute, isRecord, scan } from '@plainpages/shared';
import type { Data } from '../options.ts';
import { extensionOf } from './routes.ts';

/** A page's title: from its data, else from its text, else its name in the URL. */
export function titleOf(path: string, data: Data, file: string, body: string): string {
  const given = (isRecord(data.item) ? data.item.title : undefined) ?? data.title;
  if (typeof given === 'string' || typeof given === 'number') return String(given);
  const written =
    (extensionOf(file) === '.md' ? firstHeading(body) : undefined) ?? titleInHtml(body);
  if (written && !/\{\{|<%/.test(written)) return written.trim();
  return (
    path
      .replace(/(?:\/index)?\.html$/, '')
      .split('/')
      .at(-1) || 'Home'
  );
}

/** The text of a Markdown file's first top-level heading. Breadcrumbs cannot wait for a full render. */
function firstHeading(markdown: string): string | undefined {
  const prose = markdown.replace(/^(`{3,}|~{3,})[^]*?(?:^\1|$(?![^]))/gm, '');
  const [, atx, setext] = /^(?:# +(.+?)(?: +#+)?|(\S.*)\n=+) *$/m.exec(prose) ?? [];
  const text = (atx ?? setext)
    ?.replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/\\(\W)|[`*]|\b_+|_+\b/g, '$1');
  return text && decodeHTML(text);
}

function titleInHtml(html: string): string | undefined {
  for (const tag of scan(html)) {
    if (tag.type !== 'start' || tag.foreign) continue;
    const fromLayout = tag.name === 'layout' ? getAttribute(tag, 'title') : undefined;
    if (fromLayout) return fromLayout;
    if (tag.name === 'title') return decodeHTML(html.slice(tag.end, tag.textEnd));
  }
  return undefined;
}
