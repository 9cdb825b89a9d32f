import { isTooEarly, messageOf, modulesOf, PlainPagesError } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';

/** A data module's value: its default export, which is called if a function, or its named ones. */
export async function runDataModule(
  file: string,
  argument: unknown,
  config: ResolvedConfig,
  dependOn: (path: string) => void,
): Promise<unknown> {
  const modules = modulesOf(config);
  try {
    return await modules.use(file, dependOn, (module) => {
      if (!('default' in module)) return { ...module };
      return typeof module.default === 'function' ? module.default(argument) : module.default;
    });
  } catch (error) {
    if (isTooEarly(error)) throw error;
    const [at = file, ...outer] = await modules.placesOf(error);
    const isOwn = typeof at === 'string' || at.file === file;
    const name = isOwn ? 'This data file' : `The data file ${file.split('/').at(-1)}`;
    throw new PlainPagesError({
      code: 'bad-data-module',
      message: `${name} failed: ${messageOf(error)}`,
      at,
      chain: isOwn ? undefined : outer.filter((place) => place.file === file).slice(0, 1),
      cause: error,
    });
  }
}
