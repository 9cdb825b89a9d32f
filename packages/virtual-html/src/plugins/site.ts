import { declare, pagePathOf, withoutBundledDev, type Coded, type Site } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { INLINE_MODULE_ID } from '../urls/inline-modules.ts';
import type { ResolvedOptions } from '../options.ts';
import { ownEntry } from '../site/variables.ts';
import { createProject, type Project } from '../project.ts';
import { engineLayouts } from '../render/draft.ts';
import { configFor, describeEmptyProject } from './configure.ts';

/** The plugin that makes the `Project`, and publishes what other plugins may know of it. */
export function sitePlugin(
  options: ResolvedOptions,
  given: Pick<Site, 'serve' | 'collect' | 'sourcesOf'>,
) {
  let project: Project;
  let hasPages = false;
  let hasAllowList = false;
  let emptiness: Coded | undefined;

  const site: Site = {
    paths: async () => (await project.catalog.all()).map(({ path }) => path),
    // A broken page must not fail every request near it. Serving it reports the error.
    has: async (path) =>
      project.urls.linkedFile(path) !== undefined ||
      (await project.catalog.near(path).catch(() => [])).some((page) => page.path === path),
    ...given,
    lend(page, locals, dependOn) {
      const globals = project.variables.globalsOf(ownEntry(page.path, page.file), locals, dependOn);
      return { globals, engineLayout: engineLayouts(project, page, { locals, globals, dependOn }) };
    },
    resolveLinks: (html, page, { dependOn, bundler }) =>
      hasPages ? project.rebaser.resolveLinks(html, { page, dependOn, bundler }) : html,
    partial: options.only.length > 0,
  };

  const plugin: Plugin = {
    name: 'plainpages:virtual-html:site',
    enforce: 'pre',
    config(user, { command }) {
      const config = user.build?.lib ? undefined : configFor(options, user, command);
      hasPages = config !== undefined;
      emptiness = hasPages ? undefined : describeEmptyProject(user);
      hasAllowList = user.server?.fs?.allow !== undefined;
      return config && { ...config, ...withoutBundledDev(user, command, this) };
    },
    configResolved(config) {
      project = createProject(options, config, !hasAllowList);
      if (emptiness) config.logger.warnOnce(emptiness);
    },
    transformIndexHtml: {
      order: 'pre',
      handler: (html, context) => project.wholePages.mark(html, pagePathOf(context)),
    },
    resolveId: {
      filter: { id: INLINE_MODULE_ID },
      handler: (id) => project.inlineModules.resolve(id),
    },
    load: { filter: { id: INLINE_MODULE_ID }, handler: (id) => project.inlineModules.load(id) },
  };
  return {
    plugin: declare(plugin, { site, reloads: true }),
    current: () => project,
    hasPages: () => hasPages,
  };
}
