import type { ResolvedConfig } from 'vite';
import { displayPath, siteRoot, withCode, type Coded } from '@plainpages/shared';
import { accessFor, openedPaths } from './access.ts';
import { composeRobots } from './compose.ts';
import type { Group } from './groups.ts';
import { evaluate, type ResolvedOptions, type RobotsContext } from './options.ts';
import { SITEMAP_FILE } from './sitemap.ts';
import { readHandWritten } from './static-folder.ts';

/** What the options come to for one build, or one request in dev. */
export interface Plan {
  text: string;
  groups: Group[];
  indexable: boolean;
  warnings: Coded[];
}

type Project = RobotsContext & Pick<ResolvedConfig, 'base' | 'publicDir'>;

const contextOf = ({ mode, command, root }: RobotsContext) => ({ mode, command, root });

export const isIndexable = async (
  options: ResolvedOptions,
  project: RobotsContext,
): Promise<boolean> =>
  (await evaluate<boolean>('indexable', options.indexable, contextOf(project))) ?? true;

export async function makePlan(options: ResolvedOptions, project: Project): Promise<Plan> {
  const context = contextOf(project);
  const indexable = await isIndexable(options, project);
  const policies = options.policies?.length
    ? options.policies
    : ((await evaluate('policyBuilder', options.policyBuilder, context)) ?? []);
  const sitemaps = [(await evaluate('sitemaps', options.sitemaps, context)) ?? []].flat();
  if (options.sitemap) sitemaps.push(siteRoot(options.sitemap.site, project.base) + SITEMAP_FILE);
  const publicFile = `${project.publicDir}/${options.filename}`;
  const handWritten = project.publicDir ? readHandWritten(publicFile) : undefined;

  const { text, groups } = composeRobots({
    policies,
    handWritten,
    blockAiTraining: options.blockAiTraining ?? false,
    sitemaps: indexable ? sitemaps : [],
    footer: await evaluate<string>('footerComment', options.footerComment, context),
  });

  const warnings = policies.length > 0 ? openedPaths(groups).map(describeOpening) : [];
  if (policies.length > 0 && handWritten !== undefined) {
    warnings.push(
      withCode(
        'robots-conflict',
        `${displayPath(publicFile, project.root)} is not used, because robotsTxt was given policies. Delete the file or the policies.`,
      ),
    );
  }
  if (!indexable && !accessFor(groups, '*')('/')) {
    warnings.push(
      withCode(
        'noindex-unseen',
        'robots.txt disallows "/", so crawlers will not see the noindex tags that "indexable: false" adds. Allow crawling.',
      ),
    );
  }
  return { text, groups, indexable, warnings };
}

const describeOpening = ({ agent, paths }: { agent: string; paths: string[] }) =>
  withCode(
    'robots-opened-path',
    `robots.txt lets ${agent} crawl ${paths.join(', ')}, which "*" disallows: a crawler with a group of its own ignores "*". Repeat each path in its "disallow", or in its "allow" if that is meant.`,
  );
