import { inputOf, relativePath, resolvePath } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { componentFolders } from '../library/registry.ts';
import { resolveOptions, type HtmlComponentsOptions } from '../options.ts';

/** What Vite's dependency scanner starts from when it is told nothing. */
const VITE_DEFAULT = ['**/*.html', '!**/__tests__/**', '!**/coverage/**'];

/** Components are no pages, and the scanner would stop at a build script or a computed `src`. */
export function hideFromScanner(optionsAt: (root: string) => HtmlComponentsOptions): Plugin {
  return {
    name: 'plainpages:html-components:scanner',
    apply: 'serve',
    config: {
      order: 'post',
      handler(config) {
        const given = config.optimizeDeps?.entries;
        if (!given && inputOf(config)) return undefined;
        const root = resolvePath(process.cwd(), config.root ?? '.');
        const excluded = componentFolders(resolveOptions(optionsAt(root), root))
          .map((folder) => relativePath(root, folder))
          .filter((path) => path && !path.startsWith('..') && !path.includes('node_modules'))
          .map((path) => `!${path.replace(/[()[\]{}*?!+@|]/g, '\\$&')}/**/*.html`);
        return { optimizeDeps: { entries: given ? excluded : [...VITE_DEFAULT, ...excluded] } };
      },
    },
  };
}
