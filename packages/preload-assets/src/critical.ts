import { posix } from 'node:path';
import { findAttribute, getAttribute, keyword, type StartTag } from '@plainpages/shared';
import type { Rollup } from 'vite';
import { urlIn, type PageContext } from './context.ts';
import { offsetFor, requestOf, type Hint } from './hints.ts';
import { memoize } from './memoize.ts';
import { isPageEntry, namesOfChunk, namesOfFile } from './names.ts';
import type { Wishes } from './options.ts';
import type { Output } from './output.ts';
import { wantedNames } from './wanted-names.ts';

type Chunk = Rollup.OutputChunk;

/** A hint below the element that loads the file would come too late to be of use. */
const above = (tag: StartTag, hint: Hint, page: PageContext): Hint[] =>
  offsetFor(hint, page) <= tag.start ? [hint] : [];

export function styleHint(link: StartTag, page: PageContext): Hint[] {
  // `media="print"` with `onload` is a way to load a sheet for the screen without blocking.
  const swapsIn = findAttribute(link, 'onload') !== undefined;
  const media = swapsIn ? undefined : getAttribute(link, 'media');
  // A blocking sheet has this priority anyway. Saying so keeps the hint above it in a sorted head.
  const fetchpriority = swapsIn || media ? undefined : 'high';
  const hint: Hint = { rel: 'preload', href: urlIn(link), as: 'style', media };
  return above(link, { ...hint, ...requestOf(link), fetchpriority }, page);
}

function scriptHint(script: StartTag, page: PageContext): Hint[] {
  const href = urlIn(script);
  const kind: Hint = isModule(script)
    ? { rel: 'modulepreload', href }
    : { rel: 'preload', href, as: 'script' };
  return above(script, { ...kind, ...requestOf(script) }, page);
}

const isModule = (script: StartTag) => keyword(script, 'type') === 'module';

const runs = (script: StartTag) =>
  isModule(script) ||
  (/^$|(?:java|ecma)script$/.test(keyword(script, 'type')) && !findAttribute(script, 'nomodule'));

/** Hints for `criticalJs` and `criticalCss`, among the files that a page loads now or later. */
export function criticalFiles(output: Output, namesOfSheet: (file: string) => string[]) {
  const wanted = { js: wantedNames('criticalJs'), css: wantedNames('criticalCss') };
  const chunkNamed = (name: string | undefined): Chunk[] => {
    const found = name === undefined ? undefined : output.get(name);
    return found?.type === 'chunk' ? [found] : [];
  };
  const closure = (next: (chunk: Chunk) => Chunk[]) =>
    memoize((first: Chunk) => {
      const chunks = new Set([first]);
      for (const chunk of chunks) for (const other of next(chunk)) chunks.add(other);
      return [...chunks];
    });
  const withImports = closure(({ imports }) => imports.flatMap(chunkNamed));
  const reachable = closure(({ imports, dynamicImports }) => [
    ...imports.flatMap(chunkNamed),
    ...dynamicImports.flatMap(chunkNamed).filter((chunk) => !isPageEntry(chunk)),
  ]);
  const chunkNames = memoize(namesOfChunk);
  const sheetNames = memoize((file: string) => {
    const asset = output.get(file);
    const own = asset?.type === 'asset' ? asset.names.flatMap(namesOfFile) : [];
    return [...own, ...namesOfSheet(file)];
  });

  function hints({ js, css }: Wishes, page: PageContext): Hint[] {
    if (js.length === 0 && css.length === 0) return [];
    const bundledAt = (tag: StartTag) => {
      const file = page.fileAt(urlIn(tag));
      return file?.type === 'asset' ? file.name : undefined;
    };
    const urlOf = (name: string) => page.urlOf({ name, type: 'asset' });
    const scripts = page.scripts.filter(runs).map((tag) => ({ tag, name: bundledAt(tag) }));
    const tags = new Map(scripts.map(({ name, tag }) => [name, tag]));
    const chunks = new Set(scripts.flatMap(({ name }) => chunkNamed(name).flatMap(reachable)));
    // Built alone, a page names its entry and that entry's sheet; pages that share one do too.
    const pageName = (isEntry: boolean | undefined) =>
      isEntry ? [posix.parse(page.path).name] : [];

    const chunkHint = ({ fileName }: Chunk): Hint[] => {
      const tag = tags.get(fileName);
      if (tag) return scriptHint(tag, page);
      return [{ rel: 'modulepreload', href: urlOf(fileName), crossorigin: '' }];
    };
    const jsFiles = [
      ...[...chunks].map((chunk) => ({
        names: [...chunkNames(chunk), ...pageName(chunk.fileName === page.chunk?.fileName)],
        hints: () => withImports(chunk).flatMap(chunkHint),
      })),
      ...scripts
        .filter(({ name }) => chunkNamed(name).length === 0)
        .map(({ tag }) => ({ names: namesOfFile(urlIn(tag)), hints: () => scriptHint(tag, page) })),
    ];

    const links = page.styles
      .filter((tag) => tag.name === 'link')
      .map((tag) => ({ tag, name: bundledAt(tag) }));
    const lazySheets = new Set([...chunks].flatMap((chunk) => [...sheetsOf(chunk)]));
    for (const { name } of links) if (name) lazySheets.delete(name);
    const cssFiles = [
      ...links.map(({ tag, name }) => ({
        names: name
          ? [...sheetNames(name), ...pageName(page.chunk && sheetsOf(page.chunk).has(name))]
          : namesOfFile(urlIn(tag)),
        hints: () => styleHint(tag, page),
      })),
      ...[...lazySheets].map((name) => ({
        names: sheetNames(name),
        hints: (): Hint[] => [{ rel: 'preload', href: urlOf(name), as: 'style', crossorigin: '' }],
      })),
    ];
    return [...wanted.css.select(css, cssFiles), ...wanted.js.select(js, jsFiles)].flatMap((file) =>
      file.hints(),
    );
  }

  return { hints, warnings: () => [wanted.js, wanted.css].flatMap((each) => each.warning() ?? []) };
}

const sheetsOf = (chunk: Chunk) => chunk.viteMetadata?.importedCss ?? new Set<string>();
