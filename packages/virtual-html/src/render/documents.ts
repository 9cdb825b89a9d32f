import { applyEdits, escapeHtml, partBraces, scan } from '@plainpages/shared';
import { POS, type ResolvedOptions } from '../options.ts';

/** The least that makes a body a valid document. */
export function minimalDocument(title: string, body: string, head = '', language = 'en'): string {
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${partBraces(escapeHtml(title))}</title>
${head}</head>
<body>
${body.trimEnd()}
</body>
</html>
`;
}

export const moduleScript = (url: string) =>
  `<script type="module" src="${escapeHtml(url)}"></script>\n`;

export function appendToBody(html: string, text: string): string {
  const closer = [...scan(html)].find(
    (tag) => tag.type === 'end' && (tag.name === 'body' || tag.name === 'html'),
  );
  const at = closer?.start ?? html.length;
  return applyEdits(html, [{ start: at, end: at, text }]);
}

/** Applies the rules for every page, then those for this page's name, then those for its path. */
export function injectCode(
  html: string,
  paths: readonly string[],
  rules: ResolvedOptions['injectCode'],
): string {
  if (Object.keys(rules).length === 0) return html;
  const keys = new Set([
    '*',
    ...paths.flatMap((path) => [path.slice(path.lastIndexOf('/') + 1), path.slice(1), path]),
  ]);
  let result = html;
  for (const { pos, find, replacement } of [...keys].flatMap((key) => rules[key] ?? [])) {
    const isBefore = pos === 'before' || pos === POS.before;
    result = result.replace(find, () =>
      isBefore ? `${replacement}\n${find}` : `${find}\n${replacement}`,
    );
  }
  return result;
}

/** One control character makes a whole feed unreadable. Word's soft line break is such a one. */
export const validXml = (text: string) =>
  // oxlint-disable-next-line no-control-regex
  text.replace(/[\v\f]/g, ' ').replace(/[\0-\x08\x0E-\x1F\uFFFE\uFFFF]/g, '');
