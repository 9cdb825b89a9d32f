import {
  describeProblem,
  displayPath,
  listFiles,
  PlainPagesError,
  type Problem,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { SitePage } from '../site/catalog.ts';
import { checkPaths, type PlannedFile } from './check-paths.ts';

const MAX_LISTED = 10;

/** Before anything is rendered: refuses pages that cannot be written, and warns of unportable ones. */
export function checkPlannedFiles(pages: readonly SitePage[], config: ResolvedConfig): void {
  const { root, publicDir, build, logger } = config;
  const copied = publicDir && build.copyPublicDir ? listFiles(publicDir) : [];
  const files = pages.map(({ path, source, each }): PlannedFile => {
    const item = () => (each ? ` with the item "${Object.values(each.params).join('/')}"` : '');
    return { path, name: () => displayPath(source.file, root) + item() };
  });
  const { errors, unportable } = checkPaths(
    files,
    copied.map((file) => ({
      path: `/${file}`,
      name: () => displayPath(`${publicDir}/${file}`, root),
    })),
  );
  if (errors.length > 0 && build.write) throw new PlainPagesError(joined(errors));
  if (unportable.length > 0)
    logger.warn(`[plainpages] ${describeProblem(joined(unportable), root)}`);
}

function joined(problems: Problem[]): Problem {
  const lines = problems.slice(0, MAX_LISTED).map(({ message }) => message);
  if (problems.length > MAX_LISTED) lines.push(`And ${problems.length - MAX_LISTED} more.`);
  return { ...problems[0]!, message: lines.join('\n') };
}
