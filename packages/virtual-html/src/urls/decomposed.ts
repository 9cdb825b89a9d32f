import { decodePath, encodePath, splitUrl } from '@plainpages/shared';

// macOS may store `é` in a file's name as `e` and an accent. The page has that URL, but a keyboard
// gives the one character, and most hosts compare bytes.

/** The rest of a URL, up to a character that may have both forms. */
export const UP_TO_ACCENT = String.raw`[^"]*?(?:[\u00C0-\uFFFF&]|%[C-Fc-f])`;

const MOST_SPELLINGS = 64;

/** The URL with some or all names in its path decomposed. Most have no such spelling. */
export function decomposedSpellings(url: string): string[] {
  if (!/[\u00C0-\uFFFF]|%[c-f]/i.test(url)) return [];
  const [path, suffix] = splitUrl(url.trim());
  let spellings: string[][] = [[]];
  for (const written of path.split('/')) {
    const name = decodePath(written) ?? '';
    const decomposed = name.normalize('NFD');
    const forms = decomposed === name ? [written] : [encodePath(decomposed), written];
    spellings = spellings
      .flatMap((start) => forms.map((form) => [...start, form]))
      .slice(0, MOST_SPELLINGS);
  }
  return spellings
    .map((names) => names.join('/'))
    .filter((each) => each !== path)
    .map((each) => each + suffix);
}
