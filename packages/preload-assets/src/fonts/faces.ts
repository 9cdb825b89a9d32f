import { list, type AtRule } from 'postcss';
import { extensionOf } from './hint.ts';
import { isSlanted, parseFamilies, parseStretch, parseWeight, unquote } from './values.ts';

type Span = readonly [from: number, to: number];

export interface Face {
  family: string;
  weight: Span;
  stretch: Span;
  slanted: boolean;
  /** Code points. */
  ranges: readonly Span[];
  /** The file that a browser would fetch; none if it might use an installed font instead. */
  url: string | undefined;
}

/** What a piece of text asks for. */
export interface Font {
  families: readonly string[];
  weight: number;
  stretch: number;
  slanted: boolean;
}

export function parseFace(rule: AtRule): Face | undefined {
  const values = new Map<string, string>();
  rule.walkDecls(({ prop, value }) => void values.set(prop.toLowerCase(), value));
  const [family] = parseFamilies(values.get('font-family') ?? '');
  if (!family) return undefined;
  const span = (name: string, parse: (word: string) => number): Span => {
    const ends = list.space(values.get(name) || 'normal').map((word) => parse(word));
    return [Math.min(...ends), Math.max(...ends)];
  };
  return {
    family,
    weight: span('font-weight', parseWeight),
    stretch: span('font-stretch', parseStretch),
    slanted: isSlanted(values.get('font-style') ?? ''),
    ranges: list.comma(values.get('unicode-range') ?? 'U+0-10FFFF').map(parseRange),
    url: firstUsable(values.get('src') ?? ''),
  };
}

function parseRange(range: string): Span {
  const [from = '', to = from] = range.slice(2).split('-');
  return [parseInt(from.replaceAll('?', '0'), 16), parseInt(to.replaceAll('?', 'f'), 16)];
}

/** A browser takes the first format that it supports, even if a better one follows. */
function firstUsable(src: string): string | undefined {
  for (const source of list.comma(src)) {
    const [location = '', ...details] = list.space(source.replace(/\)(?=format|tech)/gi, ') '));
    if (!/^url\(/i.test(location)) return undefined;
    const url = unquote(location.slice(4, -1));
    const format = /format\(\s*["']?([\w-]+)/i.exec(details.join(' '))?.[1] ?? extensionOf(url);
    if (!/^(?:embedded-opentype|eot|svg)$/i.test(format)) return url;
  }
  return undefined;
}

const holds = ([from, to]: Span, value: number) => from <= value && value <= to;

/** Nearest first on the side that CSS prefers, then on the other. */
function distance(span: Span, wanted: number, prefersLess: boolean): number {
  if (holds(span, wanted)) return 0;
  const isLess = span[1] < wanted;
  return (isLess ? wanted - span[1] : span[0] - wanted) + (isLess === prefersLess ? 0 : 10_000);
}

function weightDistance(span: Span, wanted: number): number {
  // From 400 to 500, heavier faces up to 500 come before all lighter ones.
  if (wanted >= 400 && span[0] > wanted && span[0] <= 500) return (span[0] - wanted) / 1000;
  return distance(span, wanted, wanted <= 500);
}

function nearest(faces: Face[], measure: (face: Face) => number): Face[] {
  const least = faces.reduce((min, face) => Math.min(min, measure(face)), Infinity);
  return faces.filter((face) => measure(face) === least);
}

/**
 * The faces that a browser tries for each character, in order. The list ends at the first family
 * that the CSS does not declare, since that one may be installed.
 */
export function facesFor(font: Font, all: readonly Face[]): Face[] {
  const tried: Face[] = [];
  for (const family of font.families) {
    let faces = all.filter((face) => face.family === family);
    if (faces.length === 0) break;
    faces = nearest(faces, ({ stretch }) => distance(stretch, font.stretch, font.stretch <= 100));
    faces = nearest(faces, ({ slanted }) => Number(slanted !== font.slanted));
    faces = nearest(faces, ({ weight }) => weightDistance(weight, font.weight));
    tried.push(...faces.toReversed());
  }
  return tried;
}

export const covers = ({ ranges }: Face, codePoint: number): boolean =>
  ranges.some((range) => holds(range, codePoint));
