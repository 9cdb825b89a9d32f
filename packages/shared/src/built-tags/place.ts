import type { IndexHtmlTransformContext, Rollup } from 'vite';
import { findAttribute, removeAttribute } from '../html/attributes.ts';
import { applyEdits } from '../html/edit.ts';
import { escapeHtml } from '../html/escape.ts';
import { scan } from '../html/scan.ts';
import type { StartTag } from '../html/tokens.ts';
import { isMarkedEnclosed } from '../pipeline/mark-links.ts';
import { fillPlaces } from '../pipeline/marks.ts';
import type { Bundler } from '../pipeline/record.ts';
import type { Pipeline } from '../pipeline/state.ts';
import { builtUrl } from '../vite/built-url.ts';
import type { HeldLink, HeldScript } from './ledger.ts';
import { cssOf, readSheets, type BuiltSheets } from './sheets.ts';

const VITE_SCRIPT =
  /[ \t]*(<script (?:async )?type="module" crossorigin src="([^"]*)")><\/script>\n/g;
const VITE_LINK = /<link rel="stylesheet" crossorigin href="([^"]*)">/g;

const sheetsByBundle = new WeakMap<Rollup.OutputBundle, BuiltSheets>();

/** Just after Vite has built an entry: puts each built tag where its source stood. */
export function placeTags(
  built: string,
  { path, bundle, chunk }: IndexHtmlTransformContext,
  bundler: Bundler,
  { config, ledgers }: Pipeline,
): string {
  const ledger = bundle && ledgers.closed(bundler);
  const held = ledger?.held.get(path);
  if (!bundle || !ledger || !held) return built;
  if (!sheetsByBundle.has(bundle))
    sheetsByBundle.set(bundle, readSheets(bundle, ledger, config.root));
  const { filesOf } = sheetsByBundle.get(bundle)!;
  const urlOf = (name: string) => escapeHtml(builtUrl({ name, type: 'asset' }, path, config));

  const linkFor = ({ tag, sheet, run, isPlain }: HeldLink) => {
    // Its file may have been merged with that of the link before it.
    const earlier = filesOf(run.slice(0, run.indexOf(sheet)).slice(-1));
    const files = filesOf([sheet]).filter((file) => !earlier.includes(file));
    for (const file of files) {
      ledger.linked.add(file);
      // The manifest and other plugins look for a page's sheets here.
      if (!isPlain || !chunk?.viteMetadata || chunk.viteMetadata.importedCss.has(file)) continue;
      chunk.viteMetadata.importedCss.add(file);
      ledger.listed.add(`${chunk.fileName} ${file}`);
    }
    if (files.length === 0) return isPlain ? '' : withUrl(tag, undefined);
    return files.map((file) => withUrl(tag, urlOf(file))).join('');
  };

  const fileOf = (script: HeldScript) => {
    const file = script.chunk && bundler.getFileName(script.chunk);
    return file && file in bundle ? file : undefined;
  };
  const isApart = (script: HeldScript) => script.isEnclosed && script.chunk !== undefined;
  /** Its CSS must not apply before it does. */
  const apartScriptFor = (script: HeldScript) => {
    const file = fileOf(script);
    if (!file) return '';
    const links = cssOf(file, bundle, ledger).map(
      (css) => `<link rel="stylesheet" crossorigin href="${urlOf(css)}">`,
    );
    return script.indent + links.join('') + scriptTag(script, urlOf(file));
  };

  const scripts = held.tags.filter((tag) => tag.type === 'script').filter((tag) => !isApart(tag));
  const own = new Map<HeldScript, string>();
  for (const script of scripts) {
    const file = fileOf(script);
    if (file) own.set(script, file);
  }
  const ownCss = [...own.values()].flatMap((file) => cssOf(file, bundle, ledger));
  const { html, texts } = placeScripts(
    withLinksFirst(built, ownCss.map(urlOf)),
    scripts,
    new Map([...own].map(([script, file]) => [script, urlOf(file)])),
    held.hasOtherScripts,
  );
  return fillPlaces(html, (index) => {
    const tag = held.tags[index]!;
    if (tag.type === 'link') return linkFor(tag);
    return isApart(tag) ? apartScriptFor(tag) : (texts.get(tag) ?? '');
  });
}

const scriptTag = ({ isAsync, kept }: HeldScript, url: string) =>
  `<script ${isAsync ? 'async ' : ''}type="module" crossorigin src="${url}"${kept}></script>`;

/** A link as written, with Vite's `crossorigin`, and without the `integrity` of its source. */
function withUrl(written: string, url: string | undefined): string {
  const tag = scan(written).next().value as StartTag;
  const href = findAttribute(tag, 'href')!;
  const integrity = findAttribute(tag, 'integrity');
  const text = `${findAttribute(tag, 'crossorigin') || isMarkedEnclosed(tag) ? '' : 'crossorigin '}href="${url}"`;
  return applyEdits(written, [
    url === undefined ? removeAttribute(written, href) : { start: href.start, end: href.end, text },
    ...(integrity ? [removeAttribute(written, integrity)] : []),
  ]);
}

/** Orders Vite's links to the CSS that scripts import, so that those with these URLs come first. */
function withLinksFirst(html: string, urls: string[]): string {
  if (urls.length === 0) return html;
  const rank = ([, url]: RegExpExecArray) =>
    urls.includes(url!) ? urls.indexOf(url!) : urls.length;
  const links = [...html.matchAll(VITE_LINK)].filter((link) => link[1]);
  const sorted = links.toSorted((a, b) => rank(a) - rank(b));
  return applyEdits(
    html,
    links.map(({ index, 0: tag }, at) => ({
      start: index,
      end: index + tag.length,
      text: sorted[at]![0],
    })),
  );
}

/**
 * Vite's tags stand for the last script. They stay in the head, where they load earliest, unless
 * the page has another script whose turn that could take.
 */
function placeScripts(
  html: string,
  scripts: HeldScript[],
  urls: Map<HeldScript, string>,
  hasOtherScripts: boolean,
) {
  const texts = new Map<HeldScript, string>();
  for (const [script, url] of urls) texts.set(script, script.indent + scriptTag(script, url));
  const last = scripts.at(-1);
  if (!last) return { html, texts };
  const placed = new Set(urls.values());
  const rest = [...html.matchAll(VITE_SCRIPT)].filter(([, , url]) => !placed.has(url!));
  const tagOf = (match: RegExpExecArray) =>
    `${match[1]}${match === rest.at(-1) ? last.kept : ''}></script>`;
  if (hasOtherScripts || urls.size > 0) {
    texts.set(last, rest.map((match) => last.indent + tagOf(match)).join(''));
    return { html: html.replace(VITE_SCRIPT, ''), texts };
  }
  const edits = rest.slice(-1).map((match) => {
    const start = match.index + match[0].indexOf('<');
    return { start, end: match.index + match[0].length - 1, text: tagOf(match) };
  });
  return { html: applyEdits(html, edits), texts };
}
