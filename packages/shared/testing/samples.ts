const BLOCK = /(?:^(.+)\n+)?^```(\w+)(.*)\n([^]*?)^```$/gm;
const NAME_ABOVE = /`(\S+\.(?:js|ts|html|md|json|ya?ml|ejs|css|svg))`:$/;

/**
 * The code blocks of a doc. A block is a file if the sentence above it ends with a path and a colon,
 * or if its fence has `title="path"`. Git hosts show only the sentence.
 */
export function samplesOf(markdown: string) {
  return Array.from(markdown.matchAll(BLOCK), ([, above = '', language, info, text]) => ({
    language: language!,
    path: (/title="(.+?)"/.exec(info!) ?? NAME_ABOVE.exec(above))?.[1],
    text: text!,
  }));
}

/** The text of each file that a doc shows, by its path. Of two versions, the later wins. */
export const filesOf = (markdown: string): Record<string, string> =>
  Object.fromEntries(samplesOf(markdown).flatMap(({ path, text }) => (path ? [[path, text]] : [])));
