import { posix } from 'node:path';
import { checkOptions, is, isFolder, optionError, resolvePath } from '@plainpages/shared';
import { createPlugins } from '@plainpages/vite-plugin-html-components/internal';
import { virtualHtml, type PageMap } from '@plainpages/vite-plugin-virtual-html';
import type { Plugin } from 'vite';
import { warnAtStart } from '../stand-in.ts';
import {
  CONTENT_RULES,
  defaultTitle,
  laterSettings,
  listRoutes,
  resolveContent,
  type Content,
  type ContentOptions,
} from './content.ts';
import { DEFAULT_LAYOUT, grasprDialect } from './dialect.ts';
import { tailwindSources } from './tailwind.ts';

export interface GrasprBuildOptions extends ContentOptions {
  /**
   * The module that `[[jsSrc]]` loads, from Vite's root.
   * @default '/app.js'
   */
  jsSrc?: string | undefined;
}

/** Stands in for the Vite plugin of `@phillipsharring/graspr-build`, and builds the pages too. */
export function grasprBuild(options: GrasprBuildOptions = {}): Plugin[] {
  checkOptions('grasprBuild', options, { ...CONTENT_RULES, jsSrc: is.string });
  const { siteConfig = {}, jsSrc = '/app.js' } = options;
  let content: Content;
  const folders = () => [...content.pagesDirs, content.layoutsDir, ...content.componentsDirs];
  // Vite links the CSS that the script imports.
  const dialect = grasprDialect({
    siteConfig,
    jsSrc,
    cssHref: undefined,
    titleOf: (file) => defaultTitle(file, content),
  });
  return [
    {
      name: 'plainpages:compat:graspr-config',
      config: {
        order: 'pre',
        handler({ root = '.', appType = 'mpa' }) {
          content = findContent(options, resolvePath('.', root));
          return { appType };
        },
      },
      configureServer: ({ watcher }) => void watcher.add(content.pagesDirs),
    },
    ...warnAtStart(laterSettings('grasprBuild', siteConfig)),
    tailwindSources(folders),
    ...virtualHtml({ pages: () => pageMap(content) }),
    ...createPlugins({ defaultLayout: DEFAULT_LAYOUT }, dialect, {
      cataloguePaths: [],
      optionsAt: () => ({ layoutsDir: content.layoutsDir, componentsDir: content.componentsDirs }),
    }),
  ];
}

/** Vite's root is usually `src`, and paths start from the project around it. */
function findContent(options: ContentOptions, root: string): Content {
  const candidates = [resolvePath('.', '.'), root, posix.dirname(root)].map((project) =>
    resolveContent(options, project),
  );
  const found = candidates.find(({ pagesDirs }) => pagesDirs.some(isFolder));
  if (found) return found;
  throw optionError(
    'grasprBuild',
    'pagesDirs',
    `names no folder that exists: ${candidates[0]!.pagesDirs.join(', ')}`,
    'Paths start at the project, beside src.',
  );
}

function pageMap(content: Content): PageMap {
  const routes = listRoutes(content);
  const pages: PageMap = Object.fromEntries(
    [...routes].map(([route, file]) => [`${route}index.html`, file]),
  );
  const notFound = routes.get('/404/');
  // Hosts look for this name.
  return notFound ? { ...pages, '404.html': notFound } : pages;
}
