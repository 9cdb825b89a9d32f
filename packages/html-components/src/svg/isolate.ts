import { applyEdits, attributeText, findAttribute, isPlainPagesError } from '@plainpages/shared';
import { messageOf, removeAttribute, scan } from '@plainpages/shared';
import type { Edit, Place, StartTag } from '@plainpages/shared';
import type { Notice } from '../tree.ts';
import { idMark, startMark } from './ids.ts';
import { referencesIn, referencesInCss, type Reference } from './references.ts';
import { contentOf, cssOf, keyframesIn, renameKeyframes, scopeSvgCss } from './styles.ts';
import type { Suffixes } from './styles.ts';

interface Style {
  tag: StartTag;
  css: string;
}

export interface Isolation {
  edits: Edit[];
  /** The attribute that its elements need, if it has styles. */
  scope: string | undefined;
  hasIdMarks: boolean;
}

/** Keeps an SVG file's styles and references to itself. `scope` is its component's attribute. */
export function isolate(
  source: string,
  scope: string,
  locate: (offset: number) => Place,
  warn: (notice: Notice) => void,
): Isolation {
  const key = scope.slice(scope.lastIndexOf('-') + 1);
  const tokens = [...scan(source)];
  const tags = tokens.filter((token) => token.type === 'start');
  // A style outside the drawing is the component's, as in an HTML file.
  const end = tokens.findLast((token) => token.type === 'end' && token.name === 'svg')?.start ?? 0;
  const styles: Style[] = [];
  const edits: Edit[] = [];
  for (const tag of tags) {
    if (tag.name !== 'style' || tag === tags[0] || tag.start > end || !tag.textEnd) continue;
    const global = findAttribute(tag, 'global');
    if (global) edits.push(removeAttribute(source, global));
    else styles.push({ tag, css: cssOf(source.slice(tag.end, tag.textEnd)) });
  }

  const references = tags.flatMap(referencesOfTag);
  const inStyles = styles.flatMap(({ css }) => referencesInCss(css));
  const wanted = new Set([...references, ...inStyles].map(({ id }) => id));
  const definitions = tags.flatMap(idOfTag).filter(({ id }) => wanted.has(id));
  const suffixes: Suffixes = {
    ids: new Map(definitions.map(({ id }) => [id, idMark(key, id)])),
    keyframes: new Map(styles.flatMap(({ css }) => keyframesIn(css)).map((n) => [n, `-${key}`])),
  };
  const markAll = (found: Reference[]): Edit[] =>
    found
      .filter(({ id }) => suffixes.ids.has(id))
      .map(({ id, end }) => ({ start: end, end, text: suffixes.ids.get(id)! }));

  // A sheet that names an id is right for one use of the file only.
  const isPerUse = markAll(inStyles).length > 0;
  const ownScope = isPerUse ? scope + idMark(key) : scope;
  for (const { tag, css } of styles) {
    const marked = applyEdits(css, markAll(referencesInCss(css)));
    try {
      const text = contentOf(scopeSvgCss(marked, ownScope, suffixes, locate(tag.end)));
      edits.push({ start: tag.end, end: tag.textEnd!, text });
    } catch (error) {
      const cause = isPlainPagesError(error) ? error.problem.message : messageOf(error);
      const message = `These styles cannot be kept to this SVG, so they apply to the whole page. ${cause}`;
      warn({ code: 'bad-css', message, at: tag.start });
      edits.push({ start: tag.end, end: tag.textEnd!, text: contentOf(marked) });
    }
  }

  const hasIdMarks = definitions.length > 0;
  if (hasIdMarks) {
    const at = tags[0]!.start + 1 + tags[0]!.name.length;
    edits.push({ start: at, end: at, text: startMark(key) });
  }
  const marks = markAll([...definitions, ...references]);
  const renames = suffixes.keyframes.size > 0 ? tags.flatMap((tag) => renameIn(tag, suffixes)) : [];
  return {
    edits: [...edits, ...marks, ...renames],
    scope: styles.length > 0 ? ownScope : undefined,
    hasIdMarks,
  };
}

const referencesOfTag = (tag: StartTag): Reference[] =>
  tag.attributes.flatMap((attribute) =>
    referencesIn(attribute, tag).map(({ id, end }) => ({ id, end: attribute.valueStart + end })),
  );

function idOfTag(tag: StartTag): Reference[] {
  const id = findAttribute(tag, 'id');
  if (!id?.value || id.value.includes('{{')) return [];
  return [{ id: attributeText(id), end: id.valueStart + id.value.length }];
}

/** One edit for each `animation` in a tag's style, so that none overlaps a mark. */
function renameIn(tag: StartTag, suffixes: Suffixes): Edit[] {
  const { value = '', valueStart = 0 } = findAttribute(tag, 'style') ?? {};
  return Array.from(value.matchAll(/animation(?:-name)?\s*:[^;#]*/gi), ({ 0: written, index }) => ({
    start: valueStart + index,
    end: valueStart + index + written.length,
    text: renameKeyframes(written, suffixes),
  }));
}
