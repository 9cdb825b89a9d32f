import { attributeText, getAttribute } from '@plainpages/shared';
import {
  allLists,
  appendHtml,
  DEFAULT_SLOT,
  parseStartTag,
  parseText,
  parseUse,
  takeAttribute,
  type Attribute,
  type Dialect,
  type Element,
  type Job,
  type ParseState,
  type Use,
} from '@plainpages/vite-plugin-html-components/internal';
import { decode, ownValue, readingProps } from '../props.ts';
import { findFolders, TAG_PREFIX } from './folders.ts';

/** `{{ name }}` or `{{ name | default text }}`. */
const PLACEHOLDER = /\{\{\s*([\w-]+)\s*(?:\|((?:(?!\{\{|\}\})[^])*))?\}\}/y;

/** The default that stands for no value, and so takes an attribute away. */
const NOTHING = '-';

/** The templates of vite-plugin-html-components. */
export const vitePluginHTMLComponentsDialect: Dialect = {
  open: '{{',
  styles: 'in-place',
  scripts: 'in-place',
  assetOrder: 'document',
  fallsThrough: false,
  findComponents: findFolders,
  spellSlot: (name) => (name === DEFAULT_SLOT ? '<nest>' : `<nest name="${name}">`),

  span(text, start, at, { template }) {
    PLACEHOLDER.lastIndex = start;
    const match = template.kind === 'component' ? PLACEHOLDER.exec(text) : null;
    if (!match) return undefined;
    const name = match[1]!;
    const fallback = match[2]?.trim() ?? '';
    const expression = readingProps([name], (props) => {
      const value = ownValue(props, name);
      return value === true ? '' : (value ?? (fallback === NOTHING ? undefined : fallback));
    });
    return { node: { type: 'print', at, expression, as: 'html' }, end: start + match[0].length };
  },

  roleOf({ name, attributes }, { template }) {
    if (name.startsWith(TAG_PREFIX) || (name === 'nest' && template.kind === 'component'))
      return 'boundary';
    return attributes.some((each) => each.name === 'nest') ? 'element' : undefined;
  },
  holdsMarkup: ({ name, end }, { source }) =>
    (name === 'title' || name === 'textarea') &&
    /^\s*<(?:nest\b|component:)/i.test(source.slice(end, end + 200)),

  slotOf(child) {
    const named = takeAttribute(child, 'nest');
    return named && attributeText(named);
  },

  element(element, job, state) {
    const { tag, start: at, isClosed } = element;
    if (!isClosed) return false;
    if (tag.name === 'nest' && element.type === 'boundary') {
      const name = getAttribute(tag, 'name') || DEFAULT_SLOT;
      job.nodes.push({ type: 'slot', at, name, nodes: state.schedule(element.pieces, [], job) });
    } else if (tag.name.startsWith(TAG_PREFIX)) {
      job.nodes.push(parseComponent(element, job, state));
    } else if (state.origin && holdsPlaceholderInCode(element, state)) {
      parseStartTag(element, job, state);
      parseText({ start: tag.end, end: element.contentEnd }, job.nodes, state);
      appendHtml(job.nodes, state.source.slice(element.contentEnd, element.end));
    } else {
      return false;
    }
    return true;
  },

  finish({ nodes }) {
    for (const list of allLists(nodes))
      for (const node of list) if (node.type === 'tag') node.attributes.forEach(printAsText);
  },
};

const holdsPlaceholderInCode = ({ tag, contentEnd }: Element, { source }: ParseState) =>
  (tag.name === 'script' || tag.name === 'style') &&
  source.slice(tag.end, contentEnd).includes('{{');

/** A use whose props keep their entities. */
function parseComponent(element: Element, job: Job, state: ParseState): Use {
  const use = parseUse(element, undefined, job, state);
  for (const [index, attribute] of use.attributes.entries()) {
    if (attribute.type === 'fixed') attribute.value = element.tag.attributes[index]!.value ?? true;
    if (attribute.type !== 'computed') continue;
    for (const part of attribute.parts) if (part.type === 'literal') part.text = part.html;
  }
  return use;
}

/** In an attribute, a quote in a prop must not end the value. */
function printAsText(attribute: Attribute): void {
  for (const part of attribute.type === 'computed' ? attribute.parts : []) {
    if (part.type !== 'print') continue;
    const { expression } = part;
    part.as = 'text';
    part.expression = {
      ...expression,
      run(props) {
        const html = expression.run(props);
        return typeof html === 'string' ? decode(html) : html;
      },
    };
  }
}
