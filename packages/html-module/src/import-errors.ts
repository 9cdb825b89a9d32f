import { posix } from 'node:path';
import {
  didYouMean,
  displayPath,
  isFile,
  PlainPagesError,
  readFolder,
  readText,
  type Place,
} from '@plainpages/shared';
import type { HtmlModule } from './compile.ts';
import { isInline } from './html/scripts.ts';

export const computedSpecifier = (at: Place) =>
  new PlainPagesError({
    code: 'computed-specifier',
    message: 'The files that this import may ask for cannot be known in advance.',
    hint: 'Write a plain string, or a template with a folder and an extension: `./cards/${name}.html`.',
    at,
  });

export function missingFile(specifier: string, at: Place): PlainPagesError {
  const folder = specifier.slice(0, specifier.lastIndexOf('/') + 1);
  const siblings = readFolder(posix.join(at.file, '..', folder)).map(({ name }) => name);
  const paths = siblings.map((name) => (folder || './') + name);
  return new PlainPagesError({
    code: 'missing-module',
    message: `There is no file at "${specifier}".`,
    hint:
      didYouMean(specifier, paths) ??
      'Create it, or correct the path. A path from this file starts with "./" or "../".',
    at,
  });
}

/** A name may also come from a script's `export *`, and then it is the bundler's to check. */
export const mayExport = ({ names, scripts }: HtmlModule, name: string): boolean =>
  names.has(name) || scripts.some((script) => isInline(script) && script.stars.length > 0);

export function missingExport(
  { file, names, exportIds }: HtmlModule,
  name: string,
  at: Place,
  root: string,
): PlainPagesError {
  const remedy = exportIds
    ? `Give an element id="${name}". The elements inside a <template> are not exported.`
    : 'To import elements by their id, turn on the option: htmlModule({ exportIds: true }).';
  return new PlainPagesError({
    code: 'missing-export',
    message: `${displayPath(file, root)} has no export "${name}".`,
    hint: didYouMean(name, names) ?? remedy,
    at,
  });
}

/**
 * The place in the author's file of an offset into a module's code. The code may be a part of the
 * file (an inline script) or compiled from it (a Vue component), so its text is looked for there.
 */
export function locate(file: string, code: string, offset: number): Place {
  const source = isFile(file) ? readText(file) : code;
  if (source === code) return { file, source, offset };
  const restOfLine = /.*/.exec(code.slice(offset))![0];
  const word = /^['"`]?([^'"`\s,}]*)/.exec(restOfLine)!;
  const exact = source.indexOf(restOfLine);
  if (exact !== -1) return { file, source, offset: exact };
  const near = source.indexOf(word[1]!);
  if (near === -1) return { file, source: code, offset };
  return { file, source, offset: Math.max(0, near - (word[0].length - word[1]!.length)) };
}
