import { scan, type ScanOptions } from '@plainpages/shared';
import {
  splitSpans,
  type Expression,
  type ParseState,
} from '@plainpages/vite-plugin-html-components/internal';
import { readingProps } from '../props.ts';
import { isMarker } from './placeholders.ts';

/** The branches that a place lies in, the outermost first. */
type Path = { test: Expression; holds: boolean }[];

const startsWith = (path: Path, start: Path) =>
  start.every((branch, index) => path[index] === branch);

/**
 * The start tags that can come first in a component, by their offsets. Each has the expression that
 * gives the caller's `class` whenever no tag before it is there to take it.
 */
export function findFirstTags(options: ScanOptions, state: ParseState): Map<number, Expression> {
  const found = new Map<number, Expression>();
  const earlier: Path[] = [];
  const path: Path = [];
  let start = options.from ?? 0;
  for (const token of scan(state.source, options)) {
    for (const part of splitSpans({ start, end: token.start }, state)) {
      if (typeof part === 'string' || !isMarker(part)) continue;
      const last = part.marks === 'if' ? undefined : path.pop();
      if (part.marks === 'if') path.push({ test: part.test!, holds: true });
      else if (part.marks === 'else' && last) path.push({ ...last, holds: false });
    }
    start = token.end;
    if (token.type !== 'start' || earlier.some((each) => startsWith(path, each))) continue;
    const rivals = [...earlier];
    const names = rivals.flat().flatMap(({ test }) => test.props);
    const expression = readingProps(['class', ...names], (props) => {
      const isTaken = rivals.some((rival) =>
        rival.every(({ test, holds }) => Boolean(test.run(props)) === holds),
      );
      return isTaken || typeof props.class !== 'string' ? '' : props.class;
    });
    found.set(token.start, expression);
    if (path.length === 0) break;
    earlier.push([...path]);
  }
  return found;
}
