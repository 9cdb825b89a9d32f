import { posix } from 'node:path';
import type { Rollup } from 'vite';
import type { Bundler } from '../pipeline/record.ts';
import type { Ledger } from './ledger.ts';
import { readSheets } from './sheets.ts';

/** The longest chains of items that, in every list that has one of them, all stand in a row. */
function inseparable<Item>(
  lists: readonly (readonly Item[])[],
  mayJoin: (first: Item, second: Item) => boolean,
): Item[][] {
  /** An item's neighbour, or `undefined` if it has none or not always the same. */
  const neighbours = (step: number) => {
    const found = new Map<Item, Item | undefined>();
    for (const list of lists)
      for (const [at, item] of list.entries()) {
        const other = list[at + step];
        found.set(item, !found.has(item) || found.get(item) === other ? other : undefined);
      }
    return found;
  };
  const previous = neighbours(-1);
  const next = new Map<Item, Item>();
  for (const [item, other] of neighbours(1))
    if (other !== undefined && previous.get(other) === item && mayJoin(item, other))
      next.set(item, other);

  const followers = new Set(next.values());
  const chains = [...next.keys()].filter((item) => !followers.has(item)).map((item) => [item]);
  for (const chain of chains) while (next.has(chain.at(-1)!)) chain.push(next.get(chain.at(-1)!)!);
  return chains;
}

/** Vite ends each sheet with this while it names it, and later removes the first that it finds. */
const HASH_MARKER = /\/\*\$vite\$:\d+\*\//;

const cssIn = ({ source }: Rollup.OutputAsset) => Buffer.from(source).toString();

/** Makes one file of the sheets that the same pages link side by side. */
export function mergeSheets(
  bundle: Rollup.OutputBundle,
  { assetFileNames }: Rollup.NormalizedOutputOptions,
  bundler: Bundler,
  ledger: Ledger,
): void {
  const { stubs, used, filesOf } = readSheets(bundle, ledger, bundler.environment.config.root);
  const assetAt = (file: string) => bundle[file] as Rollup.OutputAsset;
  /** A name without a hash is a URL that the site chose. */
  const isFree = (file: string) =>
    !used.has(file) &&
    bundle[file]?.type === 'asset' &&
    (typeof assetFileNames === 'string'
      ? assetFileNames
      : assetFileNames(assetAt(file) as Rollup.PreRenderedAsset)
    ).includes('[hash');
  // These rules count only at the top of a file, and a namespace holds to its end.
  const mayJoin = (first: string, second: string) =>
    isFree(first) &&
    isFree(second) &&
    posix.dirname(first) === posix.dirname(second) &&
    !/@namespace/i.test(cssIn(assetAt(first))) &&
    !/@(?:import|charset|namespace)/i.test(cssIn(assetAt(second)));

  const mergedInto = new Map<string, string>();
  const runs = [...ledger.runs.values()].map((run) => run.flatMap((id) => filesOf([id])));
  for (const files of inseparable(runs, mayJoin)) {
    const parts = files.map(assetAt);
    const source = parts.map((part) => cssIn(part).replace(HASH_MARKER, '')).join('');
    // The bundler makes one file of equal assets, which then has the manifest's key of each part.
    const references = parts.flatMap(({ names: [name], originalFileNames }) =>
      (originalFileNames.length > 0 ? originalFileNames : [undefined]).map((originalFileName) =>
        bundler.emitFile({ type: 'asset', name, originalFileName, source }),
      ),
    );
    for (const file of files) {
      mergedInto.set(file, bundler.getFileName(references[0]!));
      delete bundle[file];
    }
  }
  for (const { viteMetadata } of stubs)
    for (const files of viteMetadata
      ? [viteMetadata.importedCss, viteMetadata.importedAssets]
      : []) {
      const renamed = [...files].map((file) => mergedInto.get(file) ?? file);
      files.clear();
      for (const file of renamed) files.add(file);
    }
}
