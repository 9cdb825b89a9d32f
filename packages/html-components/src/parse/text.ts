import type { Range } from '@plainpages/shared';
import { hintAtFilter, tagHint } from '../code/filters.ts';
import { MAX_EXPRESSION_LENGTH } from '../limits.ts';
import type { Node } from '../tree.ts';
import { appendHtml, type ParseState } from './parse-state.ts';

export const RAW_HINT = 'If it is meant for the browser, put :raw on an element around it.';

/** Splits a range of the source into its spans' nodes and the text between them. */
export function splitSpans({ start, end }: Range, state: ParseState): (string | Node)[] {
  const { dialect, source } = state;
  const text = source.slice(start, end);
  const parts: (string | Node)[] = [];
  let done = 0;
  for (let at = text.indexOf(dialect.open); at !== -1;) {
    const span = dialect.span(text, at, start + at, state);
    let next = at + dialect.open.length;
    if (span && 'error' in span) {
      const advice = hintAtFilter(text.slice(at), span.offset);
      const hint = advice ? `${advice} ${RAW_HINT}` : RAW_HINT;
      if (state.template.kind !== 'page')
        state.failSyntax('This expression', span, start + at, hint);
      const message = `This is not JavaScript (${span.error}), so it stays as written.`;
      state.warn({ code: 'bad-expression', message, hint, at: start + at });
    } else if (span?.isTooLong) {
      state.fail({
        code: 'expression-too-long',
        message: `This expression is longer than ${MAX_EXPRESSION_LENGTH / 2 ** 10} KiB, which is the limit.`,
        hint: `Put the code in a <script build>, or the value in a data file. ${RAW_HINT}`,
        at: start + at,
      });
    } else if (span) {
      if (at > done) parts.push(text.slice(done, at));
      parts.push(span.node);
      done = next = span.end;
    }
    at = text.indexOf(dialect.open, next);
  }
  if (done < text.length) parts.push(text.slice(done));
  return parts;
}

/** Warns of a layout's or a component's first Liquid or Nunjucks tag. Pages often show them as samples. */
export function noteForeignTag({ start, end }: Range, state: ParseState): void {
  if (!state.origin) return;
  const tag = /\{%-?\s*([a-z_]+)\b[^%]{0,500}%\}/.exec(state.source.slice(start, end));
  if (!tag || state.template.warnings.some(({ code }) => code === 'foreign-tag')) return;
  state.warn({
    code: 'foreign-tag',
    message: `Templates have no {% ${tag[1]} %} or other tags of Liquid and Nunjucks, so this stays as written.`,
    hint: `${tagHint(tag[1]!)} ${RAW_HINT}`,
    at: start + tag.index,
    isRemark: true,
  });
}

export function parseText(range: Range, nodes: Node[], state: ParseState): void {
  noteForeignTag(range, state);
  for (const part of splitSpans(range, state)) {
    if (typeof part === 'string') {
      appendHtml(nodes, part);
    } else {
      if (part.type === 'print') part.opensPre = followsPreTag(state.source, part.at);
      nodes.push(part);
    }
  }
}

const followsPreTag = (source: string, at: number) =>
  source[at - 1] === '>' &&
  /<(?:pre|textarea|listing)(?:\s(?:[^"'>]|"[^"]*"|'[^']*')*)?>$/i.test(
    source.slice(Math.max(0, at - 1000), at),
  );
