import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { PlainPagesError, type Place } from './errors.ts';
import type { Range } from './html/tokens.ts';
import { isRecord } from './options.ts';

export interface FrontMatter {
  data: Record<string, unknown>;
  /** Where the text after the front matter starts: 0 if there is none. */
  bodyStart: number;
}

const OPENING = /^\s*---(?:ya?ml)?[ \t]*\n/;

/** Splits YAML front matter from text as `readText` gives it. */
export function parseFrontMatter(source: string, file: string): FrontMatter {
  const opening = OPENING.exec(source);
  if (!opening) return { data: {}, bodyStart: 0 };

  const start = opening[0].length;
  const at = { file, source, offset: opening[0].indexOf('-') };
  const closer = /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g;
  closer.lastIndex = start - 1;
  const closing = closer.exec(source);
  if (!closing) {
    const hint = 'End it with a line of three dashes.';
    throw new PlainPagesError({
      code: 'bad-front-matter',
      message: 'The front matter is never closed.',
      hint,
      at,
    });
  }
  const data = parseYaml(source, file, { start, end: closing.index + 1 }) ?? {};
  if (!isRecord(data)) {
    const hint = 'Write one "name: value" on each line.';
    throw new PlainPagesError({
      code: 'bad-front-matter',
      message: 'The front matter is not a set of named values.',
      hint,
      at,
    });
  }
  return { data, bodyStart: closer.lastIndex };
}

/** Parses a file, or a range of it, as YAML, and reports a mistake at its line in the file. */
export function parseYaml(
  source: string,
  file: string,
  range: Range = { start: 0, end: source.length },
): unknown {
  const yaml = createRequire(import.meta.url)('yaml') as typeof Yaml;
  try {
    const options = {
      prettyErrors: false,
      merge: true,
      uniqueKeys: false,
      logLevel: 'error',
    } as const;
    const document = yaml.parseDocument(source.slice(range.start, range.end), options);
    const mistake = document.errors[0] ?? findRepeatedKey(document, yaml);
    if (mistake) throw mistake;
    return document.toJS();
  } catch (error) {
    const offset = range.start + (error instanceof yaml.YAMLError ? error.pos[0] : 0);
    throw new PlainPagesError({
      code: 'bad-yaml',
      message: `This is not valid YAML: ${(error as Error).message}.`,
      hint: 'Put quotes around a value that holds ": " or starts with a symbol.',
      at: { file, source, offset },
    });
  }
}

/** The library's own check takes quadratic time, which a large data file cannot afford. */
function findRepeatedKey(document: Yaml.Document, yaml: typeof Yaml): Error | undefined {
  let mistake: Error | undefined;
  yaml.visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!yaml.isScalar(key)) continue;
        const [start = 0, end = 0] = key.range ?? [];
        if (seen.has(key.value))
          mistake ??= new yaml.YAMLParseError(
            [start, end],
            'DUPLICATE_KEY',
            `The key "${String(key.value)}" is repeated`,
          );
        seen.add(key.value);
      }
    },
  });
  return mistake;
}

/** The place of a key in a file's front matter, or the file's start if it came from elsewhere. */
export function placeOfKey(key: string, file: string, source: string): Place {
  return { file, source, offset: source.indexOf(`\n${key}:`) + 1 };
}

/** The value of `layout`: a name, `false` for none at all, or `undefined` if it is not set. */
export function layoutOf(
  { layout }: Record<string, unknown>,
  file: string,
  source: string,
): string | false | undefined {
  if (layout === undefined || layout === false || typeof layout === 'string') return layout;
  if (layout === null) return false;
  throw new PlainPagesError({
    code: 'bad-layout',
    message: `"layout" is ${JSON.stringify(layout)}, which names no layout.`,
    hint: 'Write the name of a file in the layouts folder, or false.',
    at: placeOfKey('layout', file, source),
  });
}
