import { applyEdits } from '@plainpages/shared';

/**
 * The matches of a sticky pattern that start at a `sign`. A pattern by itself reads every character,
 * where `indexOf` leaps to the next sign, which in prose is ten times as fast.
 */
export function* matchesAt(text: string, sign: string, pattern: RegExp) {
  for (let at = text.indexOf(sign); at !== -1; at = text.indexOf(sign, at + 1)) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) yield match;
  }
}

export const replaceAt = (
  text: string,
  sign: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string =>
  applyEdits(
    text,
    Array.from(matchesAt(text, sign, pattern), (match) => ({
      start: match.index,
      end: match.index + match[0].length,
      text: replace(match),
    })),
  );

export const hasMatchAt = (text: string, sign: string, pattern: RegExp): boolean =>
  !matchesAt(text, sign, pattern).next().done;
