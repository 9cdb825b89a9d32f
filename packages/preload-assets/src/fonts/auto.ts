import { findAttribute, getAttribute, messageOf, withCode } from '@plainpages/shared';
import { parse } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { cssOf, urlIn, type PageContext } from '../context.ts';
import { isDataUrl, type Hint } from '../hints.ts';
import { memoize } from '../memoize.ts';
import type { Output } from '../output.ts';
import { fromSheet } from '../urls.ts';
import { createCascade, type AppliedSheet } from './cascade.ts';
import { covers, facesFor, type Face, type Font } from './faces.ts';
import { fontHint } from './hint.ts';
import { appliesOn, BROWSER_CSS, parseSheet } from './sheet.ts';
import { drawnText } from './text.ts';

/** Returns the function that hints at most `limit` font files, those that draw most of a page. */
export function autoFonts(output: Output, limit: number): (page: PageContext) => Hint[] {
  const defaults: AppliedSheet = { sheet: parseSheet(BROWSER_CSS), isConditional: false };
  const parsed = memoize(parseSheet);

  /** The page's sheets in cascade order, and their faces with URLs as the page must write them. */
  function readStyles(page: PageContext) {
    const sheets = [defaults];
    const faces: Face[] = [];
    const add = (css: string, url: string, isConditional: boolean, importers: string[]) => {
      const sheet = parsed(css);
      for (const imported of sheet.imports.map((each) => fromSheet(each, url))) {
        const name = page.fileAt(imported)?.name;
        if (name && !importers.includes(name))
          add(output.text(name), imported, isConditional, [...importers, name]);
      }
      sheets.push({ sheet, isConditional });
      for (const face of sheet.faces)
        faces.push({
          ...face,
          url: face.url && !isConditional ? fromSheet(face.url, url) : undefined,
        });
    };
    for (const tag of page.styles) {
      const media = findAttribute(tag, 'onload') ? '' : getAttribute(tag, 'media');
      const screens = media ? appliesOn(media) : 'all';
      try {
        if (screens !== 'none') add(cssOf(tag, page, output), urlIn(tag), screens === 'some', []);
      } catch (error) {
        const cause = messageOf(error).replace('<css input>:', 'line ');
        page.warn(
          withCode(
            'unread-stylesheet',
            `autoFonts skips this page: it cannot read ${urlIn(tag) || 'a <style>'}, ${cause}.`,
          ),
        );
        return { sheets, faces: [] };
      }
    }
    return { sheets, faces };
  }

  return (page) => {
    const { sheets, faces } = readStyles(page);
    if (faces.length === 0) return [];
    const document = parse(page.html, { treeAdapter: adapter });
    // An app that renders into an empty element is taken to write Latin text there.
    const placeholder = page.scripts.length > 0 ? 'a' : '';
    const measure = (withConditional: boolean) => {
      const cascade = createCascade(sheets, withConditional);
      const counts = countCharacters(drawnText(document, cascade, placeholder), faces);
      return { counts, dependsOnScreen: cascade.skippedAny() };
    };
    // A file is hinted only if it is needed both with and without the rules for some screens.
    const { counts, dependsOnScreen } = measure(false);
    const alsoNeeded = dependsOnScreen ? measure(true).counts : counts;
    return [...counts]
      .filter(([url]) => alsoNeeded.has(url) && !isDataUrl(url))
      .toSorted(([, a], [, b]) => b - a)
      .slice(0, limit)
      .map(([url]) => fontHint(url));
  };
}

/** How many characters each file draws. */
function countCharacters(drawn: Map<Font, string>, faces: readonly Face[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [font, text] of drawn) {
    const tried = facesFor(font, faces);
    const fileFor = memoize(
      (character: string) => tried.find((face) => covers(face, character.codePointAt(0)!))?.url,
    );
    for (const character of tried.length > 0 ? text : '') {
      const url = fileFor(character);
      if (url) counts.set(url, (counts.get(url) ?? 0) + 1);
    }
  }
  return counts;
}
