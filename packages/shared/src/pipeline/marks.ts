import { createHash } from 'node:crypto';
import type { ResolvedConfig } from 'vite';
import { withCode, type Coded } from '../errors.ts';
import { isFile } from '../files.ts';
import { pathsNamedBy } from '../find-file.ts';
import { assetSourcesOf, linkSyntax, mapAttribute, mapTagUrls } from '../html/asset-urls.ts';
import { appendAttributes, findAttribute, getAttribute, relations } from '../html/attributes.ts';
import { applyEdits, type Edit } from '../html/edit.ts';
import { isModuleScript } from '../html/head.ts';
import { scan } from '../html/scan.ts';
import type { EndTag, StartTag } from '../html/tokens.ts';
import { isExternalUrl, isRelativeUrl, isRootUrl } from '../urls.ts';
import { isEnvPrefixed, readEnv, type EnvConfig } from '../vite/env.ts';

// Every mark that we put into a page's text. No after hook sees one, and other plugins only the last.
//
// | Mark   | Keeps                                    | Set by                 | Removed by         |
// | ------ | ---------------------------------------- | ---------------------- | ------------------ |
// | Braces | `{{` in an engine's output as text       | virtual-html's engines | `rejoinBraces`     |
// | Id     | a heading whose id waits for its text    | Markdown               | `settleHeadingIds` |
// | Own    | the page's headings apart, for a probe   | `Outline`              | (never sent on)    |
// | SVG    | an SVG file's ids from another's         | html-components        | its `settleIds`    |
// | Text   | `%MODE%` in data from being replaced     | whatever prints data   | `removeMarks`      |
// | Tag    | Vite from moving a link or a script      | `markEnclosed`         | `removeMarks`      |
// | Origin | the file that wrote a relative link      | layouts and components | `readOrigin`       |
// | Final  | Vite from taking a URL for a source file | `markFinal`            | `removeMarks`      |
// | Place  | the place of a tag that Vite would move  | `holdTags`             | `fillPlaces`       |
// | Script | a module script apart from Vite's tags   | `holdTags`             | `removeMarks`      |
// | Defer  | a `defer` script's turn in a skeleton    | the shared build       | `removeMarks`      |
// | Hole   | the place of a page's text in a skeleton | the shared build       | `splitAtHoles`     |
// | URL    | a `renderBuiltUrl` for each page to ask  | the shared build       | `fillUrlMarks`     |
// | Needs  | a `content()` with its sheets and scripts | `contentMark`         | `takeContentMarks` |
// | Image  | the place of a file that is being made   | images                 | `fillImageMarks`   |
// | Asset  | the place of an imported file's URL      | the module runner      | `assets.fill`      |
//
// The last is an exception: like Vite's own placeholders, it is there until the file has a name.

const MARK = 'plainpages-shield';
export const FINAL = `//${MARK}/`;
const ORIGIN = new RegExp(`^//${MARK}:([\\w-]+)/`);
export const SCRIPT_MARK = `${MARK}-script`;
export const DEFER_MARK = `<!--${MARK}-->`;
const MARKS = new RegExp(
  `(?<=%|__)${MARK}:|//${MARK}(?::[\\w-]+)?/| media="${MARK}"| ${SCRIPT_MARK}|${DEFER_MARK}`,
  'g',
);

export const removeMarks = (html: string): string =>
  html.includes(MARK) ? html.replace(MARKS, '') : html;

/** Makes a URL look like another host's, which Vite leaves alone wherever it stands. */
export const markFinal = (url: string): string => FINAL + url;

/** Notes the files that a relative link may start from, the likeliest first. */
export const markOrigin = (url: string, files: readonly string[]): string =>
  isRelativeUrl(url)
    ? `//${MARK}:${Buffer.from(files.join('\0')).toString('base64url')}/${url}`
    : url;

/** How a link with that mark starts. */
export const ORIGIN_START = `//${MARK}:`;

export function readOrigin(marked: string): [url: string, files: string[] | undefined] {
  const [mark, files] = ORIGIN.exec(marked) ?? [''];
  return [
    marked.slice(mark.length),
    files ? Buffer.from(files, 'base64url').toString().split('\0') : undefined,
  ];
}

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
  return (html: string, warn?: (message: Coded) => void): string => {
    if (!html.includes('%')) return html;
    return html.replace(/%(\S+?)%/g, (written, name: string) => {
      if (!env.has(name) && isEnvPrefixed(name, config))
        warn?.(
          withCode(
            'undefined-env',
            `${written} is not defined in env variables, and stays as written.`,
          ),
        );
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
export function liftMarks(marked: string, config: EnvConfig & Pick<ResolvedConfig, 'html'>) {
  if (!marked.includes(MARK)) return { plain: marked, restore: (html: string) => html };
  const names = new Set(marked.match(new RegExp(`(?<=%${MARK}:)[^\\s%]+`, 'g')));
  // Without its mark, a `%MODE%` in data could not be told from one that the author wrote.
  const last = liftLastMarks(names.size > 0 ? envReplacer(config)(marked) : marked);
  return {
    plain: last.plain,
    restore(changed: string): string {
      const html = markVariables(last.restore(changed), (name) => names.has(name));
      return marked.includes(FINAL) ? copyFinalMarks(marked, html, config) : html;
    },
  };
}

/** Marks the URLs that are final in `marked`, in a page that another plugin may have rewritten. */
function copyFinalMarks(marked: string, html: string, config: Pick<ResolvedConfig, 'html'>) {
  const editsOf = (text: string, map: (url: string) => string) =>
    [...scan(text)].flatMap((tag) =>
      tag.type === 'start' ? mapTagUrls(text, tag, map, assetSourcesOf(config)) : [],
    );
  const finals = new Set<string>();
  editsOf(marked, (url) => (finals.add(url), url));
  const edits = editsOf(html, (url) => (finals.has(markFinal(url)) ? markFinal(url) : url));
  return applyEdits(html, edits);
}

/**
 * For a tag in a `<noscript>` or `<template>`. Vite would pull out a module script, and a stylesheet
 * that has no `media`. `holdTags` needs to be told too, since a skeleton lacks the tags around it.
 */
export function markEnclosed(tag: StartTag): Edit | undefined {
  if (findAttribute(tag, 'vite-ignore') || findAttribute(tag, 'media')) return undefined;
  const href = tag.name === 'link' && getAttribute(tag, 'href');
  const isSheet = href && !isExternalUrl(href) && relations(tag).includes('stylesheet');
  return isSheet || isModuleScript(tag) ? appendAttributes(tag, `media="${MARK}"`) : undefined;
}

export const isMarkedEnclosed = (tag: StartTag): boolean => getAttribute(tag, 'media') === MARK;

/** Counts the open elements whose content does not simply apply to the document. */
export const enclosures = (open: number, { type, name }: StartTag | EndTag): number =>
  name === 'noscript' || name === 'template'
    ? Math.max(0, open + (type === 'start' ? 1 : -1))
    : open;

type Folders = Pick<ResolvedConfig, 'root' | 'publicDir'>;

/** Vite takes any `<link href>` for an asset: it would publish a page's source, and fail on a folder. */
function markUnlessAsset(tag: StartTag, page: string, config: Folders): Edit[] {
  const href = findAttribute(tag, 'href');
  if (!href) return [];
  const isAsset = (url: string) =>
    // A sheet may be a package's, or an alias.
    relations(tag).includes('stylesheet') ||
    /\.css(?:$|\?)|^\/@/.test(url) ||
    pathsNamedBy(url, [config.root + page], config).some(isFile);
  return mapAttribute(href, 'url', (url) =>
    (isRootUrl(url) || isRelativeUrl(url)) && (linkSyntax(tag, href) || !isAsset(url))
      ? markFinal(url)
      : url,
  );
}

/** For a page that Vite gets whole, at the path `page`. */
export function markLinks(html: string, page: string, config: Folders): string {
  const edits: Edit[] = [];
  let open = 0;
  for (const token of scan(html)) {
    if (token.type !== 'start' && token.type !== 'end') continue;
    open = enclosures(open, token);
    const edit = token.type === 'start' && open > 0 && markEnclosed(token);
    if (edit) edits.push(edit);
    if (token.type === 'start' && token.name === 'link')
      edits.push(...markUnlessAsset(token, page, config));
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

/** An element, since a hook that has no gate may strip comments. */
export const placeMark = (index: number): string => `<link plainpages-tag-${index}>`;

/** A tag that is gone takes its line along. */
export const fillPlaces = (html: string, textOf: (index: number) => string): string =>
  html.replace(
    /(\n[ \t]*)?<link plainpages-tag-(\d+)>/g,
    (_, indent: string | undefined, index: string) => {
      const text = textOf(Number(index));
      return text && (indent ?? '') + text;
    },
  );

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

/** Stands for a built file's name. No escaping of HTML, URLs, JSON or Markdown changes it. */
export const assetMark = (target: string, extension: string): string =>
  `plainpages-asset-${createHash('sha256').update(target).digest('hex').slice(0, 16)}${/^\.[a-z\d]+$/i.test(extension) ? extension : '.file'}`;

export const ASSET_MARK = String.raw`plainpages-asset-[\da-f]{16}\.[a-zA-Z\d]+`;

/** Unicode's noncharacters, which no escaping changes, and no stripping of tags leaves as a word. */
const NEEDS = /\uFDEF([\uFDD0-\uFDD9]*)/g;
const ZERO = 0xfdd0;

export const contentMark = (index: number): string =>
  `\uFDEF${String(index).replace(/\d/g, (digit) => String.fromCharCode(ZERO + Number(digit)))}`;

export function takeContentMarks(marked: string): { text: string; indexes: Set<number> } {
  const indexes = new Set<number>();
  const text = marked.replace(NEEDS, (_, digits: string) => {
    indexes.add(Number(Array.from(digits, (digit) => digit.charCodeAt(0) - ZERO).join('')));
    return '';
  });
  return { text, indexes };
}
