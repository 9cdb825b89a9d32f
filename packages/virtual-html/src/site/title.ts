import { decodeHTML } from 'entities/decode';
import { getAttribute, isRecord, scan } from '@plainpages/shared';
import type { Data, ResolvedMarkdown } from '../options.ts';
import { bodyOf, type Template } from '../render/engine.ts';
import { renderMarkdown, type MarkdownContext } from '../render/markdown/index.ts';
import { describeHeading, fillPaths, findHeadings, type FoundHeading } from './headings.ts';
import { extensionOf, isMarkdownExtension } from './routes.ts';
import { loadSource, type Source } from './sources.ts';

const asText = (value: unknown) =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
const itemTitle = ({ item }: Data) => (isRecord(item) ? asText(item.title) : undefined);

/** The title that a page's data gives it. */
export const givenTitle = (data: Data) => asText(data.title) ?? itemTitle(data);

export function firstH1(html: string): FoundHeading | undefined {
  for (const heading of findHeadings(html)) if (heading.tag.name === 'h1') return heading;
  return undefined;
}

/** The text of a heading in a template, unless only a render could tell it. */
export function headingText(heading: FoundHeading | undefined, data: Data): string | undefined {
  const inner = heading && fillPaths(heading.inner, data);
  if (!inner || /\{\{|<%/.test(inner)) return undefined;
  return describeHeading({ ...heading, inner }).text || undefined;
}

/** What names a page in breadcrumbs and in a minimal document. There always is something. */
export function labelOf(path: string, file: string, data: Data, html: () => string): string {
  const given = itemTitle(data) ?? givenTitle(data);
  if (given !== undefined) return given;
  const body = html();
  const [heading, written] = [headingText(firstH1(body), data), writtenTitle(body)];
  const found = isMarkdownExtension(extensionOf(file))
    ? (heading ?? written)
    : (written ?? heading);
  const name = path.replace(/(?:\/index)?\.html$/, '').replace(/.*\//, '');
  return found ?? (name || 'Home');
}

function writtenTitle(html: string): string | undefined {
  for (const tag of scan(html)) {
    if (tag.type !== 'start' || tag.foreign) continue;
    const fromLayout = tag.name === 'layout' ? getAttribute(tag, 'title') : undefined;
    if (!fromLayout && tag.name !== 'title') continue;
    const title = fromLayout || decodeHTML(html.slice(tag.end, tag.textEnd));
    return /\{\{|<%/.test(title) ? undefined : title.trim() || undefined;
  }
  return undefined;
}

const WITHOUT_PLUGINS: MarkdownContext = {
  hasComponents: false,
  isComponent: () => false,
  fenceMeta: false,
  shield: String,
  warn() {},
};

/** Reads pages that are not being rendered, each when its title is first asked for. */
export class Titles {
  #options: ResolvedMarkdown;
  #headings = new Map<Source, FoundHeading | undefined>();

  constructor(options: ResolvedMarkdown) {
    // A getter cannot wait for the user's parser.
    this.#options = { ...options, render: undefined };
  }

  /** A page's body as a template: Markdown is HTML by now, and nothing is filled in. */
  templateOf(source: Source): string {
    const { text, bodyStart } = loadSource(source);
    return this.#toHtml({ file: source.file, text, bodyStart });
  }

  of(source: Source, data: Data): string | undefined {
    const given = givenTitle(data);
    if (given !== undefined || !source.route.endsWith('.html')) return given;
    if (!this.#headings.has(source)) this.#headings.set(source, this.#read(source));
    return headingText(this.#headings.get(source), data);
  }

  /** Forgets the headings that an edit of this file has changed, and tells whether there were any. */
  update(file: string): boolean {
    const changed = [...this.#headings].filter(([source, known]) => {
      try {
        return source.file === file && this.#read(source)?.inner !== known?.inner;
      } catch {
        // The next render of whatever needs this title reports the error.
        return true;
      }
    });
    for (const [source] of changed) this.#headings.delete(source);
    return changed.length > 0;
  }

  reset(): void {
    this.#headings.clear();
  }

  #toHtml(template: Template): string {
    return isMarkdownExtension(extensionOf(template.file))
      ? (renderMarkdown(template, this.#options, WITHOUT_PLUGINS) as string)
      : bodyOf(template);
  }

  #read(source: Source): FoundHeading | undefined {
    const { file } = source;
    const { text, bodyStart } = loadSource(source);
    const read = (end: number) =>
      firstH1(this.#toHtml({ file, text: text.slice(0, end), bodyStart }));
    // Most titles need none of the text below them. A reference link does, or what is left open.
    const line = /^# .*/m.exec(text.slice(bodyStart));
    const early = line && read(bodyStart + line.index + line[0].length);
    // A slice would keep the whole page in memory.
    return structuredClone(early && !/[[{]|&lt;/.test(early.inner) ? early : read(text.length));
  }
}
