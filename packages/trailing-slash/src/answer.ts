import { cellOf, findRow, type Row, type SampleUrl } from './hosts.ts';

/** Whether the site has a file at exactly this decoded path. */
export type Has = (path: string) => boolean;

/** What a host does with a path. `file` is the file that the path stands for. */
export type Answer =
  | { type: 'page'; file: string }
  | { type: 'redirect'; file: string; to: string }
  /** A 404, although the path is a form of that file's URL. */
  | { type: 'refused'; file: string }
  /** A file that is no page. */
  | { type: 'asset'; file: string }
  | { type: 'miss'; file?: undefined };

const INDEX = '/index.html';
const MISS: Answer = { type: 'miss' };

/** Paths come from requests. One that could leave its folder, or name another origin, is no file's. */
export const isOrdinaryPath = (path: string): boolean =>
  path.startsWith('/') && !/\/\/|\\|\/\.\.?(?:\/|$)/.test(path) && !path.includes('\0');

export const isPage = (file: string): boolean => /[^/]\.html$/.test(file);

export const isFolderPage = (page: string): boolean => page.endsWith(INDEX);

/** What all of a page's URLs start with: `/a` for `/a.html` and `/a/index.html`, and '' for the home page. */
export const stemOf = (page: string): string =>
  page.slice(0, -(isFolderPage(page) ? INDEX : '.html').length);

/** The page `/a.html`, if it exists. An index is its folder's page instead. */
const filePage = (stem: string, has: Has) =>
  stem !== '' && !stem.endsWith('/index') && has(`${stem}.html`) ? `${stem}.html` : undefined;

const folderPage = (stem: string, has: Has) => (has(stem + INDEX) ? stem + INDEX : undefined);

/**
 * How the host of `row` answers a decoded path below the base: the path is matched to the sample
 * URL that has its form and the same files around it, and gets that URL's cell.
 */
export function answer(path: string, row: Row, has: Has): Answer {
  if (!isOrdinaryPath(path)) return MISS;
  const hasSlash = path.endsWith('/');
  const isExact = !hasSlash && has(path);
  if (isExact && !isPage(path)) return { type: 'asset', file: path };

  const stem = isExact ? stemOf(path) : path.slice(0, hasSlash ? -1 : undefined);
  const [file, folder] = [filePage(stem, has), folderPage(stem, has)];
  if (!file && !folder) return answerStray(path, stem, row, has);

  const rules = rowAt(stem, row);
  const sample = file && folder ? '/both' : file ? '/file' : '/folder';
  const cell = cellOf(rules, (sample + path.slice(stem.length)) as SampleUrl);
  const page = isExact
    ? path
    : file && folder
      ? hasSlash || bareIsFolder(rules)
        ? folder
        : file
      : (file ?? folder)!;
  if (cell === 200) return { type: 'page', file: page };
  if (cell === 404) return { type: 'refused', file: page };

  // Where the answer is unknown, a redirect keeps authors from relying on the URL.
  const to = stem + (cell?.slice(sample.length) ?? '') || '/';
  const isTaken = to === stem && has(to);
  return to === path || isTaken
    ? { type: 'page', file: page }
    : { type: 'redirect', file: page, to };
}

/** Whether `/both` can only mean `both/index.html`: the host adds no `.html`, and has one URL for it. */
const bareIsFolder = (row: Row) =>
  cellOf(row, '/file') === 404 && !(cellOf(row, '/both') === 200 && cellOf(row, '/both/') === 200);

/** The paths that are near a file without being in the table: `/a/index`, and `/feed.json/`. */
function answerStray(path: string, stem: string, row: Row, has: Has): Answer {
  const index = `${stem}.html`;
  if (isFolderPage(index) && has(index)) {
    const addsExtension = path === stem && cellOf(row, '/file') !== 404;
    return addsExtension ? answer(index, row, has) : { type: 'refused', file: index };
  }
  return path !== stem && stem !== '' && has(stem) ? { type: 'refused', file: stem } : MISS;
}

/** Vercel adds its slash by pattern, and takes it off what looks like a file's name. */
function rowAt(stem: string, row: Row): Row {
  if (row.host !== 'vercel' || row.mode !== 'always') return row;
  if (/^\/\.well-known(?:\/|$)/.test(stem)) return findRow({ ...row, mode: undefined });
  const name = stem.slice(stem.lastIndexOf('/') + 1);
  return name.includes('.')
    ? findRow({ ...row, mode: /.\.\w+$/.test(name) ? 'never' : undefined })
    : row;
}

/**
 * Runs a pure function against a site that answers slowly. Each run notes the files that it asked
 * for, and the function runs again until it asks for no new one.
 */
export async function withFiles<Result>(
  has: (path: string) => Promise<boolean>,
  compute: (has: Has) => Result,
): Promise<Result> {
  const known = new Map<string, boolean>();
  for (;;) {
    const asked = new Set<string>();
    const result = compute((path) => {
      if (!known.has(path)) asked.add(path);
      return known.get(path) ?? false;
    });
    if (asked.size === 0) return result;
    await Promise.all([...asked].map(async (path) => known.set(path, await has(path))));
  }
}
