import { SourceMap, type SourceMapPayload } from 'node:module';
import { messageOf, placeAt, PlainPagesError, readText, type Place } from '@plainpages/shared';
import { runnerImport, type DevEnvironment, type Plugin, type ResolvedConfig } from 'vite';

/** Runs a data module through Vite, for TypeScript and aliases, and calls a default function. */
export async function runDataModule(
  file: string,
  argument: unknown,
  config: ResolvedConfig,
  dependOn: (file: string) => void,
): Promise<unknown> {
  let environment: DevEnvironment | undefined;
  const observer: Plugin = {
    name: 'plainpages:virtual-html:data',
    enforce: 'pre',
    load() {
      environment = this.environment as DevEnvironment;
    },
  };
  const { root, mode, envDir, envPrefix, define, resolve } = config;
  const inline = { root, mode, envDir, envPrefix, define, resolve: { alias: resolve.alias } };
  try {
    const { module, dependencies } = await runnerImport<{ default?: unknown }>(file, {
      ...inline,
      logLevel: 'silent',
      plugins: [observer],
    });
    dependencies.forEach(dependOn);
    if (!('default' in module)) return { ...module };
    return await (typeof module.default === 'function' ? module.default(argument) : module.default);
  } catch (error) {
    // The runner puts a function's header above a module's code.
    const { startOffset } = new (await import('vite/module-runner')).ESModulesEvaluator();
    const map = environment?.moduleGraph.getModuleById(file)?.transformResult?.map;
    throw new PlainPagesError({
      code: 'bad-data-module',
      message: `This data file failed: ${messageOf(error)}`,
      at:
        (map &&
          'version' in map &&
          placeInStack(error, file, { sourceRoot: '', ...map } as SourceMapPayload, startOffset)) ||
        file,
      cause: error,
    });
  }
}

function placeInStack(
  error: unknown,
  file: string,
  map: SourceMapPayload,
  linesAbove: number,
): Place | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, line, column] = /^:(\d+):(\d+)/.exec(stack.split(file)[1] ?? '') ?? [];
  const entry =
    line && new SourceMap(map).findEntry(Number(line) - 1 - linesAbove, Number(column) - 1);
  return entry && 'originalLine' in entry
    ? placeAt(file, readText(file), entry.originalLine + 1, entry.originalColumn + 1)
    : undefined;
}
