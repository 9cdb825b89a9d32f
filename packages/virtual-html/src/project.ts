import {
  envReplacer,
  envShield,
  isInside,
  pipelineOf,
  resolvePath,
  warnOnceWith,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { createInlineModules } from './urls/inline-modules.ts';
import { createRebaser } from './urls/rebase.ts';
import { createUrls } from './urls/resolve.ts';
import { Contents } from './content/contents.ts';
import { createAssetUrls, type AssetUrls } from './content/asset-urls.ts';
import { DataStore } from './data/store.ts';
import type { ResolvedOptions } from './options.ts';
import { Catalog } from './site/catalog.ts';
import { FolderDefaults } from './site/defaults.ts';
import { pagesDirFolders, rootFolder } from './site/folders.ts';
import { Titles } from './site/title.ts';
import { createVariables } from './site/variables.ts';
import { createEngines } from './render/engines.ts';
import { createWholePages } from './render/whole-pages.ts';

/** Everything that the plugins share, made once Vite's config is resolved. */
export function createProject(
  options: ResolvedOptions,
  config: ResolvedConfig,
  mayWidenAllowList: boolean,
) {
  const { root } = config;
  const pipeline = pipelineOf(config);
  const { outDir } = (config.environments.client ?? config).build;
  const layoutsDir = resolvePath(root, options.layoutsDir);
  const pagesDirs = pagesDirFolders(options, root);
  const notPages = () => [
    resolvePath(root, outDir),
    config.publicDir,
    layoutsDir,
    `${root}/src/components`,
    ...pagesDirs.map(({ dir }) => dir),
    ...pipeline.templates.flatMap(({ partFolders }) => partFolders()),
  ];
  const folders =
    options.pages === true ? [...pagesDirs, rootFolder(options, root, notPages)] : pagesDirs;

  const store: DataStore = new DataStore(options, config, async (reader) => {
    const list = await catalog.files();
    return () => list().map((page) => variables.summarise(page, reader));
  });
  const defaults = new FolderDefaults(config);
  const catalog = new Catalog(
    options,
    config,
    folders,
    store,
    defaults,
    warnOnceWith(config.logger),
  );
  const titles = new Titles(options.markdown);
  const assetUrls: AssetUrls = createAssetUrls(config, allow, pipeline);
  const contents: Contents = new Contents(() => project);
  const variables = createVariables(
    config,
    options.site,
    catalog,
    store,
    titles,
    contents.methodsOf,
  );

  /** A page outside the root may be served with the files that it names, but with no others. */
  function allow(file: string): void {
    const allowed = config.server.fs.allow;
    if (mayWidenAllowList && !allowed.some((path) => isInside(file, path))) allowed.push(file);
  }
  const layoutFiles = new Map<string, string | undefined>();
  const shield = envShield(config);
  const replaceEnv = envReplacer(config);
  const inlineModules = createInlineModules(config, replaceEnv);
  const urls = createUrls(config, options, folders, catalog, allow);
  const rebaser = createRebaser(config, urls, inlineModules);

  /** Forgets the list of pages, and all that was read through it. */
  function resetPages(): void {
    catalog.reset();
    titles.reset();
    contents.reset();
  }

  const project = {
    options,
    config,
    folders,
    layoutsDir,
    includesDir: resolvePath(root, options.includesDir ?? '.'),
    sourceDirs: [...pagesDirs.map(({ dir }) => dir), layoutsDir, store.dir],
    store,
    defaults,
    catalog,
    titles,
    assetUrls,
    contents,
    variables,
    pipeline,
    layoutFiles,
    engines: createEngines(options),
    shield,
    replaceEnv,
    urls,
    rebaser,
    inlineModules,
    allow,
    wholePages: createWholePages(pipeline),
    resetPages,
    reset(): void {
      store.reset();
      defaults.reset();
      resetPages();
      layoutFiles.clear();
    },
  };
  return project;
}

export type Project = ReturnType<typeof createProject>;
