import { posix } from 'node:path';
import {
  checkOptions,
  didYouMean,
  inputFiles,
  inputOf,
  is,
  isFile,
  isFolder,
} from '@plainpages/shared';
import { optionError, readFolder, resolvePath } from '@plainpages/shared';
import { createPlugins } from '@plainpages/vite-plugin-html-components/internal';
import type { Plugin, UserConfig } from 'vite';
import { htmlInputs } from '../inputs.ts';
import { vitePluginHTMLComponentsDialect } from './dialect.ts';
import { outputNames } from './output-names.ts';

export interface VitePluginHTMLComponentsOptions {
  /**
   * The pages to build beside `index.html`, by their paths in `src`.
   * @default []
   */
  pages?: string[] | undefined;
  /**
   * Whether each component's CSS and script are files of their own.
   * @default false
   */
  splitAssets?: boolean | undefined;
}

const OWNER = 'vitePluginHTMLComponents';

/** Stands in for vite-plugin-html-components. */
export function vitePluginHTMLComponents(options: VitePluginHTMLComponentsOptions = {}): Plugin[] {
  checkOptions(OWNER, options, { pages: is.listOf(is.string), splitAssets: is.boolean });
  const { pages = [], splitAssets = false } = options;
  return [
    {
      name: 'plainpages:compat:vite-plugin-html-components-config',
      // Other plugins read the root in their own `config`.
      config: { order: 'pre', handler: (user) => configFor(user, pages) },
    },
    outputNames(splitAssets),
    ...createPlugins(
      { componentsDir: 'components', splitAssets },
      vitePluginHTMLComponentsDialect,
      {
        cataloguePaths: ['/components/'],
        sitePages: htmlInputs,
      },
    ),
  ];
}

/** Makes `src` the root. Folders that the user has set stay where they were. */
function configFor(user: UserConfig, pages: string[]): UserConfig {
  const given = resolvePath('.', user.root ?? '.');
  const isSrc = posix.basename(given) === 'src' && !isFolder(`${given}/src`);
  const project = isSrc ? posix.dirname(given) : given;
  const root = `${project}/src`;
  const folder = (own: string | undefined, name: string) =>
    own === undefined ? `${project}/${name}` : resolvePath(given, own);

  const own = inputOf(user);
  const files = [`${root}/index.html`]
    .filter(isFile)
    .concat(pages.map((page) => pageFile(page, root)));
  const known = inputFiles(own).map((input) => resolvePath(root, input));
  const added = [...new Set(files)].filter((file) => !known.includes(file));
  // Vite merges a list into a list or a string, and an object only into an object.
  const isNamed = typeof own === 'object' && !Array.isArray(own);
  const input = isNamed
    ? Object.fromEntries(added.map((file) => [file.slice(root.length + 1), file]))
    : added;
  return {
    root,
    publicDir: user.publicDir === false ? false : folder(user.publicDir, 'public'),
    resolve: { alias: { '@components': `${root}/components` } },
    build: {
      outDir: folder(user.build?.outDir, 'dist'),
      ...(user.build?.outDir === undefined && { emptyOutDir: user.build?.emptyOutDir ?? true }),
      modulePreload: user.build?.modulePreload ?? false,
      rollupOptions: { input },
    },
  };
}

function pageFile(page: string, root: string): string {
  const file = resolvePath(root, page.replace(/^[/\\]/, ''));
  if (isFile(file)) return file;
  const names = readFolder(posix.dirname(file)).map(({ name }) => name);
  const hint = didYouMean(posix.basename(file), names) ?? 'Paths start in the src folder.';
  throw optionError(OWNER, 'pages', `names "${page}", which does not exist`, hint);
}
