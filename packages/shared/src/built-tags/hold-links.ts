import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { isCSSRequest, type ResolvedConfig } from 'vite';
import { withCode } from '../errors.ts';
import { isFile } from '../files.ts';
import { findAttribute, relations } from '../html/attributes.ts';
import type { StartTag } from '../html/tokens.ts';
import { displayPath } from '../paths.ts';
import { isMarkedEnclosed } from '../pipeline/mark-links.ts';
import type { Bundler } from '../pipeline/record.ts';
import { decodePath, splitUrl } from '../urls.ts';
import type { Ledger, SheetEntry } from './ledger.ts';
import { importsGiveFiles } from './sheets.ts';
import { tryBuilding } from './try-building.ts';

/** Vite's test for a URL that it leaves alone. Unlike `isExternalUrl`, it takes `virtual:a.css` for a module. */
export const isForeignUrl = (url: string): boolean => /^(?:#|(?:[a-z]+:)?\/\/|\s*data:)/i.test(url);

export const isPublicUrl = (url: string, { publicDir }: ResolvedConfig): boolean =>
  publicDir !== '' && url.startsWith('/') && isFile(publicDir + splitUrl(url)[0]);

const PLAIN_ATTRIBUTES = new Set(['rel', 'href', 'type', 'crossorigin', 'integrity']);

export const isPlainLink = (tag: StartTag): boolean =>
  relations(tag).join() === 'stylesheet' &&
  tag.attributes.every(({ name }) => PLAIN_ATTRIBUTES.has(name));

/** URLs, and the at-rules that only a build step understands. */
const NEEDS_BUILDING = /url\(|image-set\(|@(?!media|supports|keyframes|page|charset|font-face|-)/i;

/** Vite copies the file of such a link, in place. */
const viteWouldCopy = (tag: StartTag, file: string) =>
  (findAttribute(tag, 'media') ?? findAttribute(tag, 'disabled')) !== undefined && isFile(file);

const isReadyForBrowser = (file: string) =>
  file.endsWith('.css') && !NEEDS_BUILDING.test(readFileSync(file, 'utf8'));

/** Whether to leave such a link to Vite: its file needs no building, or would fail the build. */
async function isCopied(tag: StartTag, file: string, config: ResolvedConfig, { refusals }: Ledger) {
  if (!isMarkedEnclosed(tag) && isReadyForBrowser(file)) return true;
  if (!refusals.has(file)) refusals.set(file, tryBuilding(file, config));
  const refusal = await refusals.get(file);
  if (refusal !== undefined)
    config.logger.warnOnce(
      withCode(
        'copied-stylesheet',
        `[plainpages] ${displayPath(file, config.root)} is copied as it is, because Vite could not build it. ${refusal}`,
      ),
    );
  return refusal !== undefined;
}

/** The user's chunking could put an imported sheet into one file with any other. */
const hasOwnChunking = ({ config }: Bundler['environment']) =>
  [config.build.rollupOptions.output ?? []]
    .flat()
    .some(
      ({ manualChunks, advancedChunks, codeSplitting }) =>
        manualChunks || advancedChunks || typeof codeSplitting === 'object',
    );

/** The sheet to build for a link in the HTML entry `importer`, if it names a style of the project. */
export async function sheetOf(
  tag: StartTag,
  href: string,
  importer: string,
  bundler: Bundler,
  config: ResolvedConfig,
  ledger: Ledger,
): Promise<SheetEntry | undefined> {
  const url = decodePath(href) ?? '';
  if (!isCSSRequest(url) || /[?&](?:url|raw|inline)\b/.test(url) || isForeignUrl(url))
    return undefined;
  if (findAttribute(tag, 'vite-ignore') || isPublicUrl(url, config)) return undefined;
  const resolved = await bundler.resolve(url, importer);
  if (!resolved || resolved.external) return undefined;
  const [file, query] = splitUrl(resolved.id);
  if (viteWouldCopy(tag, file) && (await isCopied(tag, file, config, ledger))) return undefined;

  const { environment } = bundler;
  const asUrl = !importsGiveFiles(environment) || hasOwnChunking(environment);
  const takesUrl = isFile(file) && !/\.module\.\w+$/.test(file);
  if (asUrl && !takesUrl) return undefined;
  const stem = isFile(file) ? file : `${config.root}/${file.replace(/[^\w.-]/g, '_')}`;
  return {
    id: `${stem}${query.replace(/\W/g, '_')}.linked-sheet.js`,
    name: posix.parse(stem).name,
    // A plugin need not know the id that it gave a virtual module.
    styles: [isFile(file) ? resolved.id : url],
    asUrl,
  };
}
