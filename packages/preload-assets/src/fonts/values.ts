import { list } from 'postcss';

export const unquote = (text: string): string =>
  text
    .trim()
    .replace(/^(["'])([^]*)\1$/, '$2')
    .replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, char?: string) =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : char!,
    );

/** Family names ignore case. */
export const parseFamilies = (value: string): string[] =>
  list.comma(value).map((name) => unquote(name).toLowerCase());

export function parseWeight(value: string, inherited = 400): number {
  switch (value.toLowerCase()) {
    case 'normal':
      return 400;
    case 'bold':
      return 700;
    case 'bolder':
      return inherited < 350 ? 400 : inherited < 550 ? 700 : Math.max(inherited, 900);
    case 'lighter':
      return inherited < 550 ? Math.min(inherited, 100) : inherited < 750 ? 400 : 700;
    default:
      return Number(value) || inherited;
  }
}

const STRETCHES: Record<string, number> = {
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
};

export const parseStretch = (value: string): number =>
  parseFloat(value) || (STRETCHES[value.toLowerCase()] ?? 100);

export const isSlanted = (value: string): boolean => /^(?:italic|oblique)/i.test(value);

export const FONT_PROPERTIES = ['font-family', 'font-weight', 'font-style', 'font-stretch'];

const FONT_SIZE =
  /^(?:[\d.]+[a-z%]|0(?:\/|$)|[a-z]+\(|(?:x+-)?(?:small|large)r?(?:er)?(?:\/|$)|medium)/i;

/** One longhand's value in the `font` shorthand, whose variables have been filled in. */
export function fromShorthand(value: string, property: string): string {
  if (/^(?:inherit|unset|revert)/i.test(value)) return 'inherit';
  const words = list.space(value.replace(/\s*\/\s*/, '/'));
  const size = words.findIndex((word) => FONT_SIZE.test(word) && !word.endsWith('deg'));
  // With no size it names a system font, such as `menu`.
  if (property === 'font-family') return words.slice(size + 1).join(' ');
  const isPart = (word: string) => {
    if (property === 'font-style') return isSlanted(word);
    if (property === 'font-stretch') return word.toLowerCase() in STRETCHES;
    return /^(?:bold(?:er)?|lighter|\d+)$/i.test(word);
  };
  return words.slice(0, Math.max(size, 0)).find(isPart) ?? 'normal';
}

/** Fills in each `var()`. The result is `undefined` if one has neither a value nor a fallback. */
export function substitute(
  value: string,
  lookUp: (name: string) => string | undefined,
): string | undefined {
  let result = '';
  let at = 0;
  for (const { index, 0: opener, 1: name } of value.matchAll(/var\(\s*(--[^\s,)]+)\s*/gi)) {
    if (index < at) continue;
    const rest = index + opener.length;
    let end = rest;
    for (let depth = 1; depth > 0 && end < value.length; end++)
      depth += value[end] === '(' ? 1 : value[end] === ')' ? -1 : 0;
    const filled =
      lookUp(name!) ??
      (value[rest] === ',' ? substitute(value.slice(rest + 1, end - 1), lookUp) : undefined);
    if (filled === undefined) return undefined;
    result += value.slice(at, index) + filled;
    at = end;
  }
  return (result + value.slice(at)).trim();
}
