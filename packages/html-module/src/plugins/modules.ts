import { posix } from 'node:path';
import { isInside, pipelineOf, PlainPagesError, splitUrl, type Bundler } from '@plainpages/shared';
import { isFileLoadingAllowed, type Plugin, type ViteDevServer } from 'vite';
import { documentCode, entryCode, scriptCode } from '../generate.ts';
import { parseId, SCRIPT_ID, SPECIFIER } from '../ids.ts';
import type { Store } from './store.ts';

const DECLARATIONS = /\.d\.\w+\.ts$/;

/** Serves the modules that an HTML file becomes, and updates them when a file of theirs changes. */
export function serveModules(store: Store): Plugin {
  let server: ViteDevServer | undefined;
  /** From a file to the ids of the modules that were made from it. */
  const dependents = new Map<string, Set<string>>();

  function watchInDev(file: string, id: string, { watcher, config }: ViteDevServer) {
    if (!dependents.has(file) && !isInside(file, config.root)) watcher.add(file);
    dependents.set(file, (dependents.get(file) ?? new Set<string>()).add(id));
  }

  /** The modules to which it may matter that a file has come or gone. */
  function* mayUse(file: string) {
    for (const [importer, patterns] of store.patterns)
      if (patterns.some((pattern) => pattern.test(file))) yield importer;
    const folders = pipelineOf(server!.config).templates.flatMap((each) => each.partFolders());
    if (folders.some((folder) => isInside(file, folder)) && !DECLARATIONS.test(file))
      for (const ids of dependents.values()) yield* ids;
  }

  return {
    name: 'plainpages:html-module:modules',
    enforce: 'pre',
    configureServer: (started) => void (server = started),
    buildStart: store.clear,
    watchChange: store.clear,

    resolveId: {
      filter: { id: [SPECIFIER, SCRIPT_ID] },
      handler(source) {
        if (SPECIFIER.test(source)) return source.startsWith('\0') ? source : `\0${source}`;
        // The browser asks for a script by its URL.
        const [url] = splitUrl(source);
        const outside = url.replace(/^\/@fs(?:\/(?=[a-z]:))?/i, '');
        return [posix.join(this.environment.config.root, url), outside].find((id) =>
          store.imported.has(parseId(id)?.file ?? ''),
        );
      },
    },

    load: {
      filter: { id: [SPECIFIER, SCRIPT_ID] },
      async handler(id) {
        const part = parseId(id);
        if (!part) return undefined;
        const { root, consumer } = this.environment.config;
        const isRequest = server && consumer === 'client';
        if (isRequest && !store.imported.has(part.file)) return undefined;
        const watch = (file: string) =>
          server ? watchInDev(file, id, server) : this.addWatchFile(file);
        try {
          if (isRequest) rejectDenied(part.file, this.environment);
          watch(part.file);
          const module = await store.get(this, part.file);
          module.files.forEach(watch);
          if (part.kind === 'script')
            return { ...(await scriptCode(module, part.index)), moduleSideEffects: true };
          const code = (part.kind === 'entry' ? entryCode : documentCode)(module, root);
          return { code, map: { mappings: '' }, moduleSideEffects: true };
        } catch (error) {
          throw store.fail(error, root);
        }
      },
    },

    hotUpdate: {
      // Tailwind reloads the page for an HTML file, unless it sees a real module among these.
      order: 'pre',
      handler({ type, file, modules }) {
        const { name, hot, moduleGraph } = this.environment;
        // A module that failed is not in the graph, so no update would find its way to the page.
        if (name === 'client' && store.takeFailure()) hot.send({ type: 'full-reload' });
        const ids = [...(dependents.get(file) ?? []), ...(type === 'update' ? [] : mayUse(file))];
        const ours = [...new Set(ids)].flatMap((id) => moduleGraph.getModuleById(id) ?? []);
        // The names that an importer asks for are checked when it is transformed.
        for (const importer of ours.flatMap(({ importers }) => [...importers]))
          moduleGraph.invalidateModule(importer);
        return ours.length > 0 ? [...modules, ...ours] : undefined;
      },
    },
  };
}

/** As in Vite, an imported file may lie outside `server.fs.allow`, but `server.fs.deny` holds. */
function rejectDenied(file: string, { config }: Bundler['environment']): void {
  const server = { ...config.server, fs: { ...config.server.fs, allow: [posix.dirname(file)] } };
  // The config is a proxy, which a spread would not copy whole.
  if (isFileLoadingAllowed(Object.create(config, { server: { value: server } }), file)) return;
  throw new PlainPagesError({
    code: 'denied-file',
    message: 'The dev server may not serve this file.',
    hint: 'Move it, or change server.fs.deny.',
    at: file,
  });
}
