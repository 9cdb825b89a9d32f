import {
  applyEdits,
  getAttribute,
  keyword,
  messageOf,
  PlainPagesError,
  position,
  scan,
  type Place,
  type Range,
  type StartTag,
} from '@plainpages/shared';
import { findExports, type Exports } from '../js/exports.ts';
import { isImportMeta, isLang, parseModule, rangeOf, walk, type Lang } from '../js/parse.ts';

/** Offsets are into the HTML file. */
export interface InlineScript extends Exports {
  element: Range;
  text: Range;
  lang: Lang;
  /** Each `import.meta.document`. */
  documentUses: Range[];
}

export interface ExternalScript {
  element: Range;
  src: string;
}

export type Script = InlineScript | ExternalScript;

export const isInline = (script: Script): script is InlineScript => 'text' in script;

/** The types that the HTML standard runs as a classic script. Any other but `module` is data. */
const CLASSIC_TYPE =
  /^(?:|(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript))$/;

/** The module's own scripts. One inside `<template>` is content, and belongs to whoever stamps it. */
export async function readScripts(source: string, file: string): Promise<Script[]> {
  if (!/<script/i.test(source)) return [];
  const scripts: Script[] = [];
  let templates = 0;
  for (const token of scan(source)) {
    if (token.type === 'end' && token.name === 'template') templates = Math.max(0, templates - 1);
    if (token.type !== 'start') continue;
    if (token.name === 'template' && !token.foreign) templates++;
    if (token.name !== 'script' || templates > 0) continue;

    const at = { file, source, offset: token.start };
    const type = keyword(token, 'type');
    if (type === 'module') scripts.push(await readScript(token, at));
    else if (CLASSIC_TYPE.test(type)) {
      throw new PlainPagesError({
        code: 'classic-script',
        message: 'An HTML module cannot hold a classic script.',
        hint: 'Write <script type="module">.',
        at,
      });
    }
  }
  rejectRepeatedExports(scripts, source, file);
  return scripts;
}

async function readScript(tag: StartTag, at: Place): Promise<Script> {
  const element = { start: tag.start, end: tag.elementEnd ?? tag.end };
  const src = getAttribute(tag, 'src');
  if (src !== undefined) return { element, src: src.trim() };

  const text = { start: tag.end, end: tag.textEnd ?? tag.end };
  const written = getAttribute(tag, 'lang')?.toLowerCase() ?? '';
  const lang = isLang(written) ? written : 'js';
  const code = at.source.slice(text.start, text.end);
  // Babel rejects some TypeScript that Vite accepts, such as decorators on parameters.
  const program = await parseModule(code, lang, lang.startsWith('js')).catch((error) => {
    throw new PlainPagesError({
      code: 'bad-script',
      message: `This script has a syntax error: ${messageOf(error).replace(/\.? \(\d+:\d+\)$/, '')}.`,
      hint: lang === 'js' ? 'If it is TypeScript, add lang="ts" to its tag.' : undefined,
      at: { ...at, offset: text.start + ((error as { pos?: number }).pos ?? 0) },
    });
  });
  const { names, stars } = findExports(program);
  return {
    element,
    text,
    lang,
    stars,
    names: names.map(({ name, offset }) => ({ name, offset: text.start + offset })),
    documentUses: [...walk(program)]
      .filter((node) => isImportMeta(node, 'document'))
      .map(rangeOf)
      .map(({ start, end }) => ({ start: text.start + start, end: text.start + end })),
  };
}

/** JavaScript would drop such a name from the module without a word. */
function rejectRepeatedExports(scripts: Script[], source: string, file: string): void {
  const earlier = new Map<string, number>();
  for (const { names } of scripts.filter(isInline)) {
    for (const { name, offset } of names) {
      if (!earlier.has(name)) continue;
      const { line } = position({ file, source, offset: earlier.get(name)! });
      throw new PlainPagesError({
        code: 'repeated-export',
        message: `"${name}" is already exported by another script, on line ${line}.`,
        hint: 'Rename or remove one of the two exports.',
        at: { file, source, offset },
      });
    }
    for (const { name, offset } of names) earlier.set(name, offset);
  }
}

const BLANK_START = '<!--plainpages-script';
const BLANKS = new RegExp(String.raw`${BLANK_START}\s*-->`, 'g');

/** Puts comments of the same shape in place of scripts, so that later errors keep their position. */
export function blankScripts(source: string, scripts: readonly Script[]): string {
  const edits = scripts.map(({ element }) => {
    const written = source.slice(element.start, element.end);
    const lines = written.slice(0, BLANK_START.length).replace(/[^\n]/g, '');
    const rest = written.slice(BLANK_START.length + lines.length, -'-->'.length);
    return { ...element, text: `${BLANK_START}${lines}${rest.replace(/[^\n]/g, ' ')}-->` };
  });
  return applyEdits(source, edits);
}

export const removeBlanks = (html: string): string => html.replace(BLANKS, '');
