import { isPlainPagesError, PlainPagesError, type Place, type Problem } from '../errors.ts';
import { parseJson } from './json.ts';
import { isRecord } from '../options.ts';
import { parseToml } from './toml.ts';
import { parseYaml } from './yaml.ts';

export interface FrontMatter {
  data: Record<string, unknown>;
  /** Where the text after the front matter starts: 0 if there is none. */
  bodyStart: number;
  /** Why a block that looks like front matter was left in the text. It is for a warning. */
  unread?: Problem | undefined;
}

const OPENING = /^\s*(\+\+\+|---[a-z]*)[ \t]*\n/;
const LEADING_JSON = /^\s*\{\s*"[^"\n]+"\s*:(?:.*|[^]*?\n)\}[ \t]*\n\s*[^\s{]/;

const PARSERS: Record<string, typeof parseYaml> = {
  '---': parseYaml,
  '---yaml': parseYaml,
  '---yml': parseYaml,
  '+++': parseToml,
  '---toml': parseToml,
  '---json': parseJson,
};

const FORMS = 'Write YAML between lines of ---, TOML between lines of +++, or JSON after ---json.';
const AS_TEXT = 'So the block is printed as text.';

/** Splits front matter from text as `readText` gives it. */
export function parseFrontMatter(source: string, file: string): FrontMatter {
  const opening = OPENING.exec(source);
  if (!opening && !LEADING_JSON.test(source)) return { data: {}, bodyStart: 0 };

  const at = { file, source, offset: source.search(/\S/) };
  const leave = (problem: Problem): FrontMatter => ({
    data: {},
    bodyStart: 0,
    unread: { ...problem, message: `${problem.message} ${AS_TEXT}` },
  });
  const parse = opening && PARSERS[opening[1]!];
  if (!parse) {
    const message = `Front matter that starts with ${opening?.[1] ?? '{'} is not read.`;
    return leave({ code: 'unread-front-matter', message, hint: FORMS, at });
  }
  try {
    return readBlock(opening, parse, at);
  } catch (error) {
    // A page may well start with `+++` and mean nothing by it.
    if (parse === parseYaml || !isPlainPagesError(error)) throw error;
    return leave(error.problem);
  }
}

function readBlock(opening: RegExpExecArray, parse: typeof parseYaml, at: Place): FrontMatter {
  const { file, source } = at;
  const fail = (message: string, hint: string) =>
    new PlainPagesError({ code: 'bad-front-matter', message, hint, at });
  const start = opening[0].length;
  const isPluses = opening[1] === '+++';
  const closer = isPluses ? /\n\+\+\+[ \t]*(?:\n|$)/g : /\n(?:---|\.\.\.)[ \t]*(?:\n|$)/g;
  closer.lastIndex = start - 1;
  const closing = closer.exec(source);
  if (!closing) {
    const hint = `End it with a line of three ${isPluses ? 'plus signs' : 'dashes'}.`;
    throw fail('The front matter is never closed.', hint);
  }
  const data = parse(source, file, { start, end: closing.index + 1 }) ?? {};
  if (isRecord(data)) return { data, bodyStart: closer.lastIndex };
  throw fail(
    'The front matter is not a set of named values.',
    'Write one "name: value" on each line.',
  );
}

/** The place of a key in a file's front matter, or the file's start if it came from elsewhere. */
export function placeOfKey(key: string, file: string, source: string): Place {
  const line = new RegExp(`^(?:${key}|\\s*"${key}") *[:=]`, 'm');
  return { file, source, offset: Math.max(0, source.search(line)) };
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
