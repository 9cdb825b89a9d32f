import { statSync } from 'node:fs';
import { posix } from 'node:path';
import type { DevEnvironment, EnvironmentModuleNode, Plugin } from 'vite';
import { isFile, walkPartway } from '../files.ts';

const STRING = String.raw`(?:'[^'\n]*'|"[^"\n]*"|\`[^\`]*\`)`;
const GLOB = new RegExp(
  String.raw`import\.meta\.glob\s*\(\s*(${STRING}|\[(?:${STRING}|[^\]'"\`])*\])(\s*,\s*\{[^)]*)?`,
  'g',
);
/** Vite makes a glob of ``import(`./posts/${name}.js`)``. */
const VARIABLE_IMPORT = /\bimport\s*\(\s*`([^`$]*\/)[^`$/]*\$\{/g;

/** The patterns by which some code lists files. */
function globsIn(code: string): string[] {
  const globs = [...code.matchAll(GLOB)].flatMap(([, list, options = '']) => {
    const base = /\bbase["']?\s*:\s*["'`]([^"'`]*)/.exec(options)?.[1];
    return (list!.match(new RegExp(STRING, 'g')) ?? [])
      .map((written) => written.slice(1, -1))
      .filter((glob) => !glob.startsWith('!'))
      .map((glob) => (base && glob.startsWith('.') ? `${base}/${glob}` : glob));
  });
  return [...globs, ...[...code.matchAll(VARIABLE_IMPORT)].map(([, start]) => `${start}*`)];
}

/** What changes when a file does, or when one comes or goes in a folder. */
function stampOf(path: string): string | undefined {
  if (path.endsWith('/')) {
    const enter = (_: string, name: string) => name !== 'node_modules' && name !== '.git';
    return [...walkPartway(path, { enter })].join('\0');
  }
  if (!isFile(path)) return undefined;
  const { ino, size, ctimeMs } = statSync(path);
  return `${ino} ${size} ${ctimeMs}`;
}

/** What each module was compiled from. It asks the disk, since a watcher may be late, or off. */
export class Inputs {
  #stamps = new Map<string, string | undefined>();
  /** By a module's id: the folders in which a new file may change it. They end in `/`. */
  #folders = new Map<string, Set<string>>();
  #hasFailed = false;

  plugin(root: string): Plugin {
    const note = (id: string, folder: string) => this.#noteFolder(id, folder);
    return {
      name: 'plainpages:modules:globs',
      transform: {
        filter: { code: /import\.meta\.glob|import\s*\(\s*`/ },
        async handler(code, id) {
          for (const glob of globsIn(code)) {
            const path = /^(?:\/|\*\*)/.test(glob)
              ? posix.join(root, glob)
              : glob.startsWith('.')
                ? posix.join(id, '..', glob)
                : (await this.resolve(glob, id))?.id;
            const open = glob.slice(glob.search(/[*?{[(]|[^/]*$/)).split('/');
            if (path) note(id, posix.join(path, '../'.repeat(open.length)));
          }
        },
      },
    };
  }

  /** Call for each module before its imports are read. */
  note(module: EnvironmentModuleNode): void {
    for (const { file } of [module, ...module.importedModules])
      if (file && !this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
  }

  noteFailure(url: string, importer: string | undefined): void {
    this.#hasFailed = true;
    if (importer && url.startsWith('.'))
      this.#noteFolder(importer, posix.join(importer, '..', url, '../'));
  }

  /** The files and folders of one module, without those of its imports. */
  of({ id, file }: EnvironmentModuleNode): string[] {
    const isReal = file && (this.#stamps.get(file) ?? stampOf(file));
    return [...(isReal ? [file] : []), ...(this.#folders.get(id ?? '') ?? [])];
  }

  /** Has Vite compile again each file that has changed, and each virtual module, whose inputs are unknown. */
  invalidate({ moduleGraph }: DevEnvironment): void {
    const invalidate = (id: string) => {
      const module = moduleGraph.getModuleById(id);
      if (module) moduleGraph.invalidateModule(module);
    };
    let resolvesAnew = this.#hasFailed;
    for (const [path, before] of this.#stamps) {
      const stamp = stampOf(path);
      if (stamp === before && (stamp !== undefined || /\.plainpages\.[jt]s$/.test(path))) continue;
      this.#stamps.set(path, stamp);
      resolvesAnew ||= stamp === undefined && before !== undefined;
      moduleGraph.onFileChange(path);
      for (const [id, folders] of this.#folders) if (folders.has(path)) invalidate(id);
    }
    if (resolvesAnew) moduleGraph.invalidateAll();
    this.#hasFailed = false;
  }

  #noteFolder(id: string, folder: string): void {
    this.#folders.set(id, (this.#folders.get(id) ?? new Set<string>()).add(folder));
    if (!this.#stamps.has(folder)) this.#stamps.set(folder, stampOf(folder));
  }
}
