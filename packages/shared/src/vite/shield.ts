import type { ResolvedConfig } from 'vite';
import { isNavigationLink } from '../html/asset-urls.ts';
import { appendAttributes, findAttribute, getAttribute, relations } from '../html/attributes.ts';
import { applyEdits, type Edit } from '../html/edit.ts';
import { scan } from '../html/scan.ts';
import type { StartTag } from '../html/tokens.ts';
import { isExternalUrl } from '../urls.ts';

// Vite changes a few things that must stay as written. These marks hide them on the way in, and
// `removeShields` takes the marks off on the way out.
const MARK = 'plainpages-shield';
const MARKS = new RegExp(`(?<=%|__)${MARK}:| (?:vite-ignore)? ${MARK}| media="${MARK}"`, 'g');

export const removeShields = (html: string): string =>
  html.includes(MARK) ? html.replace(MARKS, '') : html;

/** Returns the function that keeps Vite from replacing `%MODE%` and its like in a piece of data. */
export function envShield(config: Pick<ResolvedConfig, 'env' | 'envPrefix' | 'define'>) {
  const prefixes = [config.envPrefix ?? 'VITE_'].flat();
  const isVariable = (name: string) =>
    name in config.env ||
    `import.meta.env.${name}` in (config.define ?? {}) ||
    prefixes.some((prefix) => name.startsWith(prefix));
  return (data: string, isData: (written: string) => boolean = () => true): string => {
    // Vite's own placeholders, such as `__VITE_ASSET__`, are replaced wherever they stand.
    const text = data.includes('__VITE_') ? data.replaceAll('__VITE_', `__${MARK}:VITE_`) : data;
    if (!text.includes('%')) return text;
    return text.replace(/%(?=([^\s%]+)%)/g, (sign, name: string) =>
      isVariable(name) && isData(`%${name}%`) ? `%${MARK}:` : sign,
    );
  };
}

/** Makes Vite leave a tag's URLs alone. */
export const shieldTag = (tag: StartTag): Edit => appendAttributes(tag, `vite-ignore ${MARK}`);

/**
 * Keeps Vite from bundling the target of a link such as `canonical`, which fails on a folder, and
 * from pulling a stylesheet out of `<noscript>`, which it does to any that has no `media`.
 */
export function shieldLink(tag: StartTag, inNoscript: boolean): Edit | undefined {
  const href = getAttribute(tag, 'href');
  if (!href || isExternalUrl(href) || findAttribute(tag, 'vite-ignore')) return undefined;
  if (isNavigationLink(tag)) return shieldTag(tag);
  const isPulledOut =
    inNoscript && relations(tag).includes('stylesheet') && !findAttribute(tag, 'media');
  return isPulledOut ? appendAttributes(tag, `media="${MARK}"`) : undefined;
}

export function shieldLinks(html: string): string {
  const edits: Edit[] = [];
  let inNoscript = false;
  for (const token of scan(html)) {
    if (token.type !== 'start' && token.type !== 'end') continue;
    if (token.name === 'noscript') inNoscript = token.type === 'start';
    const edit = token.type === 'start' && token.name === 'link' && shieldLink(token, inNoscript);
    if (edit) edits.push(edit);
  }
  return applyEdits(html, edits);
}
