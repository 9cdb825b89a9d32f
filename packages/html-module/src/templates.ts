import { posix } from 'node:path';
import { escapeRegExp, listFiles, type Edit } from '@plainpages/shared';
import type { Template } from './js/imports.ts';

export interface Matches {
  /** The specifiers that the template can give for files that exist. */
  specifiers: string[];
  /** Matches the absolute path of any such file. */
  pattern: RegExp;
}

/** By Vite's rules for a dynamic import: it starts at the importer, and a value holds no slash. */
export function matchTemplate({ texts }: Template, importer: string): Matches | undefined {
  const [first = '', ...rest] = texts;
  if (!/^\.\.?\//.test(first) || !/\.\w+$/.test(rest.at(-1)!)) return undefined;
  const written = first.slice(0, first.lastIndexOf('/') + 1);
  const folder = posix.join(importer, '..', written);
  const start = folder + first.slice(written.length);
  const pattern = new RegExp(`^${[start, ...rest].map(escapeRegExp).join('[^/]*')}$`);
  const depth = rest.join('').split('/').length;
  const enter = (path: string, name: string) =>
    name !== 'node_modules' && path.split('/').length < depth;
  const paths = listFiles(folder, { enter }).filter((path) => pattern.test(folder + path));
  return { specifiers: paths.map((path) => written + path), pattern };
}

/** Turns the import into a choice between plain ones. It starts with a word, as `import` did. */
export function chooseImport({ range, call }: Template, targets: Map<string, string>): Edit[] {
  const cases = [...targets].map(
    ([path, target]) => `case ${JSON.stringify(path)}: return import(${JSON.stringify(target)});`,
  );
  const otherwise = `throw new Error('There is no HTML module at ' + path);`;
  const choice = `(path) => { switch (path) { ${cases.join(' ')} } ${otherwise} }`;
  return [
    { start: call.start, end: range.start, text: 'Promise.resolve(' },
    { start: range.end, end: call.end, text: `).then(${choice})` },
  ];
}
