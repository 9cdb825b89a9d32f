import type { ResolvedConfig, Rollup } from 'vite';

type Input = Rollup.InputOption | undefined;

/** The places where Vite 7 and 8 take a build's input. Fits a user's or a resolved config. */
interface HasInput {
  input?: Input;
  build?: { rollupOptions?: { input?: Input }; rolldownOptions?: { input?: Input } };
  environments?: Record<string, HasInput>;
}

const bundlerInput = (config: HasInput | undefined): Input =>
  config?.build?.rolldownOptions?.input ?? config?.build?.rollupOptions?.input;

/** The input of the client build. */
export function inputOf(config: HasInput): Input {
  const client = config.environments?.client;
  return bundlerInput(client) ?? bundlerInput(config) ?? client?.input ?? config.input;
}

export const inputFiles = (input: Input): string[] =>
  typeof input === 'string' ? [input] : Object.values(input ?? {});

/** Library and SSR builds have no pages. */
export const buildsPages = ({
  config,
}: {
  config: Pick<ResolvedConfig['environments'][string], 'build' | 'consumer'>;
}): boolean => config.consumer === 'client' && !config.build.lib && !config.build.ssr;
