import { escapeRegExp } from './patterns.ts';

const PARAM = /\[([\w-]+)\]/g;

export const paramsOf = (route: string) => Array.from(route.matchAll(PARAM), (match) => match[1]!);

export const fillParams = (route: string, params: Record<string, string>) =>
  route.replace(PARAM, (_, name: string) => params[name]!);

/** Matches the route with one segment, or part of one, in place of each `[param]`, if it has any. */
export function shellPattern(route: string): RegExp | undefined {
  const literals = route.split(PARAM).filter((_, index) => index % 2 === 0);
  if (literals.length === 1) return undefined;
  return new RegExp(`^${literals.map(escapeRegExp).join('[^/]+')}$`);
}
