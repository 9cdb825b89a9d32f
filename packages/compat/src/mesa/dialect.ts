import { getAttribute, relations, STANDARD_ELEMENTS, type StartTag } from '@plainpages/shared';
import {
  DEFAULT_SLOT,
  isBuildScript,
  nativeDialect,
  takeAttribute,
  type Dialect,
} from '@plainpages/vite-plugin-html-components/internal';
import { bindAttribute, findKnownNames, type KnownNames } from './attributes.ts';
import { passLoops } from './loops.ts';
import { findWithAliases } from './sources.ts';
import { parseTarget, takeTargets } from './targets.ts';
import { LEFT_OVER, parseComponent } from './uses.ts';

const DIRECTIVE = /^m-(?=(?:for|if|else-if|else)$)/;

/** Pages link this file themselves. It has a hash in its name, so the link is written anew. */
const isSheetLink = (tag: StartTag) =>
  tag.name === 'link' &&
  relations(tag).includes('stylesheet') &&
  /^[./]*component-styles\.css$/.test(getAttribute(tag, 'href') ?? '');

/** The templates of Mesa. */
export function mesaDialect(): Dialect {
  const known: KnownNames = new WeakMap();
  return {
    open: nativeDialect.open,
    styles: 'global',
    scripts: 'in-place',
    assetOrder: 'document',
    findComponents: findWithAliases,
    spellSlot(name) {
      if (name === LEFT_OVER)
        return 'place for other content beside the children that name its targets';
      return name === DEFAULT_SLOT
        ? 'single root or #default element that can hold content'
        : `#${name}`;
    },

    // Braces may be meant for the browser, in a component as much as in a page.
    span(text, start, at, state) {
      const span = nativeDialect.span(text, start, at, state);
      if (!span || 'error' in span) return state.origin ? undefined : span;
      if (span.node.type === 'print') span.node.written = text.slice(start, span.end);
      return span;
    },

    respell(tag) {
      for (const attribute of tag.type === 'start' ? tag.attributes : []) {
        if (attribute.name === '#mesa' && tag.name === 'script') attribute.name = 'build';
        else attribute.name = attribute.name.replace(DIRECTIVE, ':');
      }
    },
    // Any element may be a target, or fill one.
    roleOf: () => 'element',
    holdsMarkup: ({ name }) => name === 'title',

    prepare: (pieces, state) => findKnownNames(pieces, known, state),
    attribute(written, job, state) {
      const names = known.get(written);
      return names && bindAttribute(written, names, job, state);
    },
    element(element, job, state) {
      const { tag, isClosed } = element;
      if (isSheetLink(tag)) return true;
      const isComponent =
        !STANDARD_ELEMENTS.has(tag.name) && state.surroundings.kindOf(tag.name) === 'markup';
      if (isComponent ? !isClosed : element.type === 'boundary' || isBuildScript(element))
        return false;
      const slots = takeTargets(element, state);
      if (!isComponent && slots.length === 0) return false;
      const inner = takeAttribute(element, ':raw') ? { ...job, isRaw: true } : job;
      if (isComponent) job.nodes.push(parseComponent(element, slots, inner, state));
      else parseTarget(element, slots, inner, state);
      return true;
    },
    finish: ({ nodes }) => passLoops(nodes),
  };
}
