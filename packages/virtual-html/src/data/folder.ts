import { fileOf, filesOf, type DataNode } from './files.ts';
import { isModule, readDataFile } from './read.ts';

/**
 * The object that a folder of data stands for. A file is parsed when its field is first read, and
 * only then is a mistake in it an error. A field cannot wait, so modules are run beforehand.
 */
export function readDataFolder(
  folder: DataNode,
  root: string,
  run: (file: string) => Promise<unknown>,
): object | Promise<object> {
  const results = new Map<string, PromiseSettledResult<unknown>>();

  function valueOf(name: string, node: DataNode): unknown {
    const file = fileOf(name, node, root);
    if (!file) return objectOf(node);
    const result = results.get(file);
    if (result?.status === 'rejected') throw result.reason;
    return result ? result.value : readDataFile(file);
  }

  function objectOf({ children }: DataNode): object {
    const object = {};
    for (const [name, node] of children) {
      const get = () =>
        Object.defineProperty(object, name, { value: valueOf(name, node) })[name as never];
      Object.defineProperty(object, name, { get, enumerable: true, configurable: true });
    }
    return object;
  }

  const modules = filesOf(folder).filter(isModule);
  if (modules.length === 0) return objectOf(folder);
  return Promise.allSettled(modules.map(run)).then((settled) => {
    settled.forEach((result, index) => results.set(modules[index]!, result));
    return objectOf(folder);
  });
}
