import { listFiles, pipelineOf, type Build } from '@plainpages/shared';
import { shellMatcher } from './link-check.ts';
import type { LinkContext } from './links.ts';
import type { ResolvedOptions } from './options.ts';

/** What the links of a build are judged against. `add` takes the names of files that come later. */
export async function builtSite(
  options: ResolvedOptions,
  { config, bundle }: Build,
): Promise<LinkContext & { add(names: string[]): void }> {
  const { site, generatedFiles } = pipelineOf(config);
  const pages = (await site?.paths()) ?? [];
  const files = new Set([...pages, ...generatedFiles]);
  const add = (names: string[]) => names.forEach((name) => files.add(`/${name}`));
  add(Object.keys(bundle));
  if (config.publicDir) add(listFiles(config.publicDir));
  const has = (path: string) => files.has(path);
  return { options, base: config.base, has, isShellUrl: shellMatcher(pages), add };
}
