import { envShield, isInside, published, resolvePath, type BeforeHook } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { envReplacer } from './urls/env.ts';
import { createInlineModules } from './urls/inline-modules.ts';
import { createRebaser } from './urls/rebase.ts';
import { DataStore } from './data/store.ts';
import type { PageInfo, ResolvedOptions } from './options.ts';
import { Catalog } from './site/catalog.ts';
import { pagesDirFolders, rootFolder } from './site/folders.ts';
import { createVariables } from './site/variables.ts';
import { createEngines } from './render/engines.ts';

/** Everything that the plugins share, made once Vite's config is resolved. */
export function createProject(
  options: ResolvedOptions,
  config: ResolvedConfig,
  mayWidenAllowList: boolean,
) {
  const { root } = config;
  const beforeHooks: BeforeHook[] = published(config, 'before');
  const { outDir } = (config.environments.client ?? config).build;
  const layoutsDir = resolvePath(root, options.layoutsDir);
  const pagesDirs = pagesDirFolders(options, root);
  const notPages = () => [
    resolvePath(root, outDir),
    config.publicDir,
    layoutsDir,
    `${root}/src/components`,
    ...pagesDirs.map(({ dir }) => dir),
    ...beforeHooks.flatMap((hook) => hook.partFolders?.() ?? []),
  ];
  const folders =
    options.pages === true ? [...pagesDirs, rootFolder(options, root, notPages)] : pagesDirs;

  const store: DataStore = new DataStore(options, config, async () => {
    const pages = await catalog.files();
    return () => pages.map(variables.summarise);
  });
  const catalog = new Catalog(options, root, folders, store);
  const variables = createVariables(config, options.site, catalog, store);

  /** A page outside the root may be served with the files that it names, but with no others. */
  function allow(file: string): void {
    const allowed = config.server.fs.allow;
    if (mayWidenAllowList && !allowed.some((path) => isInside(file, path))) allowed.push(file);
  }
  const shield = envShield(config);
  const replaceEnv = envReplacer(config, shield);
  const inlineModules = createInlineModules(config, (code) => replaceEnv(code, () => {}));
  const rebaser = createRebaser(
    config,
    inlineModules,
    config.command === 'serve' ? allow : () => {},
  );

  return {
    options,
    config,
    folders,
    layoutsDir,
    sourceDirs: [...pagesDirs.map(({ dir }) => dir), layoutsDir, store.dir],
    store,
    catalog,
    variables,
    beforeHooks,
    engines: createEngines(options),
    shield,
    replaceEnv,
    rebaser,
    inlineModules,
    allow,
    /** Our pages that Vite is working on, by path, each with its `page` if `transform` needs that. */
    inTransit: new Map<string, (() => PageInfo) | undefined>(),
    reset(): void {
      store.reset();
      catalog.reset();
    },
  };
}

export type Project = ReturnType<typeof createProject>;
