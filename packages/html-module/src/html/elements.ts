import { PlainPagesError, type Problem } from '@plainpages/shared';

export interface IdentifiedElement {
  id: string;
  tagName: string;
  namespace: string;
  /** Where its start tag is. */
  offset: number;
}

/**
 * The elements that `getElementById` could find, in tree order. It takes a real parser to know:
 * a `<td>` outside a table is dropped, and a template's content is no part of the document.
 */
export async function findIdentifiedElements(
  html: string,
  placeOf: (offset: number) => Problem['at'],
): Promise<IdentifiedElement[]> {
  const { getAttribute, isElementNode, traverse } = await import('@parse5/tools');
  const found: IdentifiedElement[] = [];
  traverse(await parseTree(html, placeOf), {
    // The other visitors come to an element after its children.
    'pre:node'(node) {
      if (!isElementNode(node)) return true;
      const id = getAttribute(node, 'id');
      const offset = node.sourceCodeLocation?.startOffset ?? 0;
      if (id) found.push({ id, tagName: node.tagName, namespace: node.namespaceURI, offset });
      return true;
    },
  });
  return found;
}

/** The parser looks through all open elements at each tag, so depth costs quadratic time. */
const MAX_DEPTH = 2000;

async function parseTree(html: string, placeOf: (offset: number) => Problem['at']) {
  const { parse, defaultTreeAdapter } = await import('parse5');
  // `<html>` and `<body>` are open around all else.
  let depth = -2;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPop: () => void depth--,
    onItemPush({ sourceCodeLocation }) {
      if (++depth <= MAX_DEPTH) return;
      throw new PlainPagesError({
        code: 'nesting-too-deep',
        message: 'Elements are nested here beyond the limit of 2,000.',
        hint: 'Look for missing end tags.',
        at: placeOf(sourceCodeLocation?.startOffset ?? 0),
      });
    },
  };
  return parse(html, { treeAdapter, scriptingEnabled: false, sourceCodeLocationInfo: true });
}

interface SkippedElement {
  element: IdentifiedElement;
  reason: string;
}

/** Sorts elements into those that become exports and those whose name is not free. */
export function chooseExports(elements: IdentifiedElement[], scriptExports: ReadonlySet<string>) {
  const exported = new Map<string, IdentifiedElement>();
  const skipped: SkippedElement[] = [];
  for (const element of elements) {
    const { id } = element;
    let reason;
    if (id === 'default') reason = 'that name is taken by the default export';
    else if (scriptExports.has(id)) reason = 'a script exports that name';
    else if (exported.has(id)) reason = 'an earlier element has the same id';
    if (reason) skipped.push({ element, reason });
    else exported.set(id, element);
  }
  return { exported: [...exported.values()], skipped };
}
