import { findAttribute, STANDARD_ELEMENTS, type EndTag, type StartTag } from '@plainpages/shared';
import {
  allLists,
  appendHtml,
  DEFAULT_SLOT,
} from '@plainpages/vite-plugin-html-components/internal';
import type {
  Dialect,
  Element,
  Expression,
  ParseState,
  Role,
  Use,
} from '@plainpages/vite-plugin-html-components/internal';
import { readingProps } from '../props.ts';
import { foldBlocks } from './blocks.ts';
import { findTemplates, parseComponent, parsePart, standsForElement } from './components.ts';
import { findFirstTags } from './first-tags.ts';
import { HEAD_SLOT, placeholderReader } from './placeholders.ts';
import type { Site } from './site.ts';
import { parsePlainTag } from './start-tags.ts';

export const DEFAULT_LAYOUT = 'base';

const OPEN = '[[';

const isPart = (tag: StartTag) =>
  tag.name === 'template' && findAttribute(tag, 'src') !== undefined;

function namesComponent(name: string, { surroundings }: ParseState): boolean {
  const entry = surroundings.entries.get(name);
  if (!entry) return name === 'component';
  return !STANDARD_ELEMENTS.has(name) || standsForElement(entry);
}

/** A placeholder may follow a tag's name with no space between. */
function trimName(tag: StartTag | EndTag): void {
  if (tag.name.includes(OPEN)) tag.name = tag.name.slice(0, tag.name.indexOf(OPEN));
}

/** The templates of graspr-build. They are text with placeholders, in which few tags mean anything. */
export function grasprDialect(site: Site): Dialect {
  const extraClasses = new WeakMap<StartTag, Expression>();
  const heads = new WeakSet<Element>();
  return {
    open: OPEN,
    styles: 'in-place',
    scripts: 'in-place',
    fallsThrough: false,
    findComponents: findTemplates,
    spellSlot: (name) => (name === DEFAULT_SLOT ? '[[slot]] or [[app]]' : `[[${name}]]`),
    span: placeholderReader(site),

    reader(native, state) {
      const isInComponent = state.template.kind === 'component';
      const firstTags = isInComponent ? findFirstTags(native, state) : undefined;
      const verdicts = new Map<string, boolean>();
      const isComponent = (name: string) =>
        verdicts.get(name) ?? verdicts.set(name, namesComponent(name, state)).get(name)!;
      function roleOf(tag: StartTag): Role | undefined {
        // This notes the plain tags, for near misses and for components that are yet to be made.
        native.roleOf({ ...tag, attributes: [] });
        const extraClass = firstTags?.get(tag.start);
        if (extraClass) extraClasses.set(tag, extraClass);
        if (tag.name === 'layout' || tag.name === 'page-head' || isComponent(tag.name))
          return 'boundary';
        if (isPart(tag)) return 'element';
        return extraClass && 'tag';
      }
      return { ...native, roleOf, respell: trimName };
    },

    slotOf(child) {
      if (child.tag.name !== 'page-head') return undefined;
      heads.add(child);
      return HEAD_SLOT;
    },

    element(element, job, state) {
      const { tag, contentEnd, end } = element;
      const extraClass = extraClasses.get(tag);
      if (element.type === 'tag') {
        job.nodes.push(...parsePlainTag(tag, extraClass, state));
      } else if (element.type === 'element') {
        job.nodes.push(...parsePlainTag(tag, extraClass, state, 'src'), parsePart(element, state));
        appendHtml(job.nodes, state.source.slice(contentEnd, end) || '</template>');
      } else if (!element.isClosed) {
        return false;
      } else if (heads.has(element)) {
        state.schedule(element.pieces, job.nodes, job);
      } else if (tag.name === 'layout' || tag.name === 'page-head') {
        return false;
      } else {
        job.nodes.push(parseComponent(element, extraClass, job, state));
      }
      return true;
    },

    finish({ nodes, kind, file, hasLayout }, state) {
      for (const list of allLists(nodes)) foldBlocks(list, state);
      if (kind === 'page' && hasLayout) addTitle(nodes[0] as Use, site.titleOf(file));
    },
  };
}

function addTitle({ attributes, at }: Use, title: string): void {
  const own = attributes.find((each) => 'key' in each && each.key === 'title');
  if (own && !('value' in own && own.value === '')) return;
  attributes.push({ type: 'spread', at, expression: readingProps([], () => ({ title })) });
}
