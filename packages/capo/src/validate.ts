import { didYouMean, getAttribute, keyword, type StartTag } from '@plainpages/shared';
import { quoteTag, type Head } from './head.ts';
import type { Ranked } from './order.ts';
import { adapterFor, loadValidation, type Node } from './reference.ts';
import { loadsCode } from './shape.ts';
import { CHARSET_WEIGHT } from './sort.ts';

/** Advice to send a header, which a static host may not allow; and what another finding says. */
const NOT_ACTIONABLE =
  /^(?:meta CSP discouraged|Meta auto-redirects|This is non-standard, however|Another meta viewport|Invalid width "\d+"\.$)/;

const NEXT_STEPS: Record<string, string> = {
  'require-title': 'Add one.',
  'no-duplicate-title': 'Browsers use the first: remove the others.',
  'require-meta-viewport':
    'Add <meta name="viewport" content="width=device-width, initial-scale=1">.',
  'valid-meta-viewport': 'Keep one.',
  'no-duplicate-base': 'Browsers use the first: remove the others.',
  'no-invalid-head-elements': 'Move that <noscript> to the <body>.',
};

/** What stands in the way of sorting, which is said even with `validate` off. */
export function findObstacles({ html, items, endedBy }: Head): string[] {
  const messages = items.flatMap(({ tag }) => {
    const mark = tag && getAttribute(tag, 'data-capo');
    if (!tag || mark === undefined || /^\s*(?:free|fixed)\s*$/i.test(mark)) return [];
    const hint = didYouMean(mark, ['free', 'fixed']) ?? 'Write "free" or "fixed".';
    return `${quoteTag(tag, html)}: data-capo="${mark}" means nothing. ${hint}`;
  });
  if (!endedBy) return messages;
  const cause = `${endedBy} ends the <head> early: browsers put it and all after it in the <body>`;
  return [...messages, `${cause}, so those are not sorted. Move it to the <body>.`];
}

/** capo's findings. `isBuilt` tells the URLs of the bundle, whose hints the author did not write. */
export function validate(head: Head, isBuilt: (url: string) => boolean): string[] {
  const { getValidationWarnings, getCustomValidations } = loadValidation();
  const adapter = adapterFor(head.html);
  const root = treeOf(head);
  // A redirect is never shown, and a head that ends early may have the element further down.
  const mayLack = head.endedBy || root.children.some(({ tag }) => isRedirect(tag!));
  const messages = getValidationWarnings(root, adapter)
    .filter(({ ruleId }) => !(mayLack && ruleId.startsWith('require-')))
    .map(({ ruleId, warning }) => `${warning}. ${NEXT_STEPS[ruleId] ?? ''}`.trimEnd());

  // capo compares a preload with every child of the parent that it is given.
  const byUrl = new Map<string, Node[]>();
  for (const node of root.children) {
    const url = codeUrl(node.tag!);
    if (!url || isBuilt(url)) continue;
    if (!byUrl.has(url)) byUrl.set(url, []);
    byUrl.get(url)!.push(node);
  }
  for (const node of root.children) {
    const sameUrl: Node = { children: byUrl.get(codeUrl(node.tag!) ?? '') ?? [] };
    for (const warning of getCustomValidations(node, adapter, sameUrl).warnings ?? []) {
      if (NOT_ACTIONABLE.test(warning)) continue;
      messages.push(`${quoteTag(node.tag!, head.html)}: ${warning.replace(/\n\s*/g, ' ')}`);
    }
  }
  return [...new Set(messages)];
}

export const LATE_CHARSET =
  'The charset is declared after the first 1,024 bytes, where browsers stop looking. Shorten or move what stands above it.';

/** Depends on the length of what is above the charset, so it is asked of every page. */
export function hasLateCharset({ html, items }: Head, plan: readonly Ranked[]): boolean {
  let above = html.slice(0, items[0]?.start);
  for (const { index, weight } of plan) {
    const { start, end, tag } = items[index]!;
    if (weight === CHARSET_WEIGHT) {
      above += html.slice(start, tag!.end);
      // A UTF-16 unit takes three bytes at most.
      return above.length * 3 > 1024 && Buffer.byteLength(above) > 1024;
    }
    above += html.slice(start, end);
  }
  return false;
}

const isRedirect = (tag: StartTag) =>
  keyword(tag, 'http-equiv') === 'refresh' && keyword(tag, 'content').includes('url=');

const codeUrl = (tag: StartTag) =>
  loadsCode(tag) ? getAttribute(tag, tag.name === 'link' ? 'href' : 'src') : undefined;

function treeOf({ items }: Head): Node {
  const root: Node = { children: [] };
  root.children = items.flatMap(({ tag, children }) =>
    tag
      ? { tag, parent: root, children: children.map((child) => ({ tag: child, children: [] })) }
      : [],
  );
  return root;
}
