import {
  didYouMean,
  displayPath,
  optionError,
  PlainPagesError,
  type Coded,
} from '@plainpages/shared';
import { OWNER } from '../options.ts';
import { describeRivals, withoutRivals } from './rivals.ts';
import { withoutExtension } from './routes.ts';
import type { SitePage } from './catalog.ts';

/** Gives each output path its one page. Two that claim the same path are an error. */
export function byPath(
  found: SitePage[],
  root: string,
  warn: (message: Coded) => void,
): Map<string, SitePage> {
  const warnOfDropped = ({ source }: SitePage, winner: SitePage) =>
    warn(describeRivals(source.file, winner.source.file, winner.path, root));
  const pages = new Map<string, SitePage>();
  for (const page of withoutRivals(found, warnOfDropped)) {
    const other = pages.get(page.path);
    // `format` can make an alias such as `/about` the page's own path, or that of its other alias.
    if (page.redirectsTo && [page.path, other?.redirectsTo].includes(page.redirectsTo)) continue;
    if (other) throw clash(other, page, root);
    pages.set(page.path, page);
  }
  return pages;
}

/** Makes the page of the option `indexPage`, which is at `path`, the home page too. */
export function addHomePage(pages: Map<string, SitePage>, indexPage: string, path: string): void {
  const index = pages.get(path) ?? pages.get(path.replace(/\.html$/, '/index.html'));
  if (!index) {
    const keys = [...pages.keys()].map((each) => withoutExtension(each).slice(1));
    const problem = `is "${indexPage}", but no page has that key`;
    throw optionError(OWNER, 'indexPage', problem, didYouMean(indexPage, keys));
  }
  pages.set('/index.html', { ...index, path: '/index.html' });
}

function clash(first: SitePage, second: SitePage, root: string): PlainPagesError {
  const name = ({ source: { key, file, movedFrom, aliasOf } }: SitePage) =>
    (aliasOf ? 'an alias of ' : movedFrom ? 'the permalink of ' : '') +
    displayPath(file, root) +
    (key === undefined ? '' : ` (the key "${key}")`);
  return new PlainPagesError({
    code: 'duplicate-page',
    message: `${name(first)} and ${name(second)} are both the page ${first.path}.`,
    hint: 'Rename or remove one of them.',
  });
}
