import { isFile, relativePath } from '@plainpages/shared';
import { SITE_SCRIPT, SITE_SHEET } from '@plainpages/vite-plugin-html-components/internal';
import type { Plugin, ResolvedConfig } from 'vite';

/** The module from which a component's sheet is built is named after its tag. */
const SHEET_OF = /(?:^|\/)component:([^/]+)\.component-sheet\.js$/;

/** Names the components' built files without a hash, unless the user has names of their own. */
export function outputNames(splitAssets: boolean): Plugin {
  let config: ResolvedConfig;
  let namesScripts = true;
  const inAssets = (path: string) => `${config.build.assetsDir}/${path}`.replace(/^\//, '');
  return {
    name: 'plainpages:compat:vite-plugin-html-components-output-names',
    apply: 'build',
    config({ build }) {
      const output = build?.rolldownOptions?.output ?? build?.rollupOptions?.output ?? {};
      namesScripts = !Array.isArray(output) && !output.entryFileNames && !output.chunkFileNames;
      if (Array.isArray(output) || output.assetFileNames) return undefined;
      const assetFileNames = (asset: { names: string[]; originalFileNames: string[] }) => {
        if (asset.names[0] === `${SITE_SHEET}.css`) return inAssets('styles.css');
        const tag = splitAssets && SHEET_OF.exec(asset.originalFileNames[0] ?? '')?.[1];
        return inAssets(tag ? `${tag.replaceAll(':', '/')}/index.css` : '[name]-[hash][extname]');
      };
      return { build: { rollupOptions: { output: { assetFileNames } } } };
    },
    configResolved: (resolved) => void (config = resolved),
    transform: {
      filter: { id: splitAssets ? /\/components\/.+\/index\.[jt]s$/ : /component-scripts\.js$/ },
      handler(_, id) {
        const path =
          id === SITE_SCRIPT ? 'scripts.js' : relativePath(`${config.root}/components`, id);
        if (!namesScripts || path.startsWith('../')) return;
        // A folder may have both `index.js` and `index.ts`.
        const hasTwin = path.endsWith('.ts') && isFile(id.replace(/ts$/, 'js'));
        const fileName = inAssets(hasTwin ? `${path}.js` : path.replace(/\.ts$/, '.js'));
        this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'allow-extension' });
      },
    },
  };
}
