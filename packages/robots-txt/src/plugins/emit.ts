import type { Plugin, ResolvedConfig } from 'vite';
import {
  basePath,
  buildsPages,
  declare,
  displayPath,
  pipelineOf,
  resolvePath,
  toViteError,
  warnOnceWith,
  withCode,
  type Coded,
} from '@plainpages/shared';
import type { ResolvedOptions } from '../options.ts';
import { makePlan, type Plan } from '../plan.ts';
import { SITEMAP_FILE } from '../sitemap.ts';
import { writeCopy } from '../static-folder.ts';

/** Emits robots.txt, and shares each build's plan so that the callbacks run once for it. */
export function emit(options: ResolvedOptions): { plugin: Plugin; currentPlan(): Plan } {
  const { filename, outputDir, sitemap } = options;
  const generatedFiles = [`/${filename}`, ...(sitemap ? [`/${SITEMAP_FILE}`] : [])];
  let config: ResolvedConfig;
  let plan: Plan;
  const warn = (message: Coded) => warnOnceWith(config.logger)(message);

  const plugin: Plugin = {
    name: 'plainpages:robots-txt:emit',
    applyToEnvironment: (environment) =>
      environment.config.command === 'build' && buildsPages(environment),
    configResolved: (resolved) => void (config = resolved),
    async buildStart() {
      plan = await makePlan(options, config).catch((error) =>
        Promise.reject(toViteError(error, config.root)),
      );
    },
    // Not `generateBundle` and `writeBundle`: for each of those, Rolldown copies the whole bundle.
    async renderStart() {
      for (const message of buildNotes(plan, filename, config.base)) warn(message);
      if (!(await pipelineOf(config).site?.has(`/${filename}`))) {
        this.emitFile({ type: 'asset', fileName: filename, source: plan.text });
      } else if (options.policies || options.policyBuilder || options.blockAiTraining) {
        warn(
          withCode(
            'robots-conflict',
            `One of the pages is ${filename}, so robotsTxt's policies are not used. Delete the page or the policies.`,
          ),
        );
      }
    },
  };
  // Only a build that has succeeded gets this far.
  if (outputDir !== undefined)
    plugin.writeBundle = () => {
      const folder = resolvePath(config.root, outputDir);
      const file = `${folder}/${filename}`;
      if (!writeCopy(file, plan.text, folder === config.publicDir))
        warn(
          withCode(
            'robots-conflict',
            `${displayPath(file, config.root)} is hand-written, so "outputDir" did not replace it. Delete it to get the copy.`,
          ),
        );
    };
  return { plugin: declare(plugin, { generatedFiles }), currentPlan: () => plan };
}

function* buildNotes({ warnings, indexable }: Plan, filename: string, base: string) {
  yield* warnings;
  if (!indexable)
    yield withCode(
      'not-indexable',
      'This build is not indexable: every page has a noindex meta, and there is no sitemap.',
    );
  if (basePath(base) !== '/')
    yield withCode(
      'robots-under-base',
      `Crawlers read robots.txt only at the origin's root, and this build's will be at ${basePath(base)}${filename}. Serve it at /robots.txt too.`,
    );
}
