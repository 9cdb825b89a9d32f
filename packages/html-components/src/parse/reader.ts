import { findAttribute, scan, STANDARD_ELEMENTS, type StartTag } from '@plainpages/shared';
import { MAX_ELEMENT_NESTING } from '../limits.ts';
import { DEFAULT_SLOT } from '../tree.ts';
import type { ParseState } from './parse-state.ts';
import type { MarkupReader, Role } from './markup.ts';
import { DEFAULT_MARK, isControl } from './tags.ts';

/** Tells `readMarkup` what this template has a use for. Of a plain page, that is next to nothing. */
export function createReader(from: number, state: ParseState): MarkupReader {
  const { source, dialect, template, surroundings, runsCode, origin } = state;
  const hasSpans = runsCode && source.includes(dialect.open);
  const holdsSpan = (start: number, end: number) =>
    hasSpans && source.slice(start, end).includes(dialect.open);
  const spanEnd = (text: string, start: number) => {
    const span = raw ? undefined : dialect.span(text, start, start, state);
    return span && 'end' in span ? span.end : -1;
  };
  let raw: StartTag | undefined;

  const isOurs = (tag: StartTag) => {
    const { name } = tag;
    if (name === 'slot') return origin !== undefined;
    if (STANDARD_ELEMENTS.has(name)) return false;
    if (name === 'component') return findAttribute(tag, 'is') !== undefined;
    if (name === 'page-head' || name === 'layout') return template.kind !== 'module';
    return surroundings.kindOf(name) === 'markup';
  };

  function roleOf(tag: StartTag): Role | undefined {
    const { name, attributes } = tag;
    const isCode = name === 'script' || name === 'style';
    if (raw) return origin ? (isCode ? 'element' : 'tag') : undefined;

    let role = dialect.roleOf?.(tag, state);
    if (isOurs(tag)) role = 'boundary';
    else if (isCode && (origin || hasSpans || findAttribute(tag, 'build'))) role ??= 'element';
    else if (name === 'template' && origin) role ??= 'element';

    const kind = role === 'boundary' ? undefined : surroundings.kindOf(name);
    const isNotable = kind || (role !== 'boundary' && !STANDARD_ELEMENTS.has(name));
    if (isNotable && !template.plainTags.has(name)) template.plainTags.set(name, tag.start);

    for (const attribute of attributes) {
      if (attribute.name === ':raw') raw = tag;
      if (attribute.name === ':raw' || attribute.name === 'slot') role ??= 'element';
      else if (runsCode && isControl(attribute))
        role = name === 'template' ? 'boundary' : (role ?? 'element');
    }
    if (role) return role;
    const isDynamic = holdsSpan(tag.start, tag.end) || (runsCode && findAttribute(tag, ':attrs'));
    return origin || isDynamic || kind === 'assets' ? 'tag' : undefined;
  }

  return {
    from,
    ...(hasSpans && { opaque: { open: dialect.open, end: spanEnd } }),
    roleOf,
    respell: dialect.respell && ((tag) => raw ?? dialect.respell!(tag, state)),
    holdsMarkup: (tag) =>
      !raw && (dialect.holdsMarkup?.(tag, state) || titleHolds(tag, source, isOurs)),
    closed(element) {
      if (element.tag === raw) raw = undefined;
      if (!raw && origin && findAttribute(element.tag, DEFAULT_MARK))
        state.receivers.set(element, DEFAULT_SLOT);
    },
    tooDeep: (at) =>
      state.fail({
        code: 'nesting-too-deep',
        message: `Elements are nested more than ${MAX_ELEMENT_NESTING.toLocaleString('en')} deep here, which is the limit.`,
        hint: 'Look for an element that is opened again and again, and never closed.',
        at,
      }),
  };
}

/** A `<title>` is text to HTML, but we read it as markup if a slot or a component is in it. */
function titleHolds(tag: StartTag, source: string, isOurs: (tag: StartTag) => boolean): boolean {
  if (tag.name !== 'title') return false;
  const [first] = scan(source, { from: tag.end });
  return first?.type === 'start' && isOurs(first);
}
