// Most front matter is a few names, each with a word, a number or a list. This reads only that, and
// leaves all else to js-yaml, to which a property test holds it. It takes a tenth off the time
// of 10,000 Markdown pages, since the library is slow to start on each small text.

/** A line with a name and its value, or with only a name and then the lines of a list. */
const ENTRY = /([A-Za-z][\w-]{0,99}):(?: +(\S.*)\n|\n(( *)- .*\n(?:\4- .*\n)*))\n*/y;

/** Control characters, tabs among them, and the others that YAML or a pattern reads as special. */
const UNUSUAL = /[^\n -~\xA1-\u2027\u2030-\uFEFE\uFF00-\uFFFD]/;
const KEYWORD = /^(?:null|true|false)$/i;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const INTEGER = /^(?:0|[1-9]\d{0,14})$/;
/** No number starts so. */
const TEXT_START = /^(?:[A-Za-z/\xA1-\uFFFD]|\d{4}-\d)/;
const NOT_TEXT = /: | #|[: ]$/;

function scalar(written: string): string | number | boolean | undefined {
  if (KEYWORD.test(written)) return written === 'true' || (written === 'false' ? false : undefined);
  if (TEXT_START.test(written)) return NOT_TEXT.test(written) ? undefined : written;
  if (QUOTED.test(written)) return written.slice(1, -1);
  return INTEGER.test(written) ? Number(written) : undefined;
}

function list(items: string[]): unknown[] | undefined {
  const values = items.map(scalar);
  return values.includes(undefined) ? undefined : values;
}

function valueOf([, , inline, lines = '', indent = '']: RegExpExecArray): unknown {
  if (inline === undefined) return list(lines.slice(indent.length + 2, -1).split(`\n${indent}- `));
  return /^\[[^[\]{}]+\]$/.test(inline) ? list(inline.slice(1, -1).split(/, */)) : scalar(inline);
}

/** The values of YAML that is as simple as that, or else `undefined`. */
export function readFlatYaml(text: string): Record<string, unknown> | undefined {
  if (text === '' || text.length > 10_000 || UNUSUAL.test(text)) return undefined;
  const data: Record<string, unknown> = {};
  for (ENTRY.lastIndex = 0; ENTRY.lastIndex < text.length;) {
    const entry = ENTRY.exec(text);
    if (!entry) return undefined;
    const [name, value] = [entry[1]!, valueOf(entry)];
    if (value === undefined || name in data || KEYWORD.test(name)) return undefined;
    data[name] = value;
  }
  return data;
}
