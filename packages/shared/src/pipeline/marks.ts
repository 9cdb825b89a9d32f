import { createHash } from 'node:crypto';
import { isRelativeUrl } from '../urls.ts';

// Every mark that we put into a page's text, and the step of `index.ts` at whose end it is gone.
//
// | Mark   | Keeps                                        | Set by            | Removed by         | Step |
// | ------ | -------------------------------------------- | ----------------- | ------------------ | ---- |
// | Word   | `{{ }}` and the author's tags from a parser  | Markdown          | its `Placeholders` | 1    |
// | Layout | a page's `{{` apart from its layout's data   | `wrapInLayouts`   | `wrapInLayouts`    | 1    |
// | Braces | `{{` in an engine's output as text           | `partBraces`      | `rejoinBraces`     | 2    |
// | Id     | a heading whose id waits for its text        | Markdown          | `settleHeadingIds` | 2    |
// | Own    | the body's headings apart, in a trial render | `Outline`         | (never sent on)    | 2    |
// | SVG    | an SVG file's ids from another's             | html-components   | its `settleIds`    | 2    |
// | Needs  | a `content()` with its sheets and scripts    | `contentMark`     | `takeContentMarks` | 2    |
// | Origin | the file that wrote a relative link          | `markOrigin`      | `readOrigin`       | 3    |
// | Text   | `%MODE%` and `__VITE_` in data as text       | `envShield`       | `removeMarks`      | 5    |
// | Tag    | Vite from moving a link or a script          | `markEnclosed`    | `removeMarks`      | 5    |
// | Final  | Vite from taking a URL for a source file     | `markFinal`       | `removeMarks`      | 5    |
// | Place  | the place of a tag that Vite would move      | `holdTags`        | `fillPlaces`       | 5    |
// | Script | a module script apart from Vite's tags       | `holdTags`        | `removeMarks`      | 5    |
// | Defer  | a `defer` script's turn in a skeleton        | the shared build  | `removeMarks`      | 5    |
// | Hole   | the place of a page's text in a skeleton     | the shared build  | `splitAtHoles`     | 5    |
// | URL    | a `renderBuiltUrl` for each page to ask      | the shared build  | `fillUrlMarks`     | 5    |
// | Asset  | the place of an imported file's URL          | the module runner | its `assets.fill`  | 5    |
// | Image  | the place of a file that is being made       | images            | `fillImageMarks`   | 6    |
// | Meta   | a fence's first line, as `data-meta`         | Markdown          | highlight          | 6    |
// | Blank  | a script's lines in an HTML module           | html-module       | its `removeBlanks` |      |
//
// No after hook sees one. Other plugins' hooks at step 4 see Asset, Image and Meta, which wait for
// a later result. `lift-marks.ts` keeps the rest from them.

/** The word in each mark that `removeMarks` takes off. */
export const SHIELD = 'plainpages-shield';
export const FINAL = `//${SHIELD}/`;
const ORIGIN = new RegExp(`^//${SHIELD}:([\\w-]+)/`);
export const SCRIPT_MARK = `${SHIELD}-script`;
export const DEFER_MARK = `<!--${SHIELD}-->`;
const MARKS = new RegExp(
  `(?<=%|__)${SHIELD}:|//${SHIELD}(?::[\\w-]+)?/| media="${SHIELD}"| ${SCRIPT_MARK}|${DEFER_MARK}`,
  'g',
);

export const removeMarks = (html: string): string =>
  html.includes(SHIELD) ? html.replace(MARKS, '') : html;

/** Makes a URL look like another host's, which Vite leaves alone wherever it stands. */
export const markFinal = (url: string): string => FINAL + url;

/** Notes the files that a relative link may start from, the likeliest first. */
export const markOrigin = (url: string, files: readonly string[]): string =>
  isRelativeUrl(url)
    ? `//${SHIELD}:${Buffer.from(files.join('\0')).toString('base64url')}/${url}`
    : url;

/** How a link with that mark starts. */
export const ORIGIN_START = `//${SHIELD}:`;

export function readOrigin(marked: string): [url: string, files: string[] | undefined] {
  const [mark, files] = ORIGIN.exec(marked) ?? [''];
  return [
    marked.slice(mark.length),
    files ? Buffer.from(files, 'base64url').toString().split('\0') : undefined,
  ];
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
