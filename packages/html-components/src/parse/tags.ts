import { attributeText, escapeHtml, setValue } from '@plainpages/shared';
import type { Attribute as WrittenAttribute } from '@plainpages/shared';
import { splitLoop } from '../code/loop.ts';
import type { Attribute, Computed, Fixed } from '../tree.ts';
import { METADATA_ELEMENTS } from './elements.ts';
import { appendHtml, type Job, type ParseState } from './parse-state.ts';
import type { Element } from './markup.ts';
import { noteForeignTag, splitSpans } from './text.ts';

export const DEFAULT_MARK = '#default';

/** This is how an author keeps Vite from filling in a `%MODE%`. */
const ESCAPED_PERCENT = /&(?:#0*37|#x0*25|percnt)\b/i;

/** Whether an attribute decides if, or how often, its element is there. */
export const isControl = ({ name, value }: WrittenAttribute): boolean =>
  name === ':if' ||
  name === ':else-if' ||
  name === ':else' ||
  (name === ':for' && splitLoop(value ?? '') !== undefined);

/** Whether two values of an attribute add up. */
export const mergesByDefault = (key: string): boolean => key === 'class' || key === 'style';

export const scopeAttribute = (name: string, at: number): Fixed => ({
  type: 'fixed',
  at,
  name,
  key: name,
  lead: ' ',
  merges: false,
  value: true,
  written: name,
  origins: undefined,
  isAuthored: true,
  isScope: true,
});

/** Takes an attribute off an element, so that it leaves no output. */
export function takeAttribute({ tag }: Element, name: string): WrittenAttribute | undefined {
  const found = tag.attributes.find((attribute) => attribute.name === name);
  if (found) tag.attributes = tag.attributes.filter((attribute) => attribute.name !== name);
  return found;
}

/** `job.isRaw` must already count the element's own `:raw`. */
export function parseAttribute(written: WrittenAttribute, job: Job, state: ParseState): Attribute {
  return state.dialect.attribute?.(written, job, state) ?? nativeAttribute(written, job, state);
}

export function nativeAttribute(written: WrittenAttribute, job: Job, state: ParseState): Attribute {
  const { source, origin } = state;
  const { name: key, start: at, value, valueStart, quote } = written;
  const isLive = state.runsCode && !job.isRaw;
  if (isLive && key === ':attrs')
    return { type: 'spread', at, expression: state.directive(written) };

  if (isLive && key.includes(state.dialect.open)) {
    const message = 'An expression cannot stand in place of an attribute.';
    const hint = 'Write name="{{ value }}" or :attrs="object", or put :raw on the element.';
    const notice = { code: 'bad-attribute', message, hint, at } as const;
    if (origin) state.fail(notice);
    state.warn(notice);
  }

  let leadStart = at;
  while (' \t\n\r\f'.includes(source[leadStart - 1] ?? '<')) leadStart--;
  const fixed: Fixed = {
    type: 'fixed',
    at,
    name: source.slice(at, at + key.length),
    key,
    lead: source.slice(leadStart, at) || ' ',
    merges: mergesByDefault(key),
    value: value === undefined || attributeText(written),
    written: source.slice(at, written.end),
    origins: origin ? [{ from: 0, file: origin }] : undefined,
    isAuthored: !ESCAPED_PERCENT.test(value ?? ''),
  };
  if (isLive && value?.includes('{%'))
    noteForeignTag({ start: valueStart, end: valueStart + value.length }, state);
  if (!isLive || !value?.includes(state.dialect.open)) return fixed;

  const spans = splitSpans({ start: valueStart, end: valueStart + value.length }, state);
  if (spans.every((part) => typeof part === 'string')) return fixed;
  const parts = spans.map((part): Computed['parts'][number] => {
    if (typeof part === 'string') {
      const text = attributeText({ ...written, value: part });
      return { type: 'literal', text, html: quote ? part : escapeHtml(text) };
    }
    if (part.type === 'print') return part;
    return state.fail({
      code: 'bad-attribute',
      message: 'This cannot stand in an attribute.',
      at,
    });
  });
  return computedFrom(fixed, parts, quote || '"');
}

/** The same attribute, with a value that is worked out at each render. */
export function computedFrom(
  { at, name, key, lead, merges, written, isAuthored }: Fixed,
  parts: Computed['parts'],
  quote: Computed['quote'],
): Computed {
  return {
    type: 'computed',
    at,
    name,
    key,
    lead,
    merges,
    parts,
    quote,
    written: written!,
    isAuthored,
  };
}

export function parseStartTag(element: Element, job: Job, state: ParseState): void {
  const { source, template } = state;
  const { tag } = element;
  const attributes = tag.attributes.map((written) => {
    const attribute = parseAttribute(written, job, state);
    if (attribute.type === 'fixed') rebase(attribute, written, element, state);
    return attribute;
  });
  const scope = METADATA_ELEMENTS.has(tag.name) ? undefined : template.scope;
  const receives = state.receivers.get(element);
  const isAsWritten = (attribute: Attribute, index: number) =>
    attribute.type === 'fixed' &&
    attribute.written === source.slice(attribute.at, tag.attributes[index]!.end);
  if (!scope && !receives && tag.attributes === element.written && attributes.every(isAsWritten))
    return appendHtml(job.nodes, source.slice(tag.start, tag.end));
  if (scope) attributes.push(scopeAttribute(scope, tag.start));

  const open = source.slice(tag.start, tag.start + 1 + tag.name.length);
  let closeStart = tag.end - (tag.selfClosing ? 2 : 1);
  while (' \t\n\r\f'.includes(source[closeStart - 1]!)) closeStart--;
  let close = source.slice(closeStart, tag.end);
  // A slash would become part of an unquoted value that now stands last.
  if (close === '/>' && tag.attributes.at(-1)?.quote === '') close = ' />';

  if (!receives && attributes.every((each) => each.type === 'fixed' && each.written)) {
    const written = (attributes as Fixed[]).map((each) => each.lead + each.written).join('');
    appendHtml(job.nodes, open + written + close);
  } else {
    job.nodes.push({ type: 'tag', at: tag.start, token: tag, open, attributes, close, receives });
  }
}

/** Rewrites the asset URLs of a literal attribute now, so that no render has to. */
function rebase(fixed: Fixed, written: WrittenAttribute, { tag }: Element, state: ParseState) {
  const { origin, source, surroundings } = state;
  fixed.origins = undefined;
  if (!origin || typeof fixed.value !== 'string') return;
  const value = surroundings.rebaseValue(fixed.value, tag, written, () => origin);
  if (value === fixed.value) return;
  const { start, end, text } = setValue(written, value);
  fixed.value = value;
  fixed.written = source.slice(written.start, start) + text + source.slice(end, written.end);
}
