import { posix } from 'node:path';
import {
  builtUrl,
  encodePath,
  isRelativeUrl,
  mapUrls,
  warnInDev,
  type Build,
  type BuildPass,
  type Bundler,
  type Sheet,
} from '@plainpages/shared';
import { isCSSRequest, type Plugin, type Rollup } from 'vite';
import { appendToHead } from '../render/head.ts';
import { SITE_SHEET, type ComponentState } from './state.ts';
import { linkTag, withInlineCss } from './sheet-tags.ts';

// Vite does not keep the order of stylesheets that pages share. So each sheet is an entry of its
// own: a module that only imports its styles, and whose chunk is dropped once Vite has made the CSS.

/** It is named as a file in the root, so that Vite's manifest has the same key in every checkout. */
const ENTRY = '.component-sheet.js';
const ENTRY_ID = /\.component-sheet\.js$/;

/** Returns the sheet of that name which the build's pages share. */
export function emitSheet(
  sheet: Sheet,
  bundler: Bundler,
  { entries, config }: ComponentState,
): Sheet {
  const { name } = sheet;
  if (!entries.has(name)) {
    const id = `${config.root}/${name}${ENTRY}`;
    bundler.emitFile({ type: 'chunk', id, name, preserveSignature: 'allow-extension' });
    entries.set(name, sheet);
  }
  return entries.get(name)!;
}

/** Without code splitting, and in a build for old browsers alone, an imported sheet is no file. */
function importsGiveFiles({ config }: Bundler['environment']): boolean {
  const { cssCodeSplit, rollupOptions } = config.build;
  const isLegacy = Reflect.get(config, 'isOutputOptionsForLegacyChunks') as
    | ((output: unknown) => boolean)
    | undefined;
  return cssCodeSplit && ![rollupOptions.output ?? {}].flat().every((each) => isLegacy?.(each));
}

export function sheetEntries(current: () => ComponentState): Plugin {
  return {
    name: 'plainpages:html-components:sheets',
    apply: 'build',
    enforce: 'pre',
    resolveId: { filter: { id: ENTRY_ID }, handler: (id) => id },
    load: {
      filter: { id: ENTRY_ID },
      handler(id) {
        const { entries, library } = current();
        const sheet = entries.get(posix.basename(id, ENTRY));
        if (!sheet) return undefined;
        // A fragment's styles are in the site's sheet too. As the same modules, they would split it.
        const isCopy = !library.options.splitAssets && sheet.name !== SITE_SHEET;
        const query = importsGiveFiles(this.environment) ? '' : '?url';
        const imports = sheet.styles.map(({ file }, index) => {
          const from = JSON.stringify(file + (query || (isCopy ? '?fragment' : '')));
          return query ? `export { default as url${index} } from ${from};` : `import ${from};`;
        });
        // A statement keeps the bundler from warning that the chunk is empty. It does nothing, since
        // the user's chunking may put this module into any chunk.
        const code = `${imports.join('\n')}\nvoid ${JSON.stringify(sheet.name)};`;
        return { code, moduleSideEffects: 'no-treeshake' };
      },
    },
    // A later build emits them anew. This cannot wait for `buildStart`: pages may come before it.
    buildEnd() {
      current().entries.clear();
      current().linked.clear();
    },
    // For that, Vite 7 must not take a page from Rollup's cache. Vite 8 has no such hook.
    ...({
      shouldTransformCachedModule: ({ id }: { id: string }) => id.endsWith('.html') || null,
    } as object),
  };
}

export function linkInBuild({ config, bundle }: Build, state: ComponentState): BuildPass {
  const chunks = Object.values(bundle).filter((output) => output.type === 'chunk');
  const imported = new Set(chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]));
  const isSheetPart = (id: string) => ENTRY_ID.test(id) || isCSSRequest(id);
  const stubs = chunks.filter(
    ({ facadeModuleId, moduleIds, fileName }) =>
      ENTRY_ID.test(facadeModuleId ?? '') &&
      moduleIds.every(isSheetPart) &&
      !imported.has(fileName),
  );
  const filesOf = new Map<string, string[]>();
  for (const { facadeModuleId, moduleIds, fileName } of chunks)
    for (const id of [facadeModuleId ?? '', ...moduleIds].filter((each) => ENTRY_ID.test(each)))
      filesOf.set(posix.basename(id, ENTRY), cssOf(fileName, bundle));
  const used = new Set(chunks.filter((chunk) => !stubs.includes(chunk)).flatMap(ownCss));
  /** With the user's own chunking, Vite may have linked a file already, and too early. */
  const isMixed = [...filesOf.values()].flat().some((file) => used.has(file));

  const knownLinks = new Map<string, string>();
  const filesFor = (sheets: readonly Sheet[]) => [
    ...new Set(sheets.flatMap(({ name, owner }) => (owner === state && filesOf.get(name)) || [])),
  ];

  function linksFor(sheets: readonly Sheet[], path: string): string[] {
    const files = filesFor(sheets);
    for (const file of files) state.linked.add(file);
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
    end() {
      for (const { fileName } of stubs) {
        delete bundle[fileName];
        delete bundle[`${fileName}.map`];
      }
      // What only fragments use is inside them.
      for (const file of [...filesOf.values()].flat())
        if (!state.linked.has(file) && !used.has(file)) delete bundle[file];
      state.reportShadowed(warnInDev(config.logger));
    },
  };
}

function ownCss({ viteMetadata }: Rollup.OutputChunk): string[] {
  const { importedCss = [], importedAssets = [] } = viteMetadata ?? {};
  return [...importedCss, ...importedAssets].filter((file) => file.endsWith('.css'));
}

function cssOf(fileName: string, bundle: Rollup.OutputBundle, seen = new Set<string>()): string[] {
  const chunk = bundle[fileName];
  if (chunk?.type !== 'chunk' || seen.has(fileName)) return [];
  seen.add(fileName);
  return [...chunk.imports.flatMap((file) => cssOf(file, bundle, seen)), ...ownCss(chunk)];
}

/** A built sheet's text, with its relative URLs starting from the page. */
function cssFor(page: string, file: string, bundle: Rollup.OutputBundle): string {
  const asset = bundle[file];
  const css = asset?.type === 'asset' ? Buffer.from(asset.source).toString() : '';
  const prefix = encodePath(posix.relative(posix.dirname(page), posix.dirname(`/${file}`)));
  return mapUrls(css, 'css', (url) => (isRelativeUrl(url) ? posix.join(prefix, url) : url));
}
