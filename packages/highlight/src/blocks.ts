import {
  appendAttributes,
  applyEdits,
  attributeText,
  editRange,
  findAttribute,
  getAttribute,
  removeAttribute,
  scan,
  setValue,
  skipAllBut,
  type Edit,
  type Range,
  type StartTag,
} from '@plainpages/shared';
import { decodeHTML } from 'entities/decode';

/** All that a block's colours depend on, other than the options. */
export interface Snippet {
  code: string;
  language: string;
  meta: string;
}

/** A `<pre><code>` that holds only text. */
export interface Block extends Range {
  pre: StartTag;
  code: StartTag;
  /** Where `</code>` starts. */
  textEnd: number;
  /** The white space between the two end tags. */
  gap: string;
}

const skip = skipAllBut(['pre']);

export function findBlocks(html: string): Block[] {
  const blocks: Block[] = [];
  for (const pre of scan(html, { skip })) {
    if (pre.type !== 'start' || pre.name !== 'pre') continue;
    const [code, codeEnd, preEnd] = scan(html, { from: pre.end });
    if (code?.type !== 'start' || code.name !== 'code') continue;
    if (codeEnd?.type !== 'end' || codeEnd.name !== 'code') continue;
    if (preEnd?.type !== 'end' || preEnd.name !== 'pre') continue;
    const gap = html.slice(codeEnd.end, preEnd.start);
    if ((html.slice(pre.end, code.start) + gap).trim() !== '' || !languageOf(code)) continue;
    blocks.push({ start: pre.start, end: preEnd.end, pre, code, textEnd: codeEnd.start, gap });
  }
  return blocks;
}

/** `rust` for `language-Rust,ignore`. */
const languageOf = (code: StartTag) =>
  /(?:^|\s)language-([^\s,:{]+)/i.exec(getAttribute(code, 'class') ?? '')?.[1]!.toLowerCase();

/** A block's text as a browser reads it. */
function textOf(html: string, { code, textEnd }: Block): string {
  const written = html.slice(code.end, textEnd).replace(/\r\n?/g, '\n');
  return written.includes('&') ? decodeHTML(written) : written;
}

/** The last line break is left out, since Shiki would make an empty line of it. */
export const snippetOf = (html: string, block: Block): Snippet => ({
  code: textOf(html, block).replace(/\r?\n$/, ''),
  language: languageOf(block.code)!,
  meta: getAttribute(block.code, 'data-meta') ?? '',
});

/** Shiki's markup for a block, with the author's own tags and with all of its text. */
export function mergeBlock(html: string, block: Block, coloured: string): string {
  const edits: Edit[] = [];
  const own = { pre: block.pre, code: block.code };
  const gap = html.slice(block.pre.end, block.code.start);
  for (const token of scan(coloured)) {
    if (token.type !== 'start' || (token.name !== 'pre' && token.name !== 'code')) continue;
    const tag = mergeTag(html, own[token.name], token);
    edits.push({
      start: token.start,
      end: token.end,
      text: token.name === 'pre' ? tag + gap : tag,
    });
    if (token.name === 'code') break;
  }

  const text = textOf(html, block);
  const insertBefore = (endTag: string, added: string) => {
    const at = coloured.lastIndexOf(endTag);
    if (added && at !== -1) edits.push({ start: at, end: at, text: added });
  };
  if (text.includes('\r')) {
    // Shiki drops the first half of a CRLF, and a browser would drop one that is not escaped.
    const breaks = text.match(/\r?\n/g) ?? [];
    for (const { 0: found, index } of coloured.matchAll(/[\r\n]/g)) {
      const kept = found === '\r' ? found : (breaks.shift() ?? found);
      edits.push({ start: index, end: index + 1, text: kept.replace('\r', '&#13;') });
    }
  }
  insertBefore('</code>', text.endsWith('\r\n') ? '&#13;\n' : text.endsWith('\n') ? '\n' : '');
  insertBefore('</pre>', block.gap);
  return applyEdits(coloured, edits);
}

/** The author's tag, with the attributes of Shiki's. Where both have a say, the author wins. */
function mergeTag(html: string, own: StartTag, shikis: StartTag): string {
  const meta = own.name === 'code' && findAttribute(own, 'data-meta');
  const edits = meta ? [removeAttribute(html, meta)] : [];
  const added: string[] = [];
  for (const attribute of shikis.attributes) {
    const { name, value } = attribute;
    const written = findAttribute(own, name);
    if (!written) added.push(value === undefined ? name : `${name}="${value}"`);
    else if (name === 'class')
      edits.push(setValue(written, `${attributeText(written)} ${attributeText(attribute)}`));
    else if (name === 'style')
      edits.push(setValue(written, `${attributeText(attribute)};${attributeText(written)}`));
  }
  if (added.length > 0) edits.push(appendAttributes(own, added.join(' ')));
  return editRange(html, own, edits);
}

/** Takes what Markdown has put there for us off the blocks that stay plain. */
export function withoutMeta(html: string): string {
  if (!html.includes('data-meta')) return html;
  const edits = [...scan(html)].flatMap((tag) => {
    const isFence = tag.type === 'start' && tag.name === 'code' && languageOf(tag);
    const meta = isFence && findAttribute(tag, 'data-meta');
    return meta ? [removeAttribute(html, meta)] : [];
  });
  return applyEdits(html, edits);
}
