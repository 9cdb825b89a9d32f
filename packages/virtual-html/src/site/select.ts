import {
  globMatcher,
  isFile,
  isTooEarly,
  optionError,
  relativePath,
  resolvePath,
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

/** The user's inputs, less those that are pages of ours, and less a default that does not exist. */
export async function keepOwnInputs(
  input: Rollup.InputOption,
  project: Project,
): Promise<Rollup.InputOption> {
  const { root } = project.config;
  const { catalog, options } = project;
  // No module can run yet, since other plugins have not started and nothing can be emitted.
  const pages = await catalog.all().catch((error: unknown) => {
    if (isTooEarly(error)) return catalog.unfilled();
    throw error;
  });
  if (pages.length === 0) return input;
  const ours = new Set(pages.map(({ path }) => root + path));
  if (options.indexPage !== undefined) ours.add(`${root}/index.html`);
  const isWanted = onlyFilter(project);
  const keeps = (id: string) => {
    const file = resolvePath(root, id);
    if (!file.endsWith('.html')) return true;
    return !ours.has(file) && isWanted(file) && (file !== `${root}/index.html` || isFile(file));
  };
  if (typeof input === 'string' || Array.isArray(input)) return [input].flat().filter(keeps);
  return Object.fromEntries(Object.entries(input).filter(([, id]) => keeps(id)));
}
