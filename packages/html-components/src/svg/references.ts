import { attributeText, decodePath, getAttribute } from '@plainpages/shared';
import type { Attribute, StartTag } from '@plainpages/shared';

/** An id that some text refers to, and the offset at which its name ends. */
export interface Reference {
  id: string;
  end: number;
}

// The first group of each pattern is the id.
const QUOTE = `["']|&(?:quot|apos|#3[49]);`;
const IN_CSS = new RegExp(
  String.raw`url\(\s*(?:${QUOTE})?#([^"'()]*?[^\s"'()])\s*(?:${QUOTE})?\s*\)`,
  'dgi',
);
const IN_URLS = /(?:^|;)\s*#([^;]*[^\s;])/dg;
const IN_LIST = /(\S+)/dg;
/** `begin="other.end + 1s"`. */
const IN_TIMES = /(?:^|;)\s*((?:\\.|[^\s;.\\])+)\.[a-z]/dgi;

const ID_LIST =
  /^(?:aria-(?:activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns)|for|form|headers|list)$/;
const HREF = /^(?:xlink:)?href$/;

function find(text: string, pattern: RegExp, decode: (written: string) => string): Reference[] {
  return Array.from(text.matchAll(pattern), (match) => ({
    id: decode(match[1]!),
    end: match.indices![1]![1],
  }));
}

const fromUrl = (written: string) => decodePath(written) ?? written;
const unescape = (written: string) => written.replace(/\\(.)/g, '$1');

export const referencesInCss = (css: string): Reference[] =>
  find(css, IN_CSS, (written) => fromUrl(unescape(written)));

/** The offsets are into the attribute's value as written. */
export function referencesIn(attribute: Attribute, tag: StartTag): Reference[] {
  const { name, value = '' } = attribute;
  const text = (written: string) => attributeText({ ...attribute, value: written });
  if (ID_LIST.test(name)) return find(value, IN_LIST, text);
  if (name === 'begin' || name === 'end') return find(value, IN_TIMES, unescape);
  const isUrl =
    HREF.test(name) ||
    (/^(?:from|to|values)$/.test(name) && HREF.test(getAttribute(tag, 'attributename') ?? ''));
  return isUrl ? find(value, IN_URLS, (written) => fromUrl(text(written))) : referencesInCss(value);
}
