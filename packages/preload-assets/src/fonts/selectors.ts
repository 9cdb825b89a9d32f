import { compile } from 'css-select';
import { parse, SelectorType, type Selector as Token } from 'css-what';
import type { Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';

export type Element = Htmlparser2TreeAdapterMap['element'];

export interface Selector {
  matches(element: Element): boolean;
  specificity: number;
  /** `::before` or `::after`, or empty for the element itself. */
  pseudo: string;
  /** One of `keysOf` any element that it matches, so that most need not be tried. */
  key: string;
}

export function keysOf({ name, attribs }: Element): string[] {
  const classes = attribs.class?.split(/\s+/).map((word) => `class=${word}`) ?? [];
  return ['*', name, ...(attribs.id ? [`id=${attribs.id}`] : []), ...classes];
}

/** Nothing is hovered or focused when a page is first drawn. */
const never = () => false;
const STATES = 'hover active visited focus focus-visible focus-within target host popover-open';

export function parseSelector(text: string): Selector | undefined {
  try {
    const [tokens = []] = parse(text);
    const last = tokens.at(-1);
    const pseudo = last?.type === SelectorType.PseudoElement ? last.name : '';
    if (pseudo && pseudo !== 'before' && pseudo !== 'after') return undefined;
    const subject = pseudo ? tokens.slice(0, -1) : tokens;
    const pseudos = Object.fromEntries(STATES.split(' ').map((state) => [state, never]));
    const anything: Token = { type: SelectorType.Universal, namespace: null };
    return {
      specificity: specificityOf(tokens),
      key: keyOf(subject),
      pseudo,
      // css-select would remember elements, and with them every page of the build.
      matches: compile([[...subject, anything]], { pseudos, cacheResults: false }),
    };
  } catch {
    // Vendor prefixes and states such as `:autofill`, which say nothing of a page at rest.
    return undefined;
  }
}

/** `#id` and `.class` are the attribute tokens whose case depends on the document's mode. */
const isShorthand = (token: Token) =>
  token.type === SelectorType.Attribute && token.ignoreCase === 'quirks';

function keyOf(tokens: Token[]): string {
  for (const token of tokens.toReversed()) {
    if (token.type === SelectorType.Tag) return token.name.toLowerCase();
    if (token.type === SelectorType.Attribute) {
      if (isShorthand(token)) return `${token.name}=${token.value}`;
    } else if (token.type !== SelectorType.Pseudo) break;
  }
  return '*';
}

function specificityOf(tokens: Token[]): number {
  let sum = 0;
  for (const token of tokens) {
    if (token.type === SelectorType.Tag || token.type === SelectorType.PseudoElement) sum += 1;
    else if (token.type === SelectorType.Attribute)
      sum += isShorthand(token) && token.name === 'id' ? 1e6 : 1e3;
    else if (token.type === SelectorType.Pseudo && token.name !== 'where')
      sum += Array.isArray(token.data) ? Math.max(0, ...token.data.map(specificityOf)) : 1e3;
  }
  return sum;
}
