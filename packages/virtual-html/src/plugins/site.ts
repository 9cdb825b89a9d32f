import type { Site } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { INLINE_MODULE_ID } from '../urls/inline-modules.ts';
import type { ResolvedOptions } from '../options.ts';
import { ownEntry } from '../site/variables.ts';
import { createProject, type Project } from '../project.ts';
import { configFor } from './configure.ts';

/** The plugin that makes the `Project`, and publishes what other plugins may know of it. */
export function sitePlugin(options: ResolvedOptions, serve: Site['serve']) {
  let project: Project;
  let hasPages = false;
  let hasAllowList = false;

  const site: Site = {
    paths: async () => (await project.catalog.all()).map(({ path }) => path),
    // A broken page must not fail every request near it. Serving it reports the error.
    has: async (path) =>
      (await project.catalog.near(path).catch(() => [])).some((page) => page.path === path),
    owns: (path) => project.inTransit.has(path),
    serve,
    globals: ({ path, file, data }, dependOn) =>
      project.variables.globalsOf(ownEntry(path, file), data, dependOn),
    partial: options.only.length > 0,
  };

  const plugin: Plugin = {
    name: 'plainpages:virtual-html:site',
    enforce: 'pre',
    api: { plainpages: { site } },
    config(user) {
      const config = user.build?.lib ? undefined : configFor(options, user);
      hasPages = config !== undefined;
      hasAllowList = user.server?.fs?.allow !== undefined;
      return config;
    },
    configResolved(config) {
      project = createProject(options, config, !hasAllowList);
    },
    resolveId: {
      filter: { id: INLINE_MODULE_ID },
      handler: (id) => project.inlineModules.resolve(id),
    },
    load: { filter: { id: INLINE_MODULE_ID }, handler: (id) => project.inlineModules.load(id) },
  };
  return { plugin, current: () => project, hasPages: () => hasPages };
}
