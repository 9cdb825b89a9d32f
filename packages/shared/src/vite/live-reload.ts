import { isAbsolute } from 'node:path';
import {
  isCSSRequest,
  type DevEnvironment,
  type EnvironmentModuleNode,
  type Plugin,
  type ResolvedConfig,
  type ViteDevServer,
} from 'vite';
import { applyEdits } from '../html/edit.ts';
import { escapeHtml } from '../html/escape.ts';
import { isInside } from '../paths.ts';
import { withBase } from '../urls.ts';
import type { Page } from '../pipeline/record.ts';
import { devScript, findViteClient } from './dev-script.ts';
import { retryErrorPages } from './error-page.ts';
import { nonceOf } from './settings.ts';

const CLIENT_ID = '/@plainpages/reload';
const EVENT = 'plainpages:reload';

/** Vite's client reloads only a tab whose URL is the changed file's path, so pages name themselves. */
const CLIENT = `const page = document.querySelector('script[data-plainpages-page]')?.dataset.plainpagesPage;
import.meta.hot?.on('${EVENT}', ({ pages }) => pages.includes(page) && location.reload());`;

/** Reloads just the tabs whose page depends on what changed, whatever their URL. */
export function createReloader() {
  const dependencies = new Map<string, Set<string>>();
  let server: ViteDevServer | undefined;
  let errorOnScreen = false;
  const listeners: ((pages: string[]) => void)[] = [];
  const dependents = (key: string) =>
    [...dependencies].filter(([, keys]) => keys.has(key)).map(([page]) => page);

  return {
    attach(started: ViteDevServer): void {
      server = started;
      retryErrorPages(server);
    },
    dependents,
    knows: (path: string) => dependencies.has(path),
    /**
     * Starts a page's dependencies afresh, and returns the function that adds one. An absolute path
     * is watched: a file, or with a final `/` a folder's listing. Any other string is a key, which
     * changes when `invalidate` says so.
     */
    track(path: string): (fileOrKey: string) => void {
      const keys = new Set<string>();
      dependencies.set(path, keys);
      return (key) => {
        const isUnwatched = server && isAbsolute(key) && !isInside(key, server.config.root);
        if (isUnwatched && !keys.has(key)) server?.watcher.add(key);
        keys.add(key);
      };
    },
    invalidate(fileOrKey: string): void {
      const pages = dependents(fileOrKey);
      if (pages.length === 0) return;
      for (const listener of listeners) listener(pages);
      server?.environments.client.hot.send(EVENT, { pages });
    },
    /** For what is tracked as a page is, but has no tab: hears of those that a change has outdated. */
    onOutdated: (listener: (pages: string[]) => void) => void listeners.push(listener),
    /** Notes that an error is on screen, so that the next change to any file clears it. */
    failed: () => void (errorOnScreen = true),
    clearError(): void {
      // An empty update makes Vite's client reload an error page, and close any other overlay.
      if (errorOnScreen) server?.environments.client.hot.send({ type: 'update', updates: [] });
      errorOnScreen = false;
    },
  };
}

export type Reloader = ReturnType<typeof createReloader>;

/** The folders whose listing has a file, as dependencies. An editor's own files do not count. */
export const foldersOf = (file: string): string[] =>
  /\/\.[^/]*$|~$/.test(file)
    ? []
    : [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index + 1));

export function liveReloadPlugin(reloader: Reloader): Plugin {
  return {
    ...devScript('plainpages:live-reload', CLIENT_ID, CLIENT),
    hotUpdate: {
      order: 'pre',
      async handler({ type, file, modules }) {
        if (this.environment.name !== 'client') return undefined;
        const isPagePart =
          /\.(?:html?|md|markdown|ejs|pug)$/i.test(file) || reloader.dependents(file).length > 0;
        reloader.invalidate(file);
        if (type !== 'update') foldersOf(file).forEach(reloader.invalidate);
        reloader.clearError();
        return isPagePart ? updateScanningSheets(modules, this.environment) : undefined;
      },
    },
  };
}

/**
 * Tailwind makes its sheet depend on each file that it scans, and Vite answers a change to one with
 * a reload of every tab. Updates those sheets instead, and returns the modules that are left.
 */
async function updateScanningSheets(modules: EnvironmentModuleNode[], environment: DevEnvironment) {
  const isScanned = ({ id, importers }: EnvironmentModuleNode) =>
    !id && [...importers].every((importer) => isCSSRequest(importer.url));
  const sheets = new Set(modules.filter(isScanned).flatMap((module) => [...module.importers]));
  for (const sheet of sheets) await environment.reloadModule(sheet);
  return modules.filter((module) => !isScanned(module));
}

/** Our script goes right after Vite's client. A page without that, such as a fragment, gets none. */
export function addReloadClient(
  html: string,
  { path, file }: Page,
  reloader: Reloader,
  config: ResolvedConfig,
): string {
  if (!reloader.knows(path)) reloader.track(path)(file);
  const at = findViteClient(html)?.end;
  if (at === undefined) return html;
  const attributes = `src="${withBase(CLIENT_ID, config.base)}" data-plainpages-page="${escapeHtml(path)}"`;
  const text = `<script type="module" ${attributes}${nonceOf(config)}></script>`;
  return applyEdits(html, [{ start: at, end: at, text }]);
}
