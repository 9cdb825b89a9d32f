import { findAttribute } from './attributes.ts';
import { applyEdits } from './edit.ts';
import { readHead } from './head.ts';
import { scan } from './scan.ts';
import type { Range } from './tokens.ts';

/** The name of the encoding that some markup declares. A `<meta>` wins over an XML declaration. */
export function declaredEncoding(text: string): string | undefined {
  const label = findMetaLabel(text) ?? findXmlLabel(text);
  return label && text.slice(label.start, label.end);
}

/** Makes the declarations that there are say UTF-8. */
export function declareUtf8(text: string): string {
  const edits = [];
  for (const label of [findXmlLabel(text), findMetaLabel(text)])
    if (label && !/^utf-?8$/i.test(text.slice(label.start, label.end)))
      edits.push({ ...label, text: 'utf-8' });
  return applyEdits(text, edits);
}

/** Whether a browser would have to guess how to read a page. */
export const needsCharset = (html: string): boolean =>
  !/<meta\s[^<>]*charset\s*=/i.test(html) && /[\u0080-\uFFFF]/.test(html);

/** Declares UTF-8 before anything else in the head. */
export function addCharset(html: string): string {
  const opener = readHead(html).tokens.findLast(
    (token) =>
      token.type === 'doctype' || (token.type === 'start' && /^(?:html|head)$/.test(token.name)),
  );
  const at = opener?.end ?? 0;
  return applyEdits(html, [{ start: at, end: at, text: '<meta charset="utf-8">' }]);
}

function findXmlLabel(text: string): Range | undefined {
  const found = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w:.-]+)["']/d.exec(text)?.indices?.[1];
  return found && { start: found[0], end: found[1] };
}

/** Browsers give up after 1,024 bytes; front matter may stand before ours. */
const PRESCAN_LENGTH = 4096;

/** The encoding's name in the first `<meta>` of the head that declares one. */
function findMetaLabel(text: string): Range | undefined {
  const start = text.slice(0, PRESCAN_LENGTH);
  if (!/charset/i.test(start)) return undefined;
  let at = 0;
  for (const token of scan(start)) {
    // In prose, code or data, a `<meta>` is being quoted and declares nothing.
    if (/[`"]/.test(start.slice(at, token.start).replace(/^\s*---[^]*\n---/, ''))) return undefined;
    at = (token.type === 'start' && token.elementEnd) || Math.max(at, token.end);
    if (token.type !== 'start' || token.name !== 'meta') continue;
    const charset = findAttribute(token, 'charset');
    const holder =
      charset ?? (findAttribute(token, 'http-equiv') && findAttribute(token, 'content'));
    const pattern = charset ? /^\s*([\w:.-]+)\/?\s*$/d : /charset\s*=\s*["']?([\w:.-]+)/di;
    const found = pattern.exec(holder?.value ?? '')?.indices?.[1];
    if (holder && found)
      return { start: holder.valueStart + found[0], end: holder.valueStart + found[1] };
  }
  return undefined;
}
