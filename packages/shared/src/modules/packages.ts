import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const { cache } = createRequire(import.meta.url);

/**
 * A module that Node loads itself. Node names only those exports of CommonJS that it can read from
 * the source, which in lodash is none. A bundler names them all, and so does this.
 */
export async function importPackage(url: string): Promise<object> {
  const namespace = await import(url);
  const exports = url.startsWith('file:') ? cache[fileURLToPath(url)]?.exports : undefined;
  if (Object(exports) !== exports || exports !== namespace.default) return namespace;
  const module = { ...namespace };
  for (const name of Object.keys(exports)) {
    // With a `then`, the module would be awaited as a promise.
    if (name !== 'then' && !Object.hasOwn(module, name))
      Object.defineProperty(module, name, { enumerable: true, get: () => exports[name] });
  }
  return module;
}
