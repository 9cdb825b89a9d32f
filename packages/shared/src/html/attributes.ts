import { decodeHTMLAttribute } from 'entities/decode';
import type { Edit } from './edit.ts';
import { escapeHtml } from './escape.ts';
import type { Attribute, StartTag } from './tokens.ts';

/** The first attribute of that lower-case name, which is the one that browsers keep. */
export function findAttribute(tag: StartTag, name: string): Attribute | undefined {
  for (const attribute of tag.attributes) if (attribute.name === name) return attribute;
  return undefined;
}

/** An attribute's value as a browser reads it: decoded, and empty if it is bare. */
export function attributeText({ value = '' }: Attribute): string {
  return value.includes('&') ? decodeHTMLAttribute(value) : value;
}

export function getAttribute(tag: StartTag, name: string): string | undefined {
  const attribute = findAttribute(tag, name);
  return attribute && attributeText(attribute);
}

/** The value of an attribute such as `type` or `as`, in lower case; empty if it is missing. */
export const keyword = (tag: StartTag, name: string): string =>
  getAttribute(tag, name)?.trim().toLowerCase() ?? '';

/** The lower-case words of `rel`. */
export function relations(tag: StartTag): string[] {
  return getAttribute(tag, 'rel')?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
}

/** Gives an attribute a new value, keeping its name and quotes as written where that is safe. */
export function setValue(attribute: Attribute, text: string): Edit {
  const { value, valueStart: start, quote, end } = attribute;
  const escaped = escapeHtml(text);
  if (value === undefined) return { start, end, text: `="${escaped}"` };
  if (quote)
    return {
      start,
      end: end - 1,
      text: quote === '"' ? escaped.replaceAll('&#39;', "'") : escaped,
    };
  return { start, end, text: /^[^\s=`]+$/.test(escaped) ? escaped : `"${escaped}"` };
}

/** Removes an attribute, and the white space before it unless the next one needs that. */
export function removeAttribute(html: string, attribute: Attribute): Edit {
  let { start } = attribute;
  if (/[\s>]/.test(html.charAt(attribute.end))) while (/\s/.test(html.charAt(start - 1))) start--;
  return { start, end: attribute.end, text: '' };
}

/** Adds ready-written attributes, such as `defer id="a"`, after a tag's last one. */
export function appendAttributes(tag: StartTag, written: string): Edit {
  const at = tag.attributes.at(-1)?.end ?? tag.start + 1 + tag.name.length;
  return { start: at, end: at, text: ` ${written}` };
}
