import { didYouMean, globMatcher } from '@plainpages/shared';
import { memoize } from './memoize.ts';

const MOST_LISTED = 20;
const EXTENSION = /\.[a-z]+$/i;

/** Matches the names in one option against files, and remembers those that never matched. */
export function wantedNames(option: string) {
  const matched = new Map<string, boolean>();
  const offered = new Set<string>();
  const matcherFor = memoize((pattern: string) => {
    const isMatch = /[*?[{(!]/.test(pattern) ? globMatcher(pattern) : () => false;
    return memoize((name: string) => name === pattern || isMatch(name));
  });
  return {
    select<File extends { names: readonly string[] }>(patterns: readonly string[], files: File[]) {
      for (const { names } of files) for (const name of names) offered.add(name);
      return patterns.flatMap((pattern) => {
        const found = files.filter(({ names }) => names.some(matcherFor(pattern)));
        matched.set(pattern, found.length > 0 || matched.get(pattern) === true);
        return found;
      });
    },

    warning(): string | undefined {
      const unmatched = [...matched].flatMap(([pattern, found]) => (found ? [] : pattern));
      if (unmatched.length === 0) return undefined;
      const names = [...offered].filter((name) => !EXTENSION.test(name)).toSorted();
      const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
      return [
        `${option} matches nothing on any page for ${unmatched.map((name) => `"${name}"`).join(', ')}.`,
        ...unmatched.flatMap((name) => didYouMean(name, names) ?? []),
        names.length > 0
          ? `The names are: ${names.slice(0, MOST_LISTED).join(', ')}${more}.`
          : 'Those pages load no such files.',
      ].join(' ');
    },
  };
}
