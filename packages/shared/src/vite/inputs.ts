import type { Rollup } from 'vite';

type Input = Rollup.InputOption | undefined;

/** The three places where Vite 7 and 8 take a build's input. Fits a user's or a resolved config. */
interface HasInput {
  input?: Input;
  build?: { rollupOptions?: { input?: Input }; rolldownOptions?: { input?: Input } };
}

export const inputOf = (config: HasInput): Input =>
  config.build?.rolldownOptions?.input ?? config.build?.rollupOptions?.input ?? config.input;

export const inputFiles = (input: Input): string[] =>
  typeof input === 'string' ? [input] : Object.values(input ?? {});
