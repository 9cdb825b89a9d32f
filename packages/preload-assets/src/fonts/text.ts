// The adapter and css-select stay at versions that rest on domhandler 5. With 6 beside it, npm gives
// vite-plugin-beasties two copies of that library, and it patches only one.
import { adapter, type Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';
import type { createCascade, Declared } from './cascade.ts';
import type { Font } from './faces.ts';
import type { Element } from './selectors.ts';
import {
  FONT_PROPERTIES,
  fromShorthand,
  isSlanted,
  parseFamilies,
  parseStretch,
  parseWeight,
  substitute,
  unquote,
} from './values.ts';

export type Document = Htmlparser2TreeAdapterMap['document'];

/** The computed values that decide which glyphs a piece of text needs. */
interface Style {
  font: Font;
  transform: string;
  variables: ReadonlyMap<string, string | undefined>;
}

const INITIAL: Style = {
  font: { families: [], weight: 400, stretch: 100, slanted: false },
  transform: 'none',
  variables: new Map(),
};

function computeVariables(declared: Declared, inherited: Style['variables']): Style['variables'] {
  const pending = new Set([...declared.keys()].filter((name) => name.startsWith('--')));
  if (pending.size === 0) return inherited;
  const variables = new Map(inherited);
  const lookUp = (name: string): string | undefined => {
    const value = pending.delete(name) ? declared.get(name)!.value.trim() : 'inherit';
    if (value !== 'inherit') {
      // Unset while it is worked out, which is what a cycle has to find.
      variables.delete(name);
      if (value !== 'initial') variables.set(name, substitute(value, lookUp));
    }
    return variables.get(name);
  };
  for (const name of pending) lookUp(name);
  return variables;
}

/** A box's style and generated text; nothing if it is not displayed. */
function compute(declared: Declared, parent: Style): (Style & { content?: string }) | undefined {
  const variables = computeVariables(declared, parent.variables);
  const valueOf = (property: string) => {
    const declaration = declared.get(property);
    let value = declaration && substitute(declaration.value, (name) => variables.get(name));
    if (value && declaration?.isShorthand) value = fromShorthand(value, property);
    if (!value || /^(?:inherit|unset|revert(?:-layer)?)$/i.test(value)) return undefined;
    return value === 'initial' ? 'normal' : value;
  };
  if (valueOf('display')?.toLowerCase() === 'none') return undefined;

  const [family, weight, slant, stretch] = FONT_PROPERTIES.map(valueOf);
  let { font } = parent;
  if (family) font = { ...font, families: parseFamilies(family) };
  if (weight) font = { ...font, weight: parseWeight(weight, font.weight) };
  if (slant) font = { ...font, slanted: isSlanted(slant) };
  if (stretch) font = { ...font, stretch: parseStretch(stretch) };
  const transform = valueOf('text-transform')?.toLowerCase() ?? parent.transform;
  return { font, transform, variables, content: valueOf('content') ?? '' };
}

const STRING = /^(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*')/;

function ownText(element: Element): string {
  const { name, attribs, children } = element;
  if (name === 'input') {
    const showsText = /^(?:text|search|email|url|tel|submit|button)$/i.test(attribs.type ?? 'text');
    return (showsText && (attribs.value || attribs.placeholder)) || '';
  }
  const isFallback = /^(?:audio|video|canvas|object)$/.test(name);
  if (isFallback || (name === 'details' && attribs.open === undefined)) return '';
  return children.map((child) => (adapter.isTextNode(child) ? child.data : '')).join('');
}

/**
 * The text that a page draws, by font. `placeholder` stands for what a script will put in an empty
 * element with an id.
 */
export function drawnText(
  document: Document,
  cascade: ReturnType<typeof createCascade>,
  placeholder: string,
): Map<Font, string> {
  const [drawn, expected] = [new Map<Font, string>(), new Map<Font, string>()];
  const draw = (written: string, { font, transform }: Style) => {
    let text = written.replace(/[ \t\n\r\f]+/g, ' ').trim();
    if (transform === 'uppercase') text = text.toUpperCase();
    if (transform === 'lowercase') text = text.toLowerCase();
    if (text) drawn.set(font, (drawn.get(font) ?? '') + text);
  };

  const queue = document.children.map((node) => ({ node, parent: INITIAL }));
  for (const { node, parent } of queue) {
    if (!adapter.isElementNode(node)) continue;
    const declared = cascade.declaredFor(node);
    const style = compute(declared.get('')!, parent);
    if (!style) continue;
    draw(ownText(node), style);
    for (const [pseudo, own] of declared) {
      const box = pseudo && own.has('content') ? compute(own, style) : undefined;
      if (box) draw(unquote(STRING.exec(box.content ?? '')?.[0] ?? ''), box);
    }
    if (node.attribs.id && node.children.length === 0 && expected.size === 0)
      expected.set(style.font, placeholder);
    for (const child of node.children) queue.push({ node: child, parent: style });
  }
  return drawn.size > 0 ? drawn : expected;
}
