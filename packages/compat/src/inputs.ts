import { inputFiles, inputOf, resolvePath } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';

/** The files of the HTML entries that a build has. */
export const htmlInputs = (config: ResolvedConfig): string[] =>
  inputFiles(inputOf(config) ?? 'index.html')
    .filter((input) => input.endsWith('.html'))
    .map((input) => resolvePath(config.root, input));
