import { posix } from 'node:path';
import { isFolder, isInside, relativePath, splitUrl } from '@plainpages/shared';
import type { Plugin } from 'vite';

/** An import with `source(…)` has chosen its own files. */
const TAILWIND_IMPORT =
  /@import\s+["']tailwindcss(?:\/utilities(?:\.css)?)?["'](?![^;]*\bsource\()/;

/** Tailwind looks for classes below Vite's root, and `content` lies beside that. */
export function tailwindSources(folders: () => string[]): Plugin {
  return {
    name: 'plainpages:compat:graspr-tailwind',
    enforce: 'pre',
    transform: {
      order: 'pre',
      filter: {
        id: { include: /\.css(?:$|\?)/, exclude: /[?&](?:raw|url)\b/ },
        code: TAILWIND_IMPORT,
      },
      handler(css, id) {
        const { root, plugins } = this.environment.getTopLevelConfig();
        if (!plugins.some(({ name }) => name.startsWith('@tailwindcss/'))) return undefined;
        const from = posix.dirname(splitUrl(id)[0]);
        const sources = folders()
          .filter((folder) => !isInside(folder, root) && isFolder(folder))
          .map((folder) => `\n@source ${JSON.stringify(relativePath(from, folder))};`);
        return { code: css + sources.join(''), map: null };
      },
    },
  };
}
