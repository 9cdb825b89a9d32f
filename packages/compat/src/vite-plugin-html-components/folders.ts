import { HTML_FILE, listFiles, PlainPagesError } from '@plainpages/shared';
import type { Entry, ResolvedOptions } from '@plainpages/vite-plugin-html-components/internal';

export const TAG_PREFIX = 'component:';

const INDEX_FILE = /^index\.(?:html?|css|js|ts)$/i;

/** Every folder is a component, whose tag is its path: `a/b` is `<component:a:b>`. */
export function findFolders({ componentsDirs: [dir], root }: ResolvedOptions): Map<string, Entry> {
  const byPath = new Map<string, Entry>();
  const byTag = new Map<string, Entry>();
  const parentOf = (path: string) => byPath.get(path.slice(0, Math.max(0, path.lastIndexOf('/'))));

  function enter(path: string, folderName: string): boolean {
    if (folderName === 'node_modules' || folderName.startsWith('.')) return false;
    const name = TAG_PREFIX + path.replaceAll('/', ':').replace(/[A-Z]/g, (c) => c.toLowerCase());
    const rival = byTag.get(name);
    if (rival) {
      const message = `The folders ${rival.path} and ${path} are both <${name}>.`;
      const hint = 'Rename one of them.';
      throw new PlainPagesError({ code: 'duplicate-component', message, hint, at: dir }, root);
    }
    const parent = parentOf(path);
    const entry: Entry = {
      name,
      path,
      file: `${dir}/${path}/index.html`,
      markup: { html: '' },
      styles: [],
      scripts: [],
      needs: parent ? [...parent.needs!, parent] : [],
    };
    byPath.set(path, entry);
    byTag.set(name, entry);
    return true;
  }

  for (const path of listFiles(dir!, { enter, accept: (_, name) => INDEX_FILE.test(name) })) {
    const entry = parentOf(path);
    const file = `${dir}/${path}`;
    if (!entry) continue;
    if (HTML_FILE.test(path)) Object.assign(entry, { file, markup: 'file' });
    else (/\.css$/i.test(path) ? entry.styles : entry.scripts).push(file);
  }
  return byTag;
}
