import { createRequire } from 'node:module';
import type * as Toml from 'smol-toml';
import { messageOf, placeAt, PlainPagesError } from '../errors.ts';
import type { Range } from '../html/tokens.ts';
import { pasteHint } from './paste-hint.ts';

const STRING_OR_COMMENT = /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|#.*/;
const TIME = /\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?/.source;
const DATES = /* @__PURE__ */ new RegExp(
  `${STRING_OR_COMMENT.source}|(?<![\\w-])(\\d{4}-\\d\\d-\\d\\d(?:[T ]${TIME})?|${TIME})(?![\\w-])`,
  'gi',
);

/** Parses a file, or a range of it, as TOML. Dates stay the text that was typed, as in YAML. */
export function parseToml(
  source: string,
  file: string,
  range: Range = { start: 0, end: source.length },
): unknown {
  const toml = createRequire(import.meta.url)('smol-toml') as typeof Toml;
  const parse = (text: string) => toml.parse(text, { integersAsBigInt: 'asNeeded' });
  const text = source.slice(range.start, range.end);
  try {
    // The text as written is parsed first, so that a mistake is reported at its own column.
    const value = parse(text);
    const quoted = text.replace(DATES, (all, date?: string) => (date ? `"${date}"` : all));
    // The library's tables have no prototype, which template engines expect.
    return structuredClone(quoted === text ? value : parse(quoted));
  } catch (error) {
    const { line = 1, column = 1 } = error as Partial<Toml.TomlError>;
    const cause = messageOf(error).replace(/^Invalid TOML document: |\n[^]*/g, '');
    const { offset } = placeAt(file, text, line, column);
    throw new PlainPagesError({
      code: 'bad-toml',
      message: `This is not valid TOML: ${cause}.`,
      hint:
        pasteHint(text, offset) ??
        'Write one name = "value" on each line, with straight quotes around text.',
      at: { file, source, offset: range.start + offset },
    });
  }
}
