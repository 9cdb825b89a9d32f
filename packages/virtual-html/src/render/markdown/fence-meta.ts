import { escapeHtml } from '@plainpages/shared';
import { textOf } from '../../site/headings.ts';
import { LineReader } from './lines.ts';
import type { Placeholders } from './placeholders.ts';

const HAS_META = /(?:```|~~~)[ \t]*[^\s`]+[ \t]+\S/;
const INFO = /^\s*(?:`+|~+)\s*(\S*)\s*(.*?)\s*$/;
const BLOCK = /(<pre><code class="language-([^"]*)")(>([^]*?)<\/code>)/g;

/** Parsers drop the meta, and move footnotes to the end. So a block is known by what it holds. */
const keyOf = (language: string, code: string) => `${language} ${code.replace(/\s+/g, '')}`;

/** Puts what follows the language on each fence's first line on its `<code>`, as `data-meta`. */
export function addFenceMeta(html: string, source: string, placeholders: Placeholders): string {
  if (!HAS_META.test(source)) return html;
  const fences: { language: string; meta: string; code: string }[] = [];
  for (const { kind, text } of new LineReader(source)) {
    if (kind === 'code') fences.at(-1)!.code += text;
    if (kind !== 'fence') continue;
    const [, language = '', meta = ''] = INFO.exec(text) ?? [];
    fences.push({ language, meta, code: '' });
  }
  const metas = new Map<string, string[]>();
  for (const { language, meta, code } of fences.toReversed()) {
    const key = keyOf(language, code);
    if (!metas.get(key)?.push(meta)) metas.set(key, [meta]);
  }
  return html.replace(BLOCK, (block, start: string, language: string, rest: string, code) => {
    const meta = metas
      .get(keyOf(textOf(language), placeholders.restore(textOf(code), String)))
      ?.pop();
    // As entities, nothing in it is read as a template or as a variable of Vite's.
    const value =
      meta && escapeHtml(meta).replace(/\{(?=\{)|%/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return value ? `${start} data-meta="${value}"${rest}` : block;
  });
}
