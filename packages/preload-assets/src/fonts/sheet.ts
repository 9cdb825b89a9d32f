import { list, parse, type AtRule, type Container } from 'postcss';
import { parseFace, type Face } from './faces.ts';
import { parseSelector, type Selector } from './selectors.ts';
import { FONT_PROPERTIES, unquote } from './values.ts';

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
  /** Whether `value` is that of the `font` shorthand. */
  isShorthand: boolean;
}

/** Where a rule stands. */
interface Scope {
  /** The full, dotted name of its cascade layer; empty outside any. */
  layer: string;
  /** Whether it holds only on some screens. */
  isConditional: boolean;
  selectors: string[];
}

export interface Rule extends Omit<Scope, 'selectors'> {
  selector: Selector;
  declarations: Declaration[];
  position: number;
}

/** What a stylesheet says about which text is drawn in which font. */
export interface Sheet {
  faces: Face[];
  /** By their selector's key. */
  rules: Map<string, Rule[]>;
  layers: string[];
  /** The URLs of its unconditional `@import` rules. */
  imports: string[];
}

const PROPERTIES = new Set([...FONT_PROPERTIES, 'display', 'content', 'text-transform']);

export function appliesOn(media: string): 'all' | 'some' | 'none' {
  const queries = list.comma(media.toLowerCase());
  if (queries.some((query) => /^(?:only\s+)?(?:all|screen|)$/.test(query))) return 'all';
  return queries.every((query) => /^(?:only\s+)?print\b/.test(query)) ? 'none' : 'some';
}

export function parseSheet(css: string): Sheet {
  const sheet: Sheet = { faces: [], rules: new Map(), layers: [], imports: [] };
  let position = 0;

  function visit(container: Container, scope: Scope): void {
    const declarations = declarationsOf(container);
    for (const text of declarations.length > 0 ? scope.selectors : []) {
      const selector = parseSelector(text);
      if (!selector) continue;
      if (!sheet.rules.has(selector.key)) sheet.rules.set(selector.key, []);
      sheet.rules
        .get(selector.key)!
        .push({ ...scope, selector, declarations, position: position++ });
    }
    for (const node of container.nodes ?? []) {
      if (node.type === 'atrule') visitAtRule(node, scope);
      else if (node.type === 'rule')
        visit(node, { ...scope, selectors: node.selectors.map((each) => nest(each, scope)) });
    }
  }

  function visitAtRule(rule: AtRule, scope: Scope): void {
    const [name, { params }] = [rule.name.toLowerCase(), rule];
    if (name === 'font-face') {
      const face = parseFace(rule);
      if (face) sheet.faces.push(scope.isConditional ? { ...face, url: undefined } : face);
    } else if (name === 'import') {
      const [location = '', ...conditions] = list.space(params);
      if (conditions.length === 0)
        sheet.imports.push(unquote(location.replace(/^url\(|\)$/gi, '')));
    } else if (name === 'layer') {
      const names = params ? list.comma(params) : [`anonymous ${position++}`];
      const layers = names.map((each) => (scope.layer ? `${scope.layer}.${each}` : each));
      sheet.layers.push(...layers);
      visit(rule, { ...scope, layer: layers[0]! });
    } else if (name === 'supports') {
      if (!/^not\b/i.test(params)) visit(rule, scope);
    } else if (name === 'media' || name === 'container' || name === 'scope') {
      const screens = name === 'media' ? appliesOn(params) : 'some';
      if (screens !== 'none')
        visit(rule, { ...scope, isConditional: scope.isConditional || screens === 'some' });
    }
  }

  visit(parse(css, { map: false }), { layer: '', isConditional: false, selectors: [] });
  return sheet;
}

function nest(selector: string, { selectors }: Scope): string {
  if (selectors.length === 0) return selector;
  const parent = `:is(${selectors.join(',')})`;
  return selector.includes('&') ? selector.replaceAll('&', () => parent) : `${parent} ${selector}`;
}

function declarationsOf({ nodes = [] }: Container): Declaration[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'decl') return [];
    const property = node.variable ? node.prop : node.prop.toLowerCase();
    const declaration = { value: node.value, important: !!node.important, isShorthand: false };
    if (property === 'font')
      return FONT_PROPERTIES.map((each) => ({ ...declaration, property: each, isShorthand: true }));
    return node.variable || PROPERTIES.has(property) ? { ...declaration, property } : [];
  });
}

/** The declarations of a `style` attribute; none if it cannot be parsed. */
export function parseInlineStyle(style: string): Declaration[] {
  try {
    return declarationsOf(parse(style, { map: false }));
  } catch {
    return [];
  }
}

/** The defaults of browsers that hide text or change its font. */
export const BROWSER_CSS = `
  head, script, style, template, noscript, iframe, datalist, rp, desc, title, metadata, [hidden], [popover],
  dialog:not([open]), details:not([open]) > :not(summary), :is(audio, video, canvas, object) > * { display: none }
  h1, h2, h3, h4, h5, h6, th { font-weight: bold }
  b, strong { font-weight: bolder }
  address, cite, dfn, em, i, var { font-style: italic }
  code, kbd, pre, samp, tt { font-family: monospace }
  button, input, select, textarea { font: menu; text-transform: none }`;
