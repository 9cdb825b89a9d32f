import { posix } from 'node:path';
import { afterHook, decodePath, splitUrl, type AfterHook } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { resolveOptions, type CapoOptions, type ResolvedOptions } from './options.ts';
import { createSorter } from './sorter.ts';

export type { CapoOptions, SortHeadOptions } from './options.ts';
export { sortHead } from './sort.ts';

/** Orders each page's `<head>` for the fastest first render, without changing what the page does. */
export function capo(options: CapoOptions = {}): Plugin {
  const resolved = resolveOptions('capo', options);
  return afterHook('plainpages:capo:sort', {
    stage: 'capo',
    ...(resolved.dev && { dev: sortInDev(resolved) }),
    build({ bundle, config }) {
      const built = new Set(Object.keys(bundle).map((file) => posix.basename(file)));
      const isBuilt = (url: string) =>
        built.has(posix.basename(decodePath(splitUrl(url)[0]) ?? ''));
      const { sort, report } = createSorter(resolved, isBuilt);
      return { page: sort, end: () => report((text) => config.logger.info(text)) };
    },
  });
}

function sortInDev(options: ResolvedOptions): NonNullable<AfterHook['dev']> {
  const { sort, report } = createSorter(options, () => false);
  return (html, page, { config }) => {
    const sorted = sort(html, page);
    report((text) => config.logger.info(text));
    return sorted;
  };
}

export default capo;
