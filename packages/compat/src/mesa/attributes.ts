import { attributeText, type Attribute as WrittenAttribute } from '@plainpages/shared';
import {
  compileBuildScript,
  compileVariables,
  computedFrom,
  isBuildScript,
  isElement,
  parseAttribute,
  nativeAttribute,
  splitLoop,
  type Attribute,
  type Element,
  type Job,
  type ParseState,
  type Piece,
} from '@plainpages/vite-plugin-html-components/internal';
import { bindCode } from './bindings.ts';

const HANDLER = /^(?:@|x-on:)/;
const CODE = /^(?:[@:]|x-on:|x-bind:)/;

/** The build's names that each attribute with code for the browser can see. */
export type KnownNames = WeakMap<WrittenAttribute, ReadonlySet<string>>;

export function findKnownNames(
  top: readonly Piece[],
  known: KnownNames,
  { source, template }: ParseState,
): void {
  const elements = top.filter(isElement);
  for (const { pieces } of elements)
    for (const piece of pieces) if (isElement(piece)) elements.push(piece);
  // Bad syntax is reported when the script or the loop is parsed.
  const declared = elements.filter(isBuildScript).flatMap(({ tag, contentEnd }) => {
    const script = compileBuildScript(source.slice(tag.end, contentEnd), tag.end, template.file);
    return 'error' in script ? [] : script.declares;
  });

  const lists: [readonly Piece[], ReadonlySet<string>][] = [[top, new Set(declared)]];
  for (const [pieces, outer] of lists) {
    for (const element of pieces.filter(isElement)) {
      const variables = loopVariables(element);
      const names = variables.length > 0 ? new Set([...outer, ...variables]) : outer;
      for (const attribute of names.size > 0 ? element.tag.attributes : [])
        if (CODE.test(attribute.name)) known.set(attribute, names);
      lists.push([element.pieces, names]);
    }
  }
}

function loopVariables({ tag }: Element): readonly string[] {
  const loop = splitLoop(tag.attributes.find(({ name }) => name === ':for')?.value ?? '');
  const compiled = loop && compileVariables(loop.variables);
  return compiled && 'declares' in compiled ? compiled.declares : [];
}

/** An attribute with the build's values in its code, unless the code names none. */
export function bindAttribute(
  written: WrittenAttribute,
  names: ReadonlySet<string>,
  job: Job,
  state: ParseState,
): Attribute {
  const fixed = nativeAttribute(written, job, state);
  if (fixed.type !== 'fixed' || job.isRaw) return fixed;
  const bound = bindCode(attributeText(written), names, HANDLER.test(written.name));
  if (!bound) return fixed;
  const run = (...values: unknown[]) => escapeCode(String(bound.run(...values)));
  const print = {
    type: 'print',
    at: written.valueStart,
    expression: { ...bound, run },
    as: 'html',
  } as const;
  return computedFrom(fixed, [print], '"');
}

/** Only what a double-quoted value needs, so that the code stays legible. */
const escapeCode = (code: string) => code.replace(/&(?=[#\w])/g, '&amp;').replaceAll('"', '&quot;');

/** The attributes that a tag hands to a target. They replace the target's, unless they say `add:`. */
export function parsePassed({ tag }: Element, job: Job, state: ParseState): Attribute[] {
  return tag.attributes.map((written) => {
    const attribute = parseAttribute(written, job, state);
    if (attribute.type === 'spread') return attribute;
    const [prefix = ''] = /^(?:add|remove):(?=.)/.exec(attribute.key) ?? [];
    const rest = (text: string) => text.slice(prefix.length);
    const named = {
      name: rest(attribute.name),
      key: rest(attribute.key),
      merges: prefix === 'add:',
    };
    return prefix === 'remove:' && attribute.type === 'fixed'
      ? { ...attribute, ...named, value: null, written: undefined }
      : { ...attribute, ...named, written: rest(attribute.written!) };
  });
}
