import { modulesOf, type Build, type PendingPage, type Pipeline } from '@plainpages/shared';
import { isCSSRequest, type Rollup } from 'vite';
import type { DeferredUrls } from '../shared-build/built-urls.ts';
import { fill, isAssetList, receive } from '../shared-build/entries.ts';
import type { Plan } from '../shared-build/plan.ts';
import { entryPathOf } from '../site/routes.ts';
import type { Outlet } from './publisher.ts';
import { textOf } from './text-store.ts';

interface Setting {
  pipeline: Pipeline;
  /** The entries of this and of earlier watching builds, which Vite keeps emitting. */
  pastEntries: Iterable<string>;
  urls: DeferredUrls | undefined;
  outlet: Outlet;
}

/** Takes our entries out of what Vite built, and gives the pages that are filled in from them. */
export function collectPages(
  plan: Plan,
  { bundle, bundler, config }: Build,
  built: Map<string, PendingPage>,
  { pipeline, pastEntries, urls, outlet }: Setting,
): Iterable<PendingPage> {
  const { texts, all } = plan.shared;
  const isOnlyOutput = !Array.isArray(bundler.environment.config.build.rollupOptions.output);
  const entries = new Map(built);
  const withdraw = (path: string) => {
    built.delete(path);
    delete bundle[path.slice(1)];
  };

  for (const path of pastEntries) if (!plan.entries.has(path)) withdraw(path);
  for (const entry of all) {
    receive(entry, entries.get(entry.path)!.read());
    withdraw(entry.path);
  }
  dropAssetListChunks(bundle);
  urls?.sharedEntries.clear();

  function* pending(): Generator<PendingPage> {
    for (const { path, text } of plan.others)
      outlet.add({ path, text: modulesOf(config).assets.fill(text, path, bundler) });
    for (const { page, parts } of plan.pages) {
      const { path } = page;
      const write = (text: string) => outlet.add({ path, text });
      const entry = parts?.skeleton.path ?? entryPathOf(path);
      if (parts) {
        page.chunk = entries.get(entry)!.page.chunk ?? pipeline.sharedEntries.get(entry);
        const read = () => {
          const html = fill(parts, isOnlyOutput ? texts.take(parts.text) : textOf(parts.text));
          return urls ? urls.resolve(html, path, config) : html;
        };
        yield { page, isShared: true, read, write };
      } else if (entry === path) {
        built.delete(path);
        yield entries.get(path)!;
      } else {
        withdraw(entry);
        yield { ...entries.get(entry)!, write };
      }
    }
  }
  return closing(pending(), outlet);
}

/** A loop that fails on a page ends this too. */
function* closing(pages: Iterable<PendingPage>, outlet: Outlet): Generator<PendingPage> {
  try {
    yield* pages;
    outlet.finish?.();
  } finally {
    outlet.stop?.();
  }
}

/** No page loads an asset list's chunk. Vite drops these too, but only if no plugin has added code to them. */
function dropAssetListChunks(bundle: Rollup.OutputBundle): void {
  for (const output of Object.values(bundle)) {
    if (output.type !== 'chunk') continue;
    const { facadeModuleId: list, moduleIds, fileName } = output;
    if (!list || !isAssetList(list)) continue;
    // The user's own chunking may have put a page's code there.
    if (!moduleIds.every((id) => id.includes(list) || isCSSRequest(id))) continue;
    delete bundle[fileName];
    delete bundle[`${fileName}.map`];
  }
}
