import { applyEdits, PlainPagesError, type Edit, type Place } from '@plainpages/shared';
import type { Surroundings } from '../parse/parse-state.ts';
import { parseTemplate } from '../parse/template.ts';
import type { Notice, Template } from '../tree.ts';
import { entityEdits } from './entities.ts';
import { isolate } from './isolate.ts';
import { spellingEdits } from './spelling.ts';

export const isSvg = (file: string, source: string): boolean =>
  /\.svg$/i.test(file) || source.startsWith('<?xml');

/** Parses an SVG file, an XML document of its own, as HTML that looks the same on any page. */
export function parseSvg(
  file: string,
  written: string,
  scope: string,
  surroundings: Surroundings,
): { source: string; template: Template } {
  let source = written;
  const steps: Edit[][] = [];
  const warnings: Notice[] = [];
  const apply = (edits: Edit[]) => {
    const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    source = applyEdits(source, sorted);
    steps.push(sorted);
    for (const warning of warnings) warning.at = offsetAfter(warning.at, sorted);
  };
  const locate = (at: number): Place => ({
    file,
    source: written,
    offset: steps.reduceRight(offsetBefore, at),
  });
  const warn = (notice: Notice) => void warnings.push({ ...notice, isRemark: true });
  const fail = (notice: Notice) => {
    throw new PlainPagesError({ ...notice, at: locate(notice.at) }, surroundings.root);
  };

  apply(entityEdits(source, { warn, fail }));
  apply(spellingEdits(source));
  const isolation = isolate(source, scope, locate, warn);
  apply(isolation.edits);
  const input = { file, source, scope, locate, elementScope: isolation.scope };
  const template = parseTemplate({ kind: 'component', ...input }, surroundings);
  template.hasIdMarks = isolation.hasIdMarks;
  template.warnings.unshift(...warnings);
  return { source, template };
}

const growthOf = ({ start, end, text }: Edit) => text.length - (end - start);

const offsetAfter = (offset: number, edits: Edit[]) =>
  edits.reduce((sum, edit) => sum + (edit.end <= offset ? growthOf(edit) : 0), offset);

/** An offset inside an edit's text goes to the start of what that replaced. */
function offsetBefore(offset: number, edits: Edit[]): number {
  let before = offset;
  for (const edit of edits) {
    if (before < edit.start + edit.text.length) return Math.min(before, edit.start);
    before -= growthOf(edit);
  }
  return before;
}
