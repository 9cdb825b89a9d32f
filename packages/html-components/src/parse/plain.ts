import { nativeDialect } from './dialect.ts';
import type { Surroundings } from './parse-state.ts';

/** What Markdown writes. None holds raw text or changes how the tags after it are read. */
const NAMES = `p a code pre em strong del li ul ol h1 h2 h3 h4 h5 h6 td th tr thead tbody table
  blockquote br hr img input sup section div`.split(/\s+/);

const ATTRIBUTE = ' (?!slot[= >])[a-z-]+(?:="[^"]*")?';
// The bounds keep the engine's stack small on a huge page.
const RUN = new RegExp(`(?:[^<]*</?(?:${NAMES.join('|')})(?:${ATTRIBUTE}){0,20}>){1,500}`, 'y');

/**
 * Whether a page is sure to hold nothing for a template, as is true of most Markdown. One pattern
 * tells that much sooner than reading each tag.
 */
export function isPlain(source: string, from: number, surroundings: Surroundings): boolean {
  if (surroundings.dialect !== nativeDialect || source.includes(nativeDialect.open)) return false;
  let end = (RUN.lastIndex = from);
  while (RUN.test(source)) end = RUN.lastIndex;
  return !source.includes('<', end) && !NAMES.some((name) => surroundings.kindOf(name));
}
