import {
  describeProblem,
  displayPath,
  inputFiles,
  inputOf,
  isFile,
  isPlainPagesError,
  resolvePath,
  withCode,
  type Coded,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { SitePage } from './catalog.ts';
import { extensionOf } from './routes.ts';
import { loadSource, type Source } from './sources.ts';

/** A site may keep `.markdown` files among its pages for some other use, so none may break it. */
export const givesWay = ({ source }: Pick<SitePage, 'source'>): boolean =>
  source.key === undefined && extensionOf(source.file) === '.markdown';

/** Drops each `.markdown` page whose path another source has, which may be a copy converted from it. */
export function withoutRivals(
  pages: SitePage[],
  onDrop?: (dropped: SitePage, winner: SitePage) => void,
): SitePage[] {
  if (!pages.some(givesWay)) return pages;
  const winners = new Map<string, SitePage>();
  for (const page of pages) {
    const other = winners.get(page.path);
    if (!other || (givesWay(other) && !givesWay(page))) winners.set(page.path, page);
  }
  return pages.filter((page) => {
    const winner = winners.get(page.path)!;
    if (winner === page || !givesWay(page)) return true;
    onDrop?.(page, winner);
    return false;
  });
}

/** The user's own HTML entries, with a root `index.html` whether or not it exists. */
export const htmlEntriesOf = (config: ResolvedConfig): string[] =>
  ['index.html', ...inputFiles(inputOf(config))]
    .filter((input) => input.endsWith('.html'))
    .map((input) => resolvePath(config.root, input));

export const describeRivals = (dropped: string, winner: string, path: string, root: string) =>
  withCode(
    'page-left-out',
    `${displayPath(dropped, root)} is left out, since ${displayPath(winner, root)} is the page ${path} too.`,
  );

/** The warning for a mistake in a source that gives way. Any other error is thrown. */
export function describeFailure(source: Source, error: unknown, root: string): Coded {
  if (!givesWay({ source }) || !isPlainPagesError(error)) throw error;
  const message = `${error.problem.message} So ${displayPath(source.file, root)} is left out.`;
  return describeProblem({ ...error.problem, message }, root);
}

/** Why a page gives way, if it does: an entry or a public file has its path, or a build cannot read it. */
export function whyLeftOut({ source, path }: SitePage, config: ResolvedConfig): Coded | undefined {
  const { root, publicDir, command } = config;
  const isEntry = htmlEntriesOf(config).includes(root + path);
  const rival = [isEntry && root, publicDir].find((dir) => dir && isFile(dir + path));
  if (rival) return describeRivals(source.file, rival + path, path, root);
  try {
    // Without its defaults, whose modules may not have run yet.
    if (command === 'build') loadSource({ ...source, defaults: undefined });
    return undefined;
  } catch (error) {
    return describeFailure(source, error, root);
  }
}
