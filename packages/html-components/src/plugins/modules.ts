import { posix } from 'node:path';
import { decodePath, position, toViteError } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { parseCss, scopeCss } from '../compile/scope-css.ts';
import { INLINE_ASSET } from '../parse/embedded.ts';
import type { ComponentState } from './state.ts';

/** With `splitAssets: false`, the module that imports every component's scripts. */
export const SITE_SCRIPT = '/@plainpages/component-scripts.js';

const withoutQuery = (id: string) => id.replace(/(?<=\.inline-\w+-\d+\.[a-z]+)\?.*$/, '');

const ownerOf = (id: string) => withoutQuery(id).replace(INLINE_ASSET, '');

/** Only what a known component holds is ever served. */
async function findAsset(id: string, { library }: ComponentState) {
  const entry = library.entryAt(ownerOf(id));
  if (!entry) return undefined;
  const { template } = await library.component(entry);
  const asset = [...template.styles, ...template.scripts].find(
    ({ file }) => file === withoutQuery(id),
  );
  return asset?.inline && { ...asset.inline, scope: asset.scope, template };
}

/** Serves the styles and scripts inside components, as if each were a file beside its component. */
export function inlineModules(current: () => ComponentState): Plugin {
  const filter = { id: [INLINE_ASSET, /^\/@plainpages\/component-scripts\.js$/] };
  return {
    name: 'plainpages:html-components:modules',
    enforce: 'pre',
    resolveId: {
      filter,
      handler(id) {
        if (id === SITE_SCRIPT) return id;
        const { library, config } = current();
        const path = id.replace(/^\/@fs(?:\/(?=\w:))?/, '');
        const decoded = config.command === 'build' ? decodePath(path) : undefined;
        const candidates = [path, decoded ?? path].flatMap((each) => [
          each,
          posix.join(config.root, each),
        ]);
        return candidates.find((candidate) => library.entryAt(ownerOf(candidate)));
      },
    },
    load: {
      filter,
      async handler(id) {
        const state = current();
        try {
          if (id === SITE_SCRIPT) {
            const scripts = (await state.site()).components.flatMap((each) => each.scripts);
            return scripts.map(({ file }) => `import ${JSON.stringify(file)};\n`).join('');
          }
          // Vite answers this one itself, and asks again for the CSS.
          if (/[?&]url\b/.test(id)) return undefined;
          const asset = await findAsset(id, state);
          if (!asset) return undefined;
          const { code, start, template } = asset;
          if (withoutQuery(id).endsWith('.css'))
            parseCss(code, (offset) => template.locate(start + offset));
          // With the lines kept, any other tool's error has the component's line number.
          return '\n'.repeat(position(template.locate(start)).line - 1) + code;
        } catch (error) {
          throw toViteError(error, state.config.root);
        }
      },
    },
  };
}

/** Runs after Vite's own CSS plugin, so it sees what Sass and PostCSS have made. */
export function scopeStyles(current: () => ComponentState): Plugin {
  return {
    name: 'plainpages:html-components:scope',
    transform: {
      filter: { id: { include: /\.inline-style-\d+\./, exclude: /[?&]url\b/ } },
      async handler(css, id) {
        const state = current();
        const asset = await findAsset(id, state);
        if (!asset) return undefined;
        const { scope, start, template } = asset;
        try {
          const code = scope ? scopeCss(css, scope, () => template.locate(start)) : css;
          return { code: code.trimStart(), map: { mappings: '' } };
        } catch (error) {
          throw toViteError(error, state.config.root);
        }
      },
    },
  };
}
