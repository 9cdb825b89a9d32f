import { createDebug, isSingleFile, scan, withCode } from '@plainpages/shared';
import type { ResolvedConfig, Rollup } from 'vite';
import { countPages } from '../output/report.ts';
import type { Project } from '../project.ts';
import type { Plan } from './plan.ts';

/** Whether this build shares its entries. */
export function shouldShare(
  { options, pipeline, config }: Project,
  pageCount: number,
  bundlerOptions: Rollup.RollupOptions,
): boolean {
  const refuse = (reason: string) => {
    createDebug('entries')?.(`Each page is an entry of its own, because ${reason}.`);
    return false;
  };
  const { ungated } = pipeline.others;
  if (options.shareBuilds === false) return refuse('shareBuilds is false');
  if (pageCount === 1 && isSingleFile(bundlerOptions))
    return refuse('the output has room for only one');
  if (!ungated || options.shareBuilds === true || pageCount === 0) return true;
  config.logger.warn(
    withCode(
      'unwrapped-plugin',
      `[plainpages] The transformIndexHtml of the plugin "${ungated.name}" cannot be wrapped, so each page is a Vite entry, which is slow. List a copy of the plugin: { ...plugin }.`,
    ),
  );
  return refuse(`the hook of "${ungated.name}" cannot be wrapped`);
}

/** From here on, Vite's time for each entry shows. */
const MANY_ENTRIES = 1000;

export function warnOfManyEntries({ entries }: Plan, { logger }: ResolvedConfig): void {
  if (entries.size < MANY_ENTRIES) return;
  logger.warnOnce(
    withCode(
      'many-entries',
      `[plainpages] The pages have ${entries.size} different sets of module scripts and stylesheets. Each is a Vite entry, and Vite's time grows faster than their number.\n` +
        'Let pages share one script, and pass their values in data attributes. DEBUG=plainpages:entries lists the sets.',
    ),
  );
}

/** For `DEBUG=plainpages:entries`: each shared entry, and what sets it apart from the others. */
export function describeEntries({ shared, pages }: Plan): void {
  const debug = createDebug('entries');
  if (!debug) return;
  const counts = new Map<unknown, number>();
  for (const { parts } of pages)
    counts.set(parts?.skeleton, (counts.get(parts?.skeleton) ?? 0) + 1);
  for (const entry of shared.all) {
    const { path, html } = entry;
    const tokens = [...scan(html)];
    const count = counts.get(entry);
    const tags = tokens.flatMap((token) =>
      token.type === 'start' && (token.name === 'script' || token.name === 'link')
        ? html
            .slice(token.start, token.elementEnd ?? token.end)
            .replace(/\s+/g, ' ')
            .slice(0, 200)
        : [],
    );
    debug(
      count === undefined
        ? `${path} lists the distinct assets of all pages: ${tokens.filter(({ type }) => type === 'comment').length - 1}`
        : `${path} is the skeleton of ${countPages(count)}, with ${tags.join(' ') || 'no script or sheet'}`,
    );
  }
}
