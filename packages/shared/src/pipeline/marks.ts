import { isNavigationLink } from '../html/asset-urls.ts';
import { appendAttributes, findAttribute, getAttribute, relations } from '../html/attributes.ts';
import { applyEdits, type Edit } from '../html/edit.ts';
import { scan } from '../html/scan.ts';
import type { StartTag } from '../html/tokens.ts';
import { isExternalUrl } from '../urls.ts';
import { isEnvPrefixed, readEnv, type EnvConfig } from '../vite/env.ts';

// Every mark that we put into a page's text. No after hook sees one, and other plugins only the last.
//
// | Mark   | Keeps                                    | Set by                 | Removed by         |
// | ------ | ---------------------------------------- | ---------------------- | ------------------ |
// | Braces | `{{` in an engine's output as text       | virtual-html's engines | `rejoinBraces`     |
// | Id     | a heading whose id waits for its text    | Markdown               | `settleHeadingIds` |
// | Own    | the page's headings apart, for a probe   | `Outline`              | (never sent on)    |
// | Text   | `%MODE%` in data from being replaced     | whatever prints data   | `removeMarks`      |
// | Tag    | Vite from bundling or moving a link      | `markLink`             | `removeMarks`      |
// | Hole   | the place of a page's text in a skeleton | the shared build       | `splitAtHoles`     |
// | URL    | a `renderBuiltUrl` for each page to ask  | the shared build       | `fillUrlMarks`     |
// | Image  | the place of a file that is being made   | images                 | `fillImageMarks`   |

const MARK = 'plainpages-shield';
const MARKS = new RegExp(`(?<=%|__)${MARK}:| (?:vite-ignore)? ${MARK}| media="${MARK}"`, 'g');

export const removeMarks = (html: string): string =>
  html.includes(MARK) ? html.replace(MARKS, '') : html;

/** Vite's own placeholders, such as `__VITE_ASSET__`, are replaced wherever they stand. */
const markPlaceholders = (text: string) =>
  text.includes('__VITE_') ? text.replaceAll('__VITE_', `__${MARK}:VITE_`) : text;

const markVariables = (text: string, isText: (name: string) => boolean) =>
  text.includes('%')
    ? text.replace(/%(?=([^\s%]+)%)/g, (sign, name: string) => (isText(name) ? `%${MARK}:` : sign))
    : text;

/** Returns the function that keeps Vite from replacing `%MODE%` and its like in a piece of data. */
export function envShield(config: EnvConfig) {
  const env = readEnv(config);
  return (data: string, isData?: (written: string) => boolean): string =>
    markVariables(
      markPlaceholders(data),
      (name) => (env.has(name) || isEnvPrefixed(name, config)) && (isData?.(`%${name}%`) ?? true),
    );
}

/**
 * Returns the function that fills in `%VITE_X%`. Vite would, but in a shared build it sees almost
 * none of a page's text; and a value may be a relative URL, which has to be rebased first.
 */
export function envReplacer(config: EnvConfig) {
  const env = readEnv(config);
  const shield = envShield(config);
  return (html: string, warn?: (message: string) => void): string => {
    if (!html.includes('%')) return html;
    return html.replace(/%(\S+?)%/g, (written, name: string) => {
      if (!env.has(name) && isEnvPrefixed(name, config))
        warn?.(`${written} is not defined in env variables, and stays as written.`);
      return shield(env.get(name) ?? written);
    });
  };
}

/**
 * A page without its marks, for another plugin, once Vite has read it. Vite fills in its
 * placeholders last of all, so `restore` marks those that were text again.
 */
export function liftLastMarks(marked: string) {
  const texts = new Set(marked.match(new RegExp(`(?<=__${MARK}:)VITE_\\w*`, 'g')));
  const mark = (start: string, name: string) => (texts.has(name) ? `__${MARK}:` : start);
  return {
    plain: removeMarks(marked),
    restore: (html: string) => (texts.size > 0 ? html.replace(/__(?=(VITE_\w*))/g, mark) : html),
  };
}

/** The same before Vite has read it. `restore` puts back all marks but those of `markLinks`. */
export function liftMarks(marked: string, config: EnvConfig) {
  if (!marked.includes(MARK)) return { plain: marked, restore: (html: string) => html };
  const names = new Set(marked.match(new RegExp(`(?<=%${MARK}:)[^\\s%]+`, 'g')));
  const scripts = marked.match(new RegExp(`<script\\s[^<>]* ${MARK}[^<>]*>`, 'gi')) ?? [];
  // Without its mark, a `%MODE%` in data could not be told from one that the author wrote.
  const last = liftLastMarks(names.size > 0 ? envReplacer(config)(marked) : marked);
  return {
    plain: last.plain,
    restore(changed: string): string {
      let html = markVariables(last.restore(changed), (name) => names.has(name));
      for (const tag of scripts) html = html.replaceAll(removeMarks(tag), () => tag);
      return html;
    },
  };
}

/** Makes Vite leave a tag's URLs alone. */
export const markTag = (tag: StartTag): Edit => appendAttributes(tag, `vite-ignore ${MARK}`);

/**
 * Keeps Vite from bundling the target of a link such as `canonical`, which fails on a folder, and
 * from pulling a stylesheet out of `<noscript>`, which it does to any that has no `media`.
 */
export function markLink(tag: StartTag, inNoscript: boolean): Edit | undefined {
  const href = getAttribute(tag, 'href');
  if (!href || isExternalUrl(href) || findAttribute(tag, 'vite-ignore')) return undefined;
  if (isNavigationLink(tag)) return markTag(tag);
  const isPulledOut =
    inNoscript && relations(tag).includes('stylesheet') && !findAttribute(tag, 'media');
  return isPulledOut ? appendAttributes(tag, `media="${MARK}"`) : undefined;
}

export function markLinks(html: string): string {
  const edits: Edit[] = [];
  let inNoscript = false;
  for (const token of scan(html)) {
    if (token.type !== 'start' && token.type !== 'end') continue;
    if (token.name === 'noscript') inNoscript = token.type === 'start';
    const edit = token.type === 'start' && token.name === 'link' && markLink(token, inNoscript);
    if (edit) edits.push(edit);
  }
  return applyEdits(html, edits);
}

const BRACES = 'plainpages-text';

/** Keeps the `{{` in some text from being read as a template. */
export const partBraces = (text: string): string => text.replace(/\{(?=\{)/g, `{${BRACES}`);

export const rejoinBraces = (html: string): string => html.replaceAll(`{${BRACES}`, '{');

/** Attributes of headings. */
export const HEADING_ID_MARK = 'plainpages-heading-id';
export const OWN_HEADING_MARK = 'plainpages-own-heading';

/** A hole inside a start tag, where a comment cannot stand, is an attribute. */
export const holeMark = (index: number, isInTag = false): string =>
  isInTag ? ` plainpages:${index}` : `<!--plainpages:${index}-->`;

/** Text, a hole's number, text and so on. */
export const splitAtHoles = (html: string): (string | number)[] =>
  html
    .split(/<!--plainpages:(\d+)-->| plainpages:(\d+)/)
    .flatMap((part: string | undefined, at): (string | number)[] =>
      at % 3 === 0 ? [part!] : part === undefined ? [] : [Number(part)],
    );

export const urlMark = (index: number): string => `__PLAINPAGES_URL_${index}__`;

export const fillUrlMarks = (html: string, urlOf: (index: number) => string): string =>
  html.replace(/__PLAINPAGES_URL_(\d+)__/g, (_, index: string) => urlOf(Number(index)));

/** It has the form of a remote URL, so Vite and the `pre` hooks of other plugins leave it alone. */
export const imageMark = (key: string): string => `plainpages://image/${key}`;

export const fillImageMarks = (html: string, urlOf: (key: string) => string | undefined): string =>
  html.replace(/plainpages:\/\/image\/(\w+)/g, (mark, key: string) => urlOf(key) ?? mark);
