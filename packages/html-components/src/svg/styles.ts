import type { Root } from 'postcss';
import { attributeText, type Place } from '@plainpages/shared';
import { parseCss, scopeCss, selectorParser } from '../compile/scope-css.ts';

const decodeEntities = (value: string) =>
  attributeText({ name: '', value, start: 0, end: 0, valueStart: 0, quote: '' });

/** The CSS in an SVG's `<style>`, whose content is markup. */
export const cssOf = (content: string): string =>
  content.replace(
    /<!\[CDATA\[([^]*?)(?:\]\]>|$)|<!--[^]*?(?:-->|$)|&#?\w+;/g,
    (written, data?: string) => data ?? (written[0] === '&' ? decodeEntities(written) : ''),
  );

/** The inverse. CSS escapes read the same to a browser and to Vite, which CDATA would not. */
export const contentOf = (css: string): string =>
  css
    .replace(/<(?=[a-z/!?])/gi, '\\3c ')
    .replace(/&(#?\w+;?)/g, (written, rest: string) =>
      decodeEntities(written) === written ? written : `\\26 ${rest}`,
    );

export const keyframesIn = (css: string): string[] =>
  Array.from(css.matchAll(/@(?:-\w+-)?keyframes\s+([\w-]+)/gi), (match) => match[1]!);

/** What to put after each of an SVG file's names, to make it the file's own. */
export interface Suffixes {
  ids: ReadonlyMap<string, string>;
  keyframes: ReadonlyMap<string, string>;
}

/** Renames keyframes in a style sheet or a `style` attribute. */
export function renameKeyframes(css: string, { keyframes }: Suffixes): string {
  if (keyframes.size === 0) return css;
  return css.replace(
    /(keyframes\s|(?<![\w.#-])(?:-\w+-)?animation(?:-name)?\s*:)([^;{}]*)/gi,
    (_, start: string, value: string) =>
      start + value.replace(/[\w-]+(?![\w(-])/g, (word) => word + (keyframes.get(word) ?? '')),
  );
}

/** Ties a sheet to the elements that have the attribute `scope`. */
export function scopeSvgCss(css: string, scope: string, suffixes: Suffixes, place: Place): string {
  const root = parseCss(renameKeyframes(css, suffixes), () => place);
  rewriteSelectors(root, scope, suffixes);
  return scopeCss(root.toString(), scope, () => place);
}

function rewriteSelectors(root: Root, scope: string, { ids }: Suffixes): void {
  root.walkRules(/#|:root/i, (rule) => {
    const selectors = selectorParser()().astSync(rule.selector);
    selectors.walk((node) => {
      if (node.type === 'id' && ids.has(node.value)) {
        const suffix = ids.get(node.value)!;
        node.appendToPropertyAndEscape('value', suffix, suffix);
      }
      // In its file, the root is the `<svg>`. `:root.dark` can only be meant for a page.
      const isAlone = [node.prev(), node.next()].every(
        (each) => !each || each.type === 'combinator',
      );
      if (node.type === 'pseudo' && /^:root$/i.test(node.value) && isAlone)
        node.value = `:not([${scope}] *)`;
    });
    rule.selector = selectors.toString();
  });
}
