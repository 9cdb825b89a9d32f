import {
  inputFiles,
  inputOf,
  isFolder,
  optionError,
  readFolder,
  relativePath,
  resolvePath,
  withCode,
  type Coded,
} from '@plainpages/shared';
import type { UserConfig } from 'vite';
import { OWNER, type ResolvedOptions } from '../options.ts';
import { counts, pagesDirFolders } from '../site/folders.ts';

/** What a site of ours changes in Vite's config. A project with no pages gets no change at all. */
export function configFor(
  options: ResolvedOptions,
  user: UserConfig,
  command: string,
): UserConfig | undefined {
  const root = resolvePath('.', user.root ?? '.');
  const folders = pagesDirFolders(options, root).filter(counts);
  if (folders.length === 0 && !options.pages) return undefined;
  if (folders.length > 0 && !folders.some(({ dir }) => isFolder(dir))) {
    const names = folders.map(({ dir }) => relativePath(root, dir)).join(', ');
    throw optionError(
      OWNER,
      'pagesDir',
      `names no folder that exists: ${names}`,
      "Paths start at Vite's root.",
    );
  }

  const config: UserConfig = {};
  // Only servers look at it, and some plugins refuse to build with any but the default.
  if (command === 'serve' && folders.length > 0 && !user.appType) config.appType = 'mpa';
  if (!user.optimizeDeps?.entries) {
    // The dependency scanner would read every page at start-up, and trip over their templates.
    const inputs = inputFiles(inputOf(user)).map((input) =>
      relativePath(root, resolvePath(root, input)),
    );
    const sources = [...folders.map(({ dir }) => dir), resolvePath(root, options.layoutsDir)];
    const exclusions = sources
      .filter((dir) => dir !== root)
      .map((dir) => `!${relativePath(root, dir)}/**`);
    const scansAll = !options.pages && !sources.includes(root);
    config.optimizeDeps = {
      entries: [...(inputs.length > 0 ? inputs : scansAll ? ['**/*.html'] : []), ...exclusions],
    };
  }
  if (options.only.length > 0) {
    // Copying the public folder again could put a raw template over a page that is not rebuilt.
    const isRebuild = isFolder(resolvePath(root, user.build?.outDir ?? 'dist'));
    config.build = { emptyOutDir: false, ...(isRebuild && { copyPublicDir: false }) };
  }
  return config;
}

/** For a project with no pages of ours: the warning, if Vite has nothing to serve or build either. */
export function describeEmptyProject(user: UserConfig): Coded | undefined {
  const { appType, build, server } = user;
  if (appType === 'custom' || server?.middlewareMode || build?.lib || build?.ssr) return undefined;
  const names = readFolder(resolvePath('.', user.root ?? '.')).map(({ name }) => name);
  if (inputOf(user) || names.some((name) => name.endsWith('.html'))) return undefined;
  return withCode('no-pages', '[plainpages] There are no pages. Put them in src/pages.');
}
