import { displayPath, isPlainPagesError, listFiles, PlainPagesError } from '@plainpages/shared';
import { withoutExtension } from '../site/routes.ts';
import { hasDataFormat } from './read.ts';

/** The files and the folder that bear one name. */
export interface DataNode {
  files: string[];
  /** What a folder of the name holds. */
  children: Map<string, DataNode>;
}

/** `site-menu.json` is `siteMenu`. */
const camelCase = (name: string) =>
  name.normalize().replace(/[-_.\s]+(\S)/gu, (_, letter: string) => letter.toUpperCase());

/** The variable, and the fields within it, that a path from the data folder stands for. */
export const namesOf = (path: string) => withoutExtension(path).split('/').map(camelCase);

const isVisible = (name: string) => !/^[._]|^~\$|^node_modules$|\.d\.m?ts$/.test(name);

export const isDataPath = (path: string) => hasDataFormat(path) && path.split('/').every(isVisible);

/** The variables of a data folder, and by name the files in it that are of no known format. */
export function listData(dir: string) {
  const top: DataNode = { files: [], children: new Map() };
  const skipped = new Map<string, string>();
  const isListed = (_: string, name: string) => isVisible(name);
  for (const path of listFiles(dir, { enter: isListed, accept: isListed })) {
    if (!isDataPath(path)) {
      if (!path.includes('/')) skipped.set(namesOf(path)[0]!, `${dir}/${path}`);
      continue;
    }
    let node = top;
    for (const name of namesOf(path)) {
      if (!node.children.has(name)) node.children.set(name, { files: [], children: new Map() });
      node = node.children.get(name)!;
    }
    node.files.push(`${dir}/${path}`);
  }
  return { variables: top.children, skipped };
}

/** A module of the same name may be there to read such a file, so the file gives way. */
const givesWay = (file: string) => /\.(?:toml|jsonc|csv|tsv)$/i.test(file);

/** The file that gives a name its value; none if that is a folder. */
export function fileOf(name: string, { files }: DataNode, root: string): string | undefined {
  const [file, twin] = files.every(givesWay) ? files : files.filter((each) => !givesWay(each));
  if (!twin) return file;
  throw new PlainPagesError({
    code: 'duplicate-data',
    message: `This file and ${displayPath(twin, root)} are both the variable "${name}".`,
    hint: 'Rename or remove one of them.',
    at: file,
  });
}

/** Every file that a node's value could be made from. */
export const filesOf = ({ files, children }: DataNode): string[] =>
  files.length > 0 ? files : [...children.values()].flatMap(filesOf);

/**
 * A user's engine may copy every variable, also a table that lies in the data folder for a script
 * to read. So a mistake in such a file gives a value that fails once a template touches it.
 */
export function failWhenUsed(error: unknown): object {
  const at = isPlainPagesError(error) && error.problem.at;
  if (!at || !givesWay(typeof at === 'string' ? at : at.file)) throw error;
  const fail = () => {
    throw error;
  };
  return new Proxy({}, { get: fail, has: fail, ownKeys: fail });
}
