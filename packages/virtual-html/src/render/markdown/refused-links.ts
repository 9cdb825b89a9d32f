import { decodeHTML } from 'entities/decode';
import type { Placeholders } from './placeholders.ts';

const REFUSED = /^(?:javascript|vbscript|file|data(?!:image\/(?:gif|png|jpeg|webp);)):/i;
/** A scheme that may be one of those, also if it is spelled with an escape or an entity. */
const SCHEME = String.raw`(?:(?:javascript|vbscript|file|data):|[a-z]*[&\\])`;
/** The `]` before a link's or a definition's URL, but not before a footnote, or the `<` of an autolink. */
const BEFORE_URL = new RegExp(
  String.raw`(?:\](?=(?:\(|(?<!\[\^[^\]\s]{1,99}\]):)[ \t]*(?:\n[ \t>]*)?<?(?=${SCHEME})(\S{1,99}))|<(?=(?=[a-z]+:)(\S{1,99})))`,
  'gi',
);

/** What would link to a script, a local file or a `data:` document stays text, as in markdown-it. */
export function refuseLinks(source: string, placeholders: Placeholders): string {
  return source.replace(BEFORE_URL, (sign, destination?: string, autolink?: string) => {
    const url = autolink ?? decodeHTML(destination!.replace(/\\(?=\W)/g, ''));
    if (!REFUSED.test(url)) return sign;
    // A link cannot have a word after its `]`, and an autolink cannot start with a space.
    return sign + (autolink ? placeholders.attributes('') : placeholders.text(''));
  });
}
