/** Elements whose content is text, however much it looks like markup. */
export const RAW_TEXT_ELEMENTS: ReadonlySet<string> = new Set(
  'script style title textarea xmp iframe noembed noframes plaintext'.split(' '),
);

/** Where the text of the raw-text element `name`, which starts at `from`, ends. */
export function findTextEnd(html: string, name: string, from: number): number {
  if (name === 'plaintext') return html.length;
  if (name === 'script') return findScriptEnd(html, from);
  let at = html.indexOf('</', from);
  while (at !== -1 && !hasName(html, at + 2, name)) at = html.indexOf('</', at + 2);
  return at === -1 ? html.length : at;
}

/** Inside `<!--` and `-->`, a nested `<script>` takes the next `</script>` for itself. */
function findScriptEnd(html: string, from: number): number {
  let inComment = false;
  let nested = false;
  let previous = from;
  for (let at = html.indexOf('<', from); at !== -1; at = html.indexOf('<', at + 1)) {
    if (inComment && html.slice(previous, at).includes('-->')) inComment = nested = false;
    previous = at;
    if (html[at + 1] === '/' && hasName(html, at + 2, 'script')) {
      if (!nested) return at;
      nested = false;
    } else if (inComment) {
      nested ||= hasName(html, at + 1, 'script');
    } else {
      inComment = html.startsWith('<!--', at);
    }
  }
  return html.length;
}

function hasName(html: string, at: number, name: string): boolean {
  const next = html[at + name.length];
  return (
    next !== undefined &&
    ' \t\n\r\f/>'.includes(next) &&
    html.slice(at, at + name.length).toLowerCase() === name
  );
}
