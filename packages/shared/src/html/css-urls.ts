import { createRequire } from 'node:module';
import type ValueParser from 'postcss-value-parser';
import { applyEdits, type Edit } from './edit.ts';

let parse: typeof ValueParser | undefined;

/** Replaces each URL in a stylesheet or a `style` attribute, and keeps the rest as written. */
export function mapCssUrls(css: string, map: (url: string) => string): string {
  if (!/url\(|image-set\(|@import|@reference/i.test(css)) return css;
  parse ??= createRequire(import.meta.url)('postcss-value-parser') as typeof ValueParser;
  const edits: Edit[] = [];

  function visit(nodes: readonly ValueParser.Node[], parent: string): void {
    let followsImport = false;
    for (const node of nodes) {
      if (node.type === 'space' || node.type === 'comment') continue;
      const isString = node.type === 'string';
      if (node.type === 'function') visit(node.nodes, node.value.toLowerCase());
      else if (parent === 'url' || (isString && (followsImport || parent.endsWith('image-set')))) {
        const start = node.sourceIndex + Number(isString);
        edits.push({ start, end: start + node.value.length, text: map(node.value) });
      }
      followsImport = node.type === 'word' && /@(?:import|reference)$/i.test(node.value);
    }
  }
  visit(parse(css).nodes, '');
  return applyEdits(css, edits);
}
