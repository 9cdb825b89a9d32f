import { escapeRegExp } from '../patterns.ts';
import { RAW_TEXT_ELEMENTS } from './raw-text.ts';

/** Gives the offset of the first thing from `at` on that has to be read. */
export type Skipper = (html: string, at: number) => number;

/**
 * A caller can name the tags that it wants. The scanner then skips the rest with one regular
 * expression, which stops at any tag that is not written in the plainest way. It also stops at a tag
 * with an attribute whose start, as in `href="`, matches the pattern `wantedAttribute`.
 */
export function skipAllBut(wanted: Iterable<string>, wantedAttribute?: string): Skipper {
  const names = [...wanted, ...RAW_TEXT_ELEMENTS, 'svg', 'math'].map(escapeRegExp);
  const unwanted = wantedAttribute ? `(?!${wantedAttribute})` : '';
  const tag = `</?(?!(?:${names.join('|')})[ \\n>])[a-z][a-z\\d-]*(?:[ \\n]+${unwanted}[a-z\\d-]+(?:="[^"]*")?){0,50}>`;
  // The bounds keep the engine's stack small on a huge page.
  const run = new RegExp(`(?:[^<]*${tag}){1,500}`, 'y');
  return (html, at) => {
    let end = (run.lastIndex = at);
    while (run.test(html)) end = run.lastIndex;
    return end;
  };
}
