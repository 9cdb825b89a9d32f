import { routeOfFile } from './routes.ts';

// Paths are from a pages folder. `names` is the option `indexNames`, in lower case.

export const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);

/** A file's place among the names that stand for a folder, or -1. */
export function indexRank(path: string, names: readonly string[]): number {
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  return names.findIndex((each) => name.startsWith(each) && routeOfFile(name) === `/${each}.html`);
}

/** Gives each file its route. An `index` or an `_index` that another name beats has none. */
export function routesOfFiles(
  files: readonly string[],
  names: readonly string[] | undefined,
): (file: string) => string | undefined {
  if (!names) return routeOfFile;
  const best = new Map<string, number>();
  for (const file of files) {
    const rank = indexRank(file, names);
    if (rank !== -1) best.set(folderOf(file), Math.min(rank, best.get(folderOf(file)) ?? rank));
  }
  return (file) => {
    const [folder, rank, route] = [folderOf(file), indexRank(file, names), routeOfFile(file)];
    if (rank === best.get(folder)) return `/${folder}index.html`;
    const isBeaten = route === `/${folder}index.html` && best.has(folder);
    return isBeaten || file[folder.length] === '_' ? undefined : route;
  };
}

/** Whether other tools take a file of this name for its folder's page. */
export const isIndexElsewhere = (name: string) => /^(?:readme|_index)\.\w+$/i.test(name);

/** A warning about those of such files whose folder has no page of its own. */
export function describeMissingIndexes(
  candidates: readonly string[],
  pages: readonly { route: string }[],
): string | undefined {
  if (candidates.length === 0) return undefined;
  // `a/index.html`, `a/[page].html` and `a.html` each give the folder `a/` a page.
  const covered = new Set(
    pages.map(({ route }) => route.replace(/(?:\/index|\/\[[^/]*\])?\.html$/, '/').slice(1)),
  );
  const [first, ...more] = candidates.filter((path) => !covered.has(folderOf(path)));
  if (!first) return undefined;
  const others = more.length > 0 ? `, nor do ${more.length} more like it` : '';
  return (
    `${first} does not stand for its folder${others}, so the folder's URL has no page. ` +
    `Set virtualHtml's indexNames: ['index', 'README', '_index'] to change that, or ['index'] to keep it.`
  );
}
