import { SourceMap, type SourceMapPayload } from 'node:module';
import type { DevEnvironment } from 'vite';
import { placeAt, type Place } from '../errors.ts';
import { isFile } from '../files.ts';
import { readText } from '../text.ts';
import { decodePath } from '../urls.ts';

const FRAME = /^\s+at (?:async )?(?:[^(]*? \()?(.+):(\d+):(\d+)\)?$/gm;

interface Located {
  loc?: { line: number; column: number };
}

const failedImports = new WeakMap<Error, Place>();

/** Notes where an import has failed: at the mistake in its `file`, or else in the importer. */
export function locateImport(
  error: Error & Located & { errors?: Located[] },
  url: string,
  file: string | null | undefined,
  importer: string | undefined,
): void {
  const loc = error.loc ?? error.errors?.[0]?.loc;
  if (file && loc && isFile(file)) {
    failedImports.set(error, placeAt(file, readText(file), loc.line, loc.column + 1));
  } else if (importer && isFile(importer)) {
    const source = readText(importer);
    const offset = Math.max(...[...`'"`].map((quote) => source.indexOf(quote + url + quote)));
    if (offset >= 0) failedImports.set(error, { file: importer, source, offset });
  }
}

/** `linesAbove` is the header of the function in which a module's code runs. */
export function placesOf(
  error: unknown,
  { moduleGraph }: DevEnvironment,
  linesAbove: number,
): Place[] {
  if (!(error instanceof Error)) return [];
  const known = failedImports.get(error);
  if (known) return [known];

  return [...(error.stack ?? '').matchAll(FRAME)].flatMap(([, name, line, column]) => {
    const { file, transformResult } =
      moduleGraph.getModuleById(name!) ?? moduleGraph.getModuleById(decodePath(name!) ?? '') ?? {};
    const map = transformResult?.map;
    if (!file || !map || !('version' in map) || !isFile(file)) return [];
    const entry = new SourceMap({ sourceRoot: '', ...map } as SourceMapPayload).findEntry(
      Number(line) - 1 - linesAbove,
      Number(column) - 1,
    );
    return 'originalLine' in entry
      ? placeAt(file, readText(file), entry.originalLine + 1, entry.originalColumn + 1)
      : [];
  });
}
