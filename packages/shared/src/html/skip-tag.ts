import { RAW_TEXT_ELEMENTS } from './raw-text.ts';
import { EQUALS, GREATER, isLetter, isSpace, SLASH } from './read-tag.ts';

/**
 * The offset after the tag at `start`, if it is not wanted and changes nothing for what follows.
 * Returns -1 for any other, and for anything written unusually, which `readTag` then reads in full.
 */
export function skipTag(html: string, start: number, wanted: ReadonlySet<string>): number {
  const nameStart = html.charCodeAt(start + 1) === SLASH ? start + 2 : start + 1;
  if (!isLetter(html.charCodeAt(nameStart))) return -1;
  let at = nameStart;
  let code = html.charCodeAt(at);
  while (isPlain(code)) code = html.charCodeAt(++at);
  if (code !== GREATER && !isSpace(code)) return -1;
  const name = html.slice(nameStart, at);
  if (wanted.has(name) || RAW_TEXT_ELEMENTS.has(name) || name === 'svg' || name === 'math')
    return -1;

  for (; code !== GREATER; code = html.charCodeAt(++at)) {
    if (code === EQUALS && html[at + 1] === '"' && isPlain(html.charCodeAt(at - 1))) {
      at = html.indexOf('"', at + 2);
      if (at === -1) return -1;
    } else if (!isPlain(code) && !isSpace(code)) {
      return -1;
    }
  }
  return at + 1;
}

/** A lower-case letter, a digit or a hyphen. */
const isPlain = (code: number) =>
  (code >= 97 && code <= 122) || (code >= 48 && code <= 57) || code === 45;
