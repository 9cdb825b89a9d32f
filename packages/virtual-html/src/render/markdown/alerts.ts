const QUOTES =
  /<blockquote>\s*<p>\[!(note|tip|important|warning|caution)\][ \t]*(?:(<\/p>\n?)(?!\s*<\/blockquote>)|(?:<br ?\/?>)?\n)|<(\/?)blockquote(?=[\s>])/gi;

/** Turns each quotation that starts with a line such as `[!NOTE]` into GitHub's markup for it. */
export function makeAlerts(html: string): string {
  if (!html.includes('[!')) return html;
  /** For each open quotation, whether it is an alert. */
  const open: boolean[] = [];
  return html.replace(QUOTES, (found, written?: string, isAlone?: string, isEnd?: string) => {
    if (isEnd) return open.pop() ? '</div' : found;
    open.push(written !== undefined);
    if (!written) return found;
    const kind = written.toLowerCase();
    const title = `<p class="markdown-alert-title">${kind[0]!.toUpperCase()}${kind.slice(1)}</p>`;
    return `<div class="markdown-alert markdown-alert-${kind}">\n${title}\n${isAlone ? '' : '<p>'}`;
  });
}
