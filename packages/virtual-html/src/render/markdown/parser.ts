import { createRequire } from 'node:module';
import { isPlainPagesError, messageOf, PlainPagesError } from '@plainpages/shared';
import type * as Satteri from 'satteri';
import type { ResolvedMarkdown } from '../../options.ts';
import { replaceAt } from './matches.ts';
import { unusedWord } from './placeholders.ts';

let satteri: typeof Satteri | undefined;

/** Markdown to HTML. It is synchronous, and so loads with `require`, because a title is a getter. */
export function parse(markdown: string, { gfm, smartPunctuation }: ResolvedMarkdown): string {
  const run = (source: string, withGfm: Satteri.Features['gfm']) =>
    (satteri ??= createRequire(import.meta.url)('satteri') as typeof Satteri).markdownToHtml(
      source.replaceAll('\0', '\uFFFD'),
      { features: { gfm: withGfm, smartPunctuation, frontmatter: false } },
    ).html;
  if (gfm || !markdown.includes('|')) return tidy(run(markdown, gfm));

  // Sätteri has tables only with the rest of GFM, so the signs of that rest are hidden from it.
  // Each stand-in starts and ends with punctuation, as they do, which keeps emphasis as it is.
  const word = unusedWord(markdown, 'ppsign');
  const hidden = markdown.replace(GFM_SIGNS, (sign, kept?: string) =>
    kept ? sign : `,${word}${SIGNS.indexOf(sign)},`,
  );
  const html = run(hidden, { footnotes: false });
  return tidy(html.replace(new RegExp(`,${word}(\\d),`, 'g'), (_, index) => SIGNS[index]!));
}

const SIGNS = ['~', '@', '/', '.', ''];
/** What stays as it is, or else: a strikethrough's `~`, a bare URL's sign, or the end of a task's box. */
const GFM_SIGNS =
  /(~{3,}|<[\w.+-]+@[\w.-]+>)|~|@|(?<=https?:)\/(?=\/)|(?<=www)\.|(?<=[-*+.)][ \t]+\[[ x]\])(?=\s)/gi;

const ALIGNMENT = /(?<=<t[dh] style="text-align): /y;

/** Spells alignment as published sheets select it, and escapes a lone `%`, which Vite cannot decode. */
function tidy(html: string): string {
  const aligned = replaceAt(html, ':', ALIGNMENT, () => ':');
  if (!aligned.includes('%')) return aligned;
  return aligned.replace(/<(?:a href|img src)="[^"]*/g, (start) =>
    start.replace(/%(?![\da-f]{2})/gi, '%25'),
  );
}

/** Calls the user's `markdown.render`. */
export async function parseWith(
  render: NonNullable<ResolvedMarkdown['render']>,
  markdown: string,
  file: string,
): Promise<string> {
  const problem = { code: 'render-failed', at: file } as const;
  let html: unknown;
  try {
    html = await render(markdown, file);
  } catch (cause) {
    if (isPlainPagesError(cause)) throw cause;
    const message = `markdown.render failed: ${messageOf(cause)}`;
    throw new PlainPagesError({ ...problem, message, cause });
  }
  if (typeof html === 'string') return html;
  throw new PlainPagesError({
    ...problem,
    message: `markdown.render must give a string of HTML, but gave ${html === null ? html : typeof html}.`,
    hint: 'Return the HTML itself, such as String(result) for remark, or result.html for Sätteri.',
  });
}
