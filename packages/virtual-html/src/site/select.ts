import {
  globMatcher,
  isFile,
  isTooEarly,
  optionError,
  relativePath,
  resolvePath,
  shellPattern,
  slash,
} from '@plainpages/shared';
import type { Rollup } from 'vite';
import { OWNER } from '../options.ts';
import type { SitePage } from './catalog.ts';
import type { Project } from '../project.ts';

/** Tells whether `only` wants a source file. Its globs start at the root, or at a pages folder. */
function onlyFilter({ options, config, folders }: Project): (file: string) => boolean {
  if (options.only.length === 0) return () => true;
  const matches = globMatcher(options.only);
  const starts = [config.root, ...folders.map(({ dir }) => dir)];
  // A name such as `(a)/[slug].html` is no glob for itself.
  const names = options.only.map(slash);
  return (file) =>
    starts.some(
      (start) => matches(relativePath(start, file)) || names.includes(relativePath(start, file)),
    );
}

export async function selectPages(project: Project): Promise<SitePage[]> {
  const { only } = project.options;
  const isWanted = onlyFilter(project);
  const pages = (await project.catalog.all()).filter(({ source }) => isWanted(source.file));
  if (only.length > 0 && pages.length === 0) {
    throw optionError(
      OWNER,
      'only',
      `matches no page: ${only.join(', ')}`,
      'Write globs of source files, such as "src/pages/blog/**".',
    );
  }
  return pages;
}

/** An HTML input that may be a page of ours. That is known only once modules can run. */
export interface DoubtfulInput {
  id: string;
  name: string | undefined;
}

/** The user's inputs, less those that are or may be pages of ours, and less a default that does not exist. */
export async function keepOwnInputs(
  input: Rollup.InputOption,
  project: Project,
): Promise<{ input: Rollup.InputOption; doubtful: DoubtfulInput[] }> {
  const { root } = project.config;
  const { catalog, options } = project;
  const doubtful: DoubtfulInput[] = [];
  // No module can run yet, since other plugins have not started and nothing can be emitted.
  const all = await catalog.all().catch((error: unknown) => {
    if (!isTooEarly(error)) throw error;
  });
  const pages = all ?? (await catalog.unfilled());
  if (pages.length === 0) return { input, doubtful };
  const ours = new Set(pages.map(({ path }) => root + path));
  if (options.indexPage !== undefined) ours.add(`${root}/index.html`);
  const patterns = all ? [] : pages.flatMap(({ path }) => shellPattern(path) ?? []);
  const mayBeOurs = (file: string) =>
    !isFile(file) || patterns.some((pattern) => pattern.test(`/${relativePath(root, file)}`));
  const isWanted = onlyFilter(project);
  const keeps = (id: string, name?: string) => {
    const file = resolvePath(root, id);
    if (!file.endsWith('.html')) return true;
    if (ours.has(file) || !isWanted(file)) return false;
    if (file === `${root}/index.html` && !isFile(file)) return false;
    if (all || !mayBeOurs(file)) return true;
    doubtful.push({ id, name });
    return false;
  };
  const kept =
    typeof input === 'string' || Array.isArray(input)
      ? [input].flat().filter((id) => keeps(id))
      : Object.fromEntries(Object.entries(input).filter(([name, id]) => keeps(id, name)));
  return { input: kept, doubtful };
}

/** Those of the doubtful inputs that have turned out to be the user's own. */
export async function ownAmong(
  doubtful: DoubtfulInput[],
  { catalog, config: { root } }: Project,
): Promise<DoubtfulInput[]> {
  if (doubtful.length === 0) return doubtful;
  const ours = new Set((await catalog.all()).map(({ path }) => root + path));
  return doubtful.filter(({ id }) => !ours.has(resolvePath(root, id)));
}
