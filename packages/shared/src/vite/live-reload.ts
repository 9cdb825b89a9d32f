import { isAbsolute } from 'node:path';
import {
  isCSSRequest,
  type DevEnvironment,
  type EnvironmentModuleNode,
  type Plugin,
  type ViteDevServer,
} from 'vite';
import { getAttribute } from '../html/attributes.ts';
import { applyEdits } from '../html/edit.ts';
import { escapeHtml } from '../html/escape.ts';
import { scan } from '../html/scan.ts';
import { isInside } from '../paths.ts';
import { withBase } from '../urls.ts';
import { afterHook } from './after-hook.ts';
import { published } from './api.ts';
import type { Reloader } from './page.ts';

const CLIENT_ID = '/@plainpages/reload';
const EVENT = 'plainpages:reload';

/** Vite's client reloads only a tab whose URL is the changed file's path, so pages name themselves. */
const CLIENT = `const page = document.querySelector('script[data-plainpages-page]')?.dataset.plainpagesPage;
import.meta.hot?.on('${EVENT}', ({ pages }) => pages.includes(page) && location.reload());`;

/** Dev only. Any number of plugins may include this: the first copy does the work for all. */
export function liveReload(): Plugin[] {
  const dependencies = new Map<string, Set<string>>();
  let server: ViteDevServer | undefined;
  let errorOnScreen = false;

  const dependents = (key: string) =>
    [...dependencies].filter(([, keys]) => keys.has(key)).map(([page]) => page);
  const reloader: Reloader = {
    track(path) {
      const keys = new Set<string>();
      dependencies.set(path, keys);
      return (key) => {
        const isUnwatched = server && isAbsolute(key) && !isInside(key, server.config.root);
        if (isUnwatched && !keys.has(key)) server?.watcher.add(key);
        keys.add(key);
      };
    },
    invalidate(key) {
      const pages = dependents(key);
      if (pages.length > 0) server?.environments.client.hot.send(EVENT, { pages });
    },
    failed: () => void (errorOnScreen = true),
  };

  const watcher: Plugin = {
    name: 'plainpages:live-reload',
    apply: 'serve',
    enforce: 'pre',
    api: { plainpages: { reloader } },
    configureServer(started) {
      server = published(started.config, 'reloader')[0] === reloader ? started : undefined;
    },
    resolveId: { filter: { id: /^\/@plainpages\/reload$/ }, handler: (id) => id },
    load: { filter: { id: /^\/@plainpages\/reload$/ }, handler: () => CLIENT },
    hotUpdate: {
      order: 'pre',
      async handler({ file, modules }) {
        if (!server || this.environment.name !== 'client') return undefined;
        const isPagePart = /\.(?:html?|md|ejs|pug)$/i.test(file) || dependents(file).length > 0;
        reloader.invalidate(file);
        // An empty update makes Vite's client reload an error page, and close any other overlay.
        if (errorOnScreen) this.environment.hot.send({ type: 'update', updates: [] });
        errorOnScreen = false;
        return isPagePart ? updateScanningSheets(modules, this.environment) : undefined;
      },
    },
  };

  const client = afterHook('plainpages:live-reload-client', {
    stage: 'links',
    dev(html, { path, file }, { config }) {
      if (!server) return html;
      if (!dependencies.has(path)) reloader.track(path)(file);
      return addClient(html, path, config.base, config.html?.cspNonce);
    },
  });
  return [watcher, { ...client, apply: 'serve' }];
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
function addClient(html: string, path: string, base: string, nonce: string | undefined): string {
  for (const token of scan(html)) {
    if (token.type !== 'start' || !token.elementEnd) continue;
    if (!getAttribute(token, 'src')?.endsWith('/@vite/client')) continue;
    const attributes = `src="${withBase(CLIENT_ID, base)}" data-plainpages-page="${escapeHtml(path)}"`;
    const text = `<script type="module" ${attributes}${nonce ? ` nonce="${nonce}"` : ''}></script>`;
    return applyEdits(html, [{ start: token.elementEnd, end: token.elementEnd, text }]);
  }
  return html;
}
