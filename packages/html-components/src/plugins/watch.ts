import { applyEdits, isFolder, isInside, pipelineOf, slash } from '@plainpages/shared';
import type { DevEnvironment, Plugin, ViteDevServer } from 'vite';
import type { Definition } from '../compile/definition.ts';
import { componentFolders, type Entry } from '../library/registry.ts';
import { SITE_SCRIPT } from './modules.ts';
import { componentKey, SITE_KEY, type ComponentState } from './state.ts';

/** Keeps what is compiled in step with the files, and tells the open tabs. */
export function watchComponents(current: () => ComponentState): Plugin {
  let server: ViteDevServer | undefined;
  const folders = () => [
    ...componentFolders(current().library.options),
    current().library.options.layoutsDir,
  ];
  return {
    name: 'plainpages:html-components:watch',
    configureServer(started) {
      server = started;
      started.watcher.add(folders().filter((folder) => !isInside(folder, current().library.root)));
    },
    buildStart() {
      if (server || !this.meta.watchMode) return;
      for (const folder of folders().filter(isFolder)) this.addWatchFile(folder);
    },
    watchChange(id, { event }) {
      const state = current();
      const { library } = state;
      const file = slash(id);
      library.forget(file);
      state.forgetSite();
      const client = server?.environments.client;
      if (state.sitePages?.(state.config).includes(file))
        client?.moduleGraph.onFileChange(SITE_SCRIPT);
      if (client && library.entryAt(file)) invalidateModules(file, client);
      // A watching build may report a new file as an update, of the file or of its folder.
      if ((server && event === 'update') || !folders().some((folder) => isInside(file, folder)))
        return;

      const before = library.entries;
      library.reset();
      const describe = (entry: Entry | undefined) => JSON.stringify(entry);
      for (const name of new Set([...before.keys(), ...library.entries.keys()]))
        if (client && describe(before.get(name)) !== describe(library.entries.get(name)))
          reloadUsers(name, client, state);
    },
    async hotUpdate({ file, read, type }) {
      const state = current();
      const { library, served } = state;
      const entry = library.entryAt(file);
      if (this.environment.name !== 'client' || entry?.markup !== 'file') return;
      const before = served.get(file);
      if (!before && library.options.splitAssets) return;
      // An editor may still be writing: this waits for the content.
      if (type !== 'delete') await read();
      library.forget(file);
      state.forgetSite();
      const after = await compileOrNothing(entry, state);
      const modules = invalidateModules(file, this.environment);
      if (!before || !after || lessStyles(before) !== lessStyles(after))
        return reloadUsers(before?.name ?? entry.name, this.environment, state);
      for (const module of modules)
        if (module.file?.includes('.inline-style-')) await this.environment.reloadModule(module);
    },
  };
}

/** The page that is then reloaded meets the same error, and shows it with its chain. */
async function compileOrNothing(entry: Entry, { library }: ComponentState) {
  try {
    return await library.component(entry);
  } catch {
    return undefined;
  }
}

function lessStyles({ source, template }: Definition): string {
  const ranges = template.styles.flatMap(({ inline }) => inline ?? []);
  return applyEdits(
    source,
    ranges.map(({ start, end }) => ({ start, end, text: '' })),
  );
}

/** Vite does not know that the modules which were cut out of a file change with it. */
function invalidateModules(file: string, { moduleGraph }: DevEnvironment) {
  const modules = [...moduleGraph.fileToModulesMap]
    .filter(([path]) => path.startsWith(`${file}.inline-`))
    .flatMap(([, each]) => [...each]);
  for (const module of modules) moduleGraph.invalidateModule(module);
  return modules;
}

function reloadUsers(
  name: string,
  { moduleGraph }: DevEnvironment,
  { config }: ComponentState,
): void {
  moduleGraph.onFileChange(SITE_SCRIPT);
  const { reloader } = pipelineOf(config);
  reloader?.invalidate(componentKey(name));
  reloader?.invalidate(SITE_KEY);
}
