import type { Edit } from '@plainpages/shared';
import { MAX_ENTITY_LENGTH, MAX_ENTITY_NESTING } from '../limits.ts';
import type { Notice } from '../tree.ts';

const LITERAL = `"[^"]*"|'[^']*'`;
const IGNORED = String.raw`<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)`;
/** A comment, an instruction, or a declaration up to its end or to the `[` of those inside it. */
const PROLOG_PART = new RegExp(
  String.raw`[\s\]>]*(?:${IGNORED}|<![a-z](?:${LITERAL}|[^"'>[])*[>[]|%[\w.:-]+;)`,
  'iy',
);
const DECLARATION = new RegExp(String.raw`^[\s\]>]*<!ENTITY\s+([^\s%]+)\s+(${LITERAL})?`);
const REFERENCE = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|&([^\s&;<>#]+);/g;

export interface Report {
  warn(notice: Notice): void;
  fail(notice: Notice): never;
}

/** Takes off the XML prolog and doctype, and fills in the entities that the doctype declares. */
export function entityEdits(source: string, report: Report): Edit[] {
  const { end, entities } = readProlog(source);
  const edits = [{ start: 0, end, text: '' }];
  if (entities.size === 0) return edits;

  let at = 0;
  let total = 0;
  const refuse = (message: string) =>
    report.fail({ code: 'svg-entities', message, hint: 'Save the file without entities.', at });
  const checkLength = (length: number) => {
    if (length > MAX_ENTITY_LENGTH)
      refuse(`The entities grow past ${MAX_ENTITY_LENGTH / 2 ** 20} MiB, which is the limit.`);
  };
  const expanded = new Map<string, string>();
  const expand = (name: string, depth: number): string => {
    if (expanded.has(name)) return expanded.get(name)!;
    if (depth > MAX_ENTITY_NESTING)
      refuse(`&${name}; holds itself, or is nested more than ${MAX_ENTITY_NESTING} deep.`);
    const value = entities.get(name);
    if (value === undefined) {
      const message = `&${name}; stands for another file, which is not read.`;
      report.warn({ code: 'svg-entities', message, hint: 'Put its content here.', at });
      return expanded.set(name, `&${name};`).get(name)!;
    }
    let length = 0;
    const text = value.replace(REFERENCE, (written, inner: string) => {
      const part = entities.has(inner) ? expand(inner, depth + 1) : written;
      checkLength((length += part.length));
      return part;
    });
    expanded.set(name, text);
    return text;
  };

  for (const { 0: written, 1: name = '', index } of source.slice(end).matchAll(REFERENCE)) {
    if (!entities.has(name)) continue;
    at = end + index;
    const text = expand(name, 1);
    checkLength((total += text.length));
    // Only a value with no markup can stand in an attribute, which its quotes must not end.
    const safe = text.includes('<') ? text : text.replace(/["']/g, (q) => `&#${q.charCodeAt(0)};`);
    edits.push({ start: at, end: at + written.length, text: safe });
  }
  return edits;
}

/** An entity has no value if it is external. Of two with one name, the first counts. */
function readProlog(source: string) {
  const entities = new Map<string, string | undefined>();
  let end = (PROLOG_PART.lastIndex = 0);
  for (let part; (part = PROLOG_PART.exec(source)); end = PROLOG_PART.lastIndex) {
    const [, name, literal] = DECLARATION.exec(part[0]) ?? [];
    if (name && !entities.has(name) && !/^(?:lt|gt|amp|apos|quot)$/.test(name))
      entities.set(name, literal?.slice(1, -1));
  }
  return { end: Math.max(source.indexOf('<', end), 0), entities };
}
