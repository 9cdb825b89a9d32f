import { decodePath, escapeRegExp, readTexts, splitUrl, type Place } from '@plainpages/shared';

/** Where one of a page's files has a URL, or else the name that it ends in: its folders may be ours. */
export function locateUrl(
  url: string,
  { sources }: { sources: readonly string[] },
): Place | undefined {
  const whole = url.trim();
  const name = splitUrl(whole)[0].split('/').at(-1)!;
  const files = readTexts(sources);
  for (const text of [whole, decodePath(whole), name, decodePath(name)]) {
    if (!text) continue;
    const pattern = new RegExp(`(?<=["'(=/,:<\\s])${escapeRegExp(text)}(?![\\w./-])`);
    for (const { file, source } of files) {
      const offset = source.search(pattern);
      if (offset !== -1) return { file, source, offset };
    }
  }
  return undefined;
}
