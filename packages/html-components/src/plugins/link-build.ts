import { posix } from 'node:path';
import {
  appendToHead,
  builtUrl,
  emitSheet,
  encodePath,
  importsGiveFiles,
  isRelativeUrl,
  mapUrls,
  noteRun,
  pipelineOf,
  readSheets,
  warnOnceWith,
  type Build,
  type BuildPass,
  type Bundler,
  type Sheet,
} from '@plainpages/shared';
import type { Rollup } from 'vite';
import { SITE_SHEET, type ComponentState } from './state.ts';
import { linkTag, withInlineCss } from './sheet-tags.ts';

/** It is named as a file in the root, so that Vite's manifest has the same key in every checkout. */
const ENTRY = '.component-sheet.js';
const entryId = ({ name }: Sheet, root: string) => `${root}/${name}${ENTRY}`;

/** The lists of sheets that a build has met, by their names. */
const listsByLedger = new WeakMap<object, Map<string, readonly Sheet[]>>();

/** Has a page's sheets built. Returns the list of them that the build's pages share. */
export function emitSheets(
  sheets: readonly Sheet[],
  bundler: Bundler,
  { config, library }: ComponentState,
): readonly Sheet[] {
  const ledger = pipelineOf(config).ledgers.open(bundler);
  const lists = listsByLedger.get(ledger) ?? listsByLedger.set(ledger, new Map()).get(ledger)!;
  const key = sheets.map(({ name }) => name).join(' ');
  const known = lists.get(key);
  if (known && known[0]?.owner === sheets[0]?.owner) return known;
  lists.set(key, sheets);

  const asUrl = !importsGiveFiles(bundler.environment);
  for (const sheet of sheets) {
    const { name } = sheet;
    // A fragment's styles are in the site's sheet too. As the same modules, they would split it.
    const query = !library.options.splitAssets && name !== SITE_SHEET ? '?fragment' : '';
    const styles = sheet.styles.map(({ file }) => file + query);
    emitSheet({ id: entryId(sheet, config.root), name, styles, asUrl }, bundler, ledger);
  }
  noteRun(
    sheets.map((sheet) => entryId(sheet, config.root)),
    ledger,
  );
  return sheets;
}

export function linkInBuild({ config, bundle, bundler }: Build, state: ComponentState): BuildPass {
  const ledger = pipelineOf(config).ledgers.closed(bundler);
  const { used, filesOf } = readSheets(bundle, ledger, config.root);
  const filesFor = (sheets: readonly Sheet[]) =>
    filesOf(
      sheets.filter(({ owner }) => owner === state).map((each) => entryId(each, config.root)),
    );

  const knownLinks = new Map<string, string>();
  /** With the user's own chunking, Vite may have linked a file already, and too early. */
  const isMixed = filesOf([...ledger.sheets.keys()].filter((id) => id.endsWith(ENTRY))).some(
    (file) => used.has(file),
  );

  function linksFor(sheets: readonly Sheet[], path: string): string[] {
    const files = filesFor(sheets);
    for (const file of files) ledger.linked.add(file);
    return files
      .map((name) => builtUrl({ name, type: 'asset' }, path, config))
      .map((url) => linkTag(url, 'crossorigin', config));
  }

  return {
    page(html, { path, sheets, isFragment }) {
      if (sheets.length === 0) return html;
      if (isFragment) {
        const texts = filesFor(sheets).map((file) => cssFor(path, file, bundle));
        return withInlineCss(html, texts, config);
      }
      if (isMixed || config.experimental.renderBuiltUrl) {
        const links = linksFor(sheets, path);
        const without = links.reduce((rest, link) => rest.replace(link.trim(), ''), html);
        return appendToHead(without, links.join(''));
      }
      // Otherwise a page's links depend on no more than its depth.
      const key = path.split('/').length + sheets.map(({ name }) => ` ${name}`).join('');
      if (!knownLinks.has(key)) knownLinks.set(key, linksFor(sheets, path).join(''));
      return appendToHead(html, knownLinks.get(key)!);
    },
    end: () => state.reportShadowed(warnOnceWith(config.logger)),
  };
}

/** A built sheet's text, with its relative URLs starting from the page. */
function cssFor(page: string, file: string, bundle: Rollup.OutputBundle): string {
  const asset = bundle[file];
  const css = asset?.type === 'asset' ? Buffer.from(asset.source).toString() : '';
  const prefix = encodePath(posix.relative(posix.dirname(page), posix.dirname(`/${file}`)));
  return mapUrls(css, 'css', (url) => (isRelativeUrl(url) ? posix.join(prefix, url) : url));
}
