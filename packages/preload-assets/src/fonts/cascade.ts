import { keysOf, type Element } from './selectors.ts';
import { parseInlineStyle, type Declaration, type Rule, type Sheet } from './sheet.ts';

export interface AppliedSheet {
  sheet: Sheet;
  isConditional: boolean;
}

/** The winning declaration of each property. */
export type Declared = Map<string, Declaration>;

/** Lists that differ decide at their first difference. */
function compare(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at === -1 ? 0 : a[at]! - b[at]!;
}

/** Layers rank by first mention, and a layer's own rules come after those of the layers in it. */
function rankLayers(sheets: readonly AppliedSheet[]): Map<string, number> {
  const mentioned = sheets.flatMap(({ sheet }) => sheet.layers);
  const names = new Set(
    mentioned.flatMap((name) =>
      name.split('.').map((_, n, parts) => parts.slice(0, n + 1).join('.')),
    ),
  );
  const parentOf = (name: string) => name.slice(0, Math.max(name.lastIndexOf('.'), 0));
  const flatten = (layer: string): string[] => [
    ...[...names].filter((name) => name && parentOf(name) === layer).flatMap(flatten),
    layer,
  ];
  return new Map(flatten('').map((name, rank) => [name, rank]));
}

/** The cascade over `sheets`, of which the first holds the browser's defaults. */
export function createCascade(sheets: readonly AppliedSheet[], withConditional: boolean) {
  const layers = rankLayers(sheets);
  let skippedAny = false;

  function matching(element: Element) {
    const found: { rule: Rule; sheetIndex: number }[] = [];
    const keys = keysOf(element);
    for (const [sheetIndex, { sheet, isConditional }] of sheets.entries()) {
      for (const key of keys) {
        for (const rule of sheet.rules.get(key) ?? []) {
          if (!rule.selector.matches(element)) continue;
          if ((isConditional || rule.isConditional) && !withConditional) skippedAny = true;
          else found.push({ rule, sheetIndex });
        }
      }
    }
    return found;
  }

  /** By pseudo-element, with the element itself under the empty name. */
  function declaredFor(element: Element): Map<string, Declared> {
    const result = new Map<string, Declared>([['', new Map()]]);
    const ranks = new Map<string, number[]>();
    const offer = (pseudo: string, declaration: Declaration, rank: number[]) => {
      const key = `${pseudo} ${declaration.property}`;
      if (ranks.has(key) && compare(rank, ranks.get(key)!) < 0) return;
      ranks.set(key, rank);
      if (!result.has(pseudo)) result.set(pseudo, new Map());
      result.get(pseudo)!.set(declaration.property, declaration);
    };
    for (const { rule, sheetIndex } of matching(element)) {
      const layer = sheetIndex === 0 ? -1 : layers.get(rule.layer)!;
      for (const declaration of rule.declarations) {
        const level = declaration.important ? [1, -layer] : [0, layer];
        const { pseudo, specificity } = rule.selector;
        offer(pseudo, declaration, [...level, specificity, sheetIndex, rule.position]);
      }
    }
    const { style } = element.attribs;
    for (const declaration of style ? parseInlineStyle(style) : [])
      offer('', declaration, [Number(declaration.important), Infinity]);
    return result;
  }

  /** `skippedAny` tells whether a rule for some screens only would have applied. */
  return { declaredFor, skippedAny: () => skippedAny };
}
