import { isCSSRequest, type Rollup } from 'vite';
import { relativePath, resolvePath } from '../paths.ts';
import type { Bundler } from '../pipeline/record.ts';
import { splitUrl } from '../urls.ts';
import type { Ledger, SheetEntry } from './ledger.ts';

// Vite joins a page's stylesheets, and does not keep their order once pages share some. So each
// sheet is an entry of its own: a module that only imports its styles, and whose chunk is dropped
// once Vite has made the CSS.

export const SHEET_ID = /\.(?:component|linked)-sheet\.js$/;

/** Without code splitting, and in a build for old browsers alone, an imported sheet is no file. */
export function importsGiveFiles({ config }: Bundler['environment']): boolean {
  const { cssCodeSplit, rollupOptions } = config.build;
  const isLegacy = Reflect.get(config, 'isOutputOptionsForLegacyChunks') as
    | ((output: unknown) => boolean)
    | undefined;
  return cssCodeSplit && ![rollupOptions.output ?? {}].flat().every((each) => isLegacy?.(each));
}

export function emitSheet(sheet: SheetEntry, bundler: Bundler, { sheets }: Ledger): void {
  const { id, name } = sheet;
  if (sheets.has(id)) return;
  sheets.set(id, sheet);
  bundler.emitFile({ type: 'chunk', id, name, preserveSignature: 'allow-extension' });
}

/** Notes that a page links these sheets, with nothing between them. */
export const noteRun = (ids: readonly string[], { runs }: Ledger): void =>
  void runs.set(ids.join('\0'), ids);

export function sheetModule({ name, styles, asUrl }: SheetEntry): string {
  const imports = styles.map((id, index) =>
    asUrl
      ? `export { default as url${index} } from ${JSON.stringify(`${splitUrl(id)[0]}?url`)};`
      : `import ${JSON.stringify(id)};`,
  );
  // A statement keeps the bundler from warning that the chunk is empty. It does nothing, since
  // the user's chunking may put this module into any chunk.
  return `${imports.join('\n')}\nvoid ${JSON.stringify(name)};`;
}

/** What a bundle holds of the sheets. */
export function readSheets(bundle: Rollup.OutputBundle, ledger: Ledger, root: string) {
  const { sheets } = ledger;
  const outputs = sheets.size > 0 ? Object.values(bundle) : [];
  const chunks = outputs.filter((output) => output.type === 'chunk');
  const imported = new Set(chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]));
  /** The chunks that are there for nothing but a sheet. */
  const stubs = new Set(
    chunks.filter(
      ({ facadeModuleId, moduleIds, fileName }) =>
        SHEET_ID.test(facadeModuleId ?? '') &&
        moduleIds.every((id) => SHEET_ID.test(id) || isCSSRequest(id)) &&
        !imported.has(fileName),
    ),
  );
  const bySource = new Map<string, string>();
  for (const output of outputs)
    if (output.type === 'asset' && output.fileName.endsWith('.css'))
      for (const source of output.originalFileNames)
        bySource.set(resolvePath(root, source), output.fileName);

  /** The built files of each sheet, by its id. */
  const files = new Map<string, string[]>();
  for (const { facadeModuleId, moduleIds, fileName } of chunks) {
    for (const id of [facadeModuleId ?? '', ...moduleIds]) {
      const sheet = sheets.get(id);
      if (!sheet) continue;
      const own = sheet.asUrl
        ? sheet.styles.flatMap((style) => bySource.get(splitUrl(style)[0]) ?? [])
        : cssOf(fileName, bundle, ledger);
      files.set(id, own);
    }
  }
  const printed = [...sheets.values()].flatMap(
    ({ id, onBuilt }) => (onBuilt && files.get(id)) ?? [],
  );
  return {
    stubs,
    /** The files that other chunks load, or whose URL a page may print anywhere. */
    used: new Set([...chunks.filter((chunk) => !stubs.has(chunk)).flatMap(ownCss), ...printed]),
    filesOf: (ids: Iterable<string>) => [...new Set([...ids].flatMap((id) => files.get(id) ?? []))],
  };
}

export type BuiltSheets = ReturnType<typeof readSheets>;

/** Vite gives a `?url` sheet its absolute path, and so a key in the manifest for this checkout only. */
export function nameFromRoot(bundle: Rollup.OutputBundle, { sheets }: Ledger, root: string): void {
  const sources = new Set(
    [...sheets.values()].flatMap(({ styles, asUrl }) =>
      asUrl ? styles.map((id) => splitUrl(id)[0]) : [],
    ),
  );
  for (const output of sources.size > 0 ? Object.values(bundle) : [])
    if (output.type === 'asset' && output.originalFileNames.some((file) => sources.has(file)))
      output.originalFileNames = output.originalFileNames.map((file) =>
        sources.has(file) ? relativePath(root, file) : file,
      );
}

/** Tells each sheet that a module has imported the name of its file. Call it before any page is finished. */
export function announceSheets(bundle: Rollup.OutputBundle, ledger: Ledger, root: string): void {
  const awaited = [...ledger.sheets.values()].filter(({ onBuilt }) => onBuilt);
  if (awaited.length === 0) return;
  const { filesOf } = readSheets(bundle, ledger, root);
  for (const { id, onBuilt } of awaited) for (const file of filesOf([id])) onBuilt!(file);
}

/** Deletes the sheets' empty chunks, and the sheets that nothing loads. Call it once every page has its links. */
export function dropSheetEntries(bundle: Rollup.OutputBundle, ledger: Ledger, root: string): void {
  const { stubs, used, filesOf } = readSheets(bundle, ledger, root);
  for (const { fileName } of stubs) {
    delete bundle[fileName];
    delete bundle[`${fileName}.map`];
  }
  for (const file of filesOf(ledger.sheets.keys()))
    if (!ledger.linked.has(file) && !used.has(file)) delete bundle[file];
}

function ownCss({ viteMetadata }: Rollup.OutputChunk): string[] {
  const { importedCss = [], importedAssets = [] } = viteMetadata ?? {};
  return [...importedCss, ...importedAssets].filter((file) => file.endsWith('.css'));
}

/** The CSS files that a chunk loads, with those of its imports. */
export function cssOf(
  fileName: string,
  bundle: Rollup.OutputBundle,
  ledger: Ledger,
  seen = new Set<string>(),
): string[] {
  const chunk = bundle[fileName];
  if (chunk?.type !== 'chunk' || seen.has(fileName)) return [];
  seen.add(fileName);
  const own = [...(chunk.viteMetadata?.importedCss ?? [])].filter(
    (file) => !ledger.listed.has(`${fileName} ${file}`),
  );
  return [...chunk.imports.flatMap((file) => cssOf(file, bundle, ledger, seen)), ...own];
}
