import { createRequire } from 'node:module';
import type * as Yaml from 'js-yaml';
import { placeAt, PlainPagesError } from '../errors.ts';
import type { Range } from '../html/tokens.ts';
import { readFlatYaml } from './flat-yaml.ts';
import { pasteHint } from './paste-hint.ts';
import { readEvents } from './yaml-events.ts';
import { createSchemas } from './yaml-schema.ts';

/** How many values aliases may add. Thirty lines that each double the last would fill any memory. */
const MAX_REPEATED_VALUES = 100_000_000;

/** The parser holds up to 500 bytes for each key or item, however short it is. */
const MAX_ITEMS = 1_500_000;

/** Judges by the signs that go with a key or an item, since to parse is what costs the memory. */
function hasTooManyItems(text: string): boolean {
  if (text.length <= MAX_ITEMS) return false;
  const sign = /[:?-]\s|[,[{]/g;
  for (let count = 0; sign.test(text); count++) if (count === MAX_ITEMS) return true;
  return false;
}

let loaded: { yaml: typeof Yaml; schemas: ReturnType<typeof createSchemas> } | undefined;

function load() {
  const yaml = createRequire(import.meta.url)('js-yaml') as typeof Yaml;
  return { yaml, schemas: createSchemas(yaml) };
}

/** Parses a file, or a range of it, as YAML, and reports a mistake at its line in the file. */
export function parseYaml(
  source: string,
  file: string,
  range: Range = { start: 0, end: source.length },
): unknown {
  const written = source.slice(range.start, range.end);
  const flat = readFlatYaml(written);
  if (flat) return flat;
  const { yaml, schemas } = (loaded ??= load());
  if (hasTooManyItems(written)) {
    throw new PlainPagesError({
      code: 'file-too-large',
      message: 'This YAML has more than 1.5 million keys and items, which is the limit.',
      hint: 'Split the file, or save it as JSON or CSV.',
      at: file,
    });
  }
  try {
    const { events, text } = readEvents(written, yaml);
    if (text.includes('*')) checkAliases(events, text, yaml);
    const [value = null, ...more] = yaml.constructFromEvents(events, {
      source: text,
      schema: /^%YAML 1\.1\b/m.test(text) ? schemas.old : schemas.current,
      maxTotalMergeKeys: MAX_REPEATED_VALUES,
    });
    if (more.length === 0) return value;
    const first = Math.max(0, text.search(/^[^#%\s]/m));
    const second = first + 1 + text.slice(first).search(/\n(?:---|\.\.\.)/);
    return yaml.YAMLException.throwAt(text, second, 'a second document starts here');
  } catch (error) {
    const { reason, mark, message } = error as Yaml.YAMLException;
    const place = mark && placeAt(file, written, mark.line + 1, mark.column + 1);
    const offset = Math.min(place?.offset ?? 0, written.trimEnd().length);
    const explained = explain(reason ?? message, written.slice(offset).split('\n', 1)[0]!);
    throw new PlainPagesError({
      code: 'bad-yaml',
      message: explained.message,
      hint: pasteHint(written, offset) ?? colonHint(written, offset) ?? explained.hint,
      at: { file, source, offset: range.start + offset },
    });
  }
}

/** `layout:base` is one word to YAML, which may fail only on the next line. */
function colonHint(text: string, offset: number): string | undefined {
  const lines = text.slice(0, offset).split('\n').slice(-2).join('\n');
  const [, name, value] = /^ *([\w-]+):([^\s/]+)/m.exec(lines) ?? [];
  return name && `Put a space after the colon of "${name}:${value}".`;
}

function explain(reason: string, restOfLine: string): { message: string; hint: string } {
  const say = (cause: string, hint: string) => ({
    message: `This is not valid YAML: ${cause}.`,
    hint,
  });
  if (reason === 'duplicated mapping key') {
    const key = restOfLine.replace(/["']?\s*:(?:\s.*)?$/, '');
    return say(`The key "${key}" is repeated`, 'Remove or rename one of them.');
  }
  if (reason.startsWith('tab ')) return say(reason, 'Indent with spaces.');
  if (reason.includes('document starts')) return say(reason, 'Keep one document in a file.');
  if (reason.startsWith('aliases')) return say(reason, 'Nest fewer aliases in each other.');
  return say(
    reason,
    'Check the indentation, and put quotes around a value that holds ": " or starts with a symbol.',
  );
}

/** Counts the values that aliases stand for, without making them. */
function checkAliases(events: Yaml.Event[], text: string, yaml: typeof Yaml): void {
  const { DOCUMENT, SCALAR, ALIAS, POP } = yaml.EVENT_ID;
  const sizes = new Map<string, number>();
  const open: { anchor: string; before: number }[] = [];
  let count = 0;
  for (const event of events) {
    if (event.type === POP) {
      const { anchor, before } = open.pop()!;
      if (anchor) sizes.set(anchor, count - before);
      continue;
    }
    const anchor = event.type === DOCUMENT ? '' : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === ALIAS) {
      count += sizes.get(anchor) ?? 1;
      if (count > MAX_REPEATED_VALUES) {
        const reason = 'aliases repeat more than the limit of 100 million values';
        yaml.YAMLException.throwAt(text, event.anchorStart, reason);
      }
      continue;
    }
    if (anchor) sizes.delete(anchor);
    if (event.type !== SCALAR) open.push({ anchor, before: count });
    count++;
  }
}
