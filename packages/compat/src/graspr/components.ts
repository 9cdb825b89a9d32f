import { posix } from 'node:path';
import { getAttribute, HTML_FILE, isFile, readText, resolvePath, scan } from '@plainpages/shared';
import { DEFAULT_SLOT, findComponents } from '@plainpages/vite-plugin-html-components/internal';
import type {
  Element,
  Entry,
  Expression,
  Job,
  ParseState,
  ResolvedOptions,
  Use,
} from '@plainpages/vite-plugin-html-components/internal';
import { parseProps } from './start-tags.ts';

/** Only HTML files are components, and they bring no other files along. */
export const findTemplates = (options: ResolvedOptions): Map<string, Entry> =>
  findComponents(options, HTML_FILE);

/** `footer.html` is `<footer>`, unless it holds one: then the tag must mean the element. */
export function standsForElement({ name, file }: Entry): boolean {
  for (const token of scan(readText(file)))
    if (token.type === 'start' && token.name === name) return false;
  return true;
}

export function parseComponent(
  element: Element,
  extraClass: Expression | undefined,
  job: Job,
  state: ParseState,
): Use {
  const { tag, start: at } = element;
  const named =
    tag.name === 'component' ? (getAttribute(tag, 'file') ?? getAttribute(tag, 'name')) : tag.name;
  if (!named) {
    const hint = 'Write <component name="callout"> for callout.html.';
    state.fail({ code: 'unknown-component', message: 'This names no component.', hint, at });
  }
  return {
    type: 'use',
    at,
    kind: 'component',
    name: named.replace(HTML_FILE, '').replace(/^\.\//, ''),
    attributes: [parseProps(tag, extraClass, state)],
    fills: [{ at: tag.end, slot: DEFAULT_SLOT, nodes: state.schedule(element.pieces, [], job) }],
    receives: undefined,
  };
}

/** The content of `<template src="_part">`, which is the file `_part.html` beside this one. */
export function parsePart({ tag, start: at }: Element, state: ParseState): Use {
  const name = `${getAttribute(tag, 'src')}.html`;
  const file = resolvePath(posix.dirname(state.template.file), name);
  if (!isFile(file)) {
    const hint = "The path starts from this file's folder, and leaves out .html.";
    state.fail({ code: 'missing-part', message: `There is no file "${name}".`, hint, at });
  }
  const attributes = [parseProps(tag, undefined, state)];
  return {
    type: 'use',
    at,
    kind: 'component',
    name,
    file,
    attributes,
    fills: [],
    receives: undefined,
  };
}
