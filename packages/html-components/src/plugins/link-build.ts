import { posix } from 'node:path';
import { builtUrl, encodePath, isRelativeUrl, mapUrls, warnInDev } from '@plainpages/shared';
import type { Build, BuildPass, Bundler } from '@plainpages/shared';
import type { Plugin, Rollup } from 'vite';
import { appendToHead } from '../render/head.ts';
import { SITE_SHEET, type ComponentState, type Sheet } from './state.ts';
import { linkTag, withInlineCss } from './sheet-tags.ts';

// Vite does not keep the order of stylesheets that pages share. So each sheet is an entry of its
// own: a module that only imports its styles, and whose chunk is dropped once Vite has made the CSS.

/** It is named as a file in the root, so that Vite's manifest has the same key in every checkout. */
const ENTRY = '.component-sheet.js';
const ENTRY_ID = /\.component-sheet\.js$/;

export function emitSheet(
  sheet: Sheet,
  bundler: Bundler,
  { entries, config }: ComponentState,
): void {
  const { name } = sheet;
  if (entries.has(name)) return;
  bundler.emitFile({ type: 'chunk', id: `${config.root}/${name}${ENTRY}`, name });
  entries.set(name, sheet);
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
        const { name, styles } = entries.get(posix.basename(id, ENTRY))!;
        // A fragment's styles are in the site's sheet too. As the same modules, they would split it.
        const isCopy = !library.options.splitAssets && name !== SITE_SHEET;
        // Without code splitting, only `?url` keeps a sheet out of the one file, whose order is Vite's.
        const query = this.environment.config.build.cssCodeSplit ? '' : '?url';
        const imports = styles.map(({ file }, index) => {
          const from = JSON.stringify(file + (query || (isCopy ? '?fragment' : '')));
          return query ? `import url${index} from ${from}; keep(url${index});` : `import ${from};`;
        });
        // A statement of its own keeps the bundler from merging the chunk, or warning that it is empty.
        return `${imports.join('\n')}\nkeep(${JSON.stringify(name + ENTRY)});`;
      },
    },
    // A later build emits them anew. This cannot wait for `buildStart`: pages may come before it.
    buildEnd: () => current().entries.clear(),
    // For that, Vite 7 must not take a page from Rollup's cache. Vite 8 has no such hook.
    ...({
      shouldTransformCachedModule: ({ id }: { id: string }) => id.endsWith('.html') || null,
    } as object),
  };
}

export function linkInBuild({ config, bundle }: Build, state: ComponentState): BuildPass {
  const filesOf = new Map<string, string[]>();
  for (const output of Object.values(bundle)) {
    const id = (output.type === 'chunk' && output.facadeModuleId) || '';
    if (!ENTRY_ID.test(id)) continue;
    const { fileName } = output;
    const name = posix.basename(id, ENTRY);
    filesOf.set(name, cssOf(fileName, bundle));
    delete bundle[fileName];
    delete bundle[`${fileName}.map`];
  }
  const unlinked = new Set([...filesOf.values()].flat());

  const knownLinks = new Map<string, string>();
  const filesFor = (sheets: Sheet[]) => [
    ...new Set(sheets.flatMap(({ name }) => filesOf.get(name) ?? [])),
  ];

  function linksFor(sheets: Sheet[], path: string): string {
    const files = filesFor(sheets);
    for (const file of files) unlinked.delete(file);
    return files
      .map((name) =>
        linkTag(builtUrl({ name, type: 'asset' }, path, config), 'crossorigin', config),
      )
      .join('');
  }

  return {
    page(html, { path }) {
      const assets = state.pages.get(path);
      if (!assets) return html;
      if (assets.isFragment)
        return withInlineCss(
          html,
          filesFor(assets.sheets).map((file) => cssFor(path, file, bundle)),
          config,
        );
      // Unless `renderBuiltUrl` looks at the page, its links depend on no more than its depth.
      if (config.experimental.renderBuiltUrl)
        return appendToHead(html, linksFor(assets.sheets, path));
      const key = path.split('/').length + assets.sheets.map(({ name }) => ` ${name}`).join('');
      if (!knownLinks.has(key)) knownLinks.set(key, linksFor(assets.sheets, path));
      return appendToHead(html, knownLinks.get(key)!);
    },
    end() {
      for (const output of Object.values(bundle))
        if (output.type === 'chunk') for (const file of ownCss(output)) unlinked.delete(file);
      // What only fragments use is inside them.
      for (const file of unlinked) delete bundle[file];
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
