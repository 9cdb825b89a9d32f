import { inspect } from 'node:util';
import { didYouMean, fillParams, isRecord, paramsOf } from '@plainpages/shared';
import type { Data } from '../options.ts';
import { extensionOf } from './routes.ts';

/** The `item` of a page whose `each` is `{ of, size }`. */
interface Batch {
  items: unknown[];
  /** Counted from 1. */
  number: number;
  /** How many pages there are. */
  count: number;
  previous: string | undefined;
  next: string | undefined;
  first: string;
  last: string;
}

export const isPaginated = (each: unknown): each is Data =>
  isRecord(each) && !(Symbol.iterator in each);

/** The first page is the index of the folder that holds the `[param]`. */
export function routeOfBatch(route: string, number: number): string {
  const [name = ''] = paramsOf(route);
  if (number > 1) return fillParams(route, { [name]: String(number) });
  const folder = route.slice(0, route.lastIndexOf('/', route.indexOf(`[${name}]`)));
  return `${folder}/index${extensionOf(route)}`;
}

/** Whether one of the route's pages could be at `path`, however long the list is. */
export const mayBeBatch = (route: string, path: string, pathOf: (route: string) => string) =>
  ['1', ...(path.match(/\d+/g) ?? [])].some(
    (number) => pathOf(routeOfBatch(route, Number(number))) === path,
  );

/** What is wrong with an `each` of this form, and the next step. */
export function checkPagination(each: Data, route: string): [string, string] | undefined {
  const example = 'Write each: { of: posts, size: 10 }.';
  const unknown = Object.keys(each).find((key) => key !== 'of' && key !== 'size');
  if (unknown !== undefined)
    return [`"each" has no setting "${unknown}".`, didYouMean(unknown, ['of', 'size']) ?? example];
  if (each.of === undefined) return ['"each" names no list in "of".', example];
  if (!Number.isInteger(each.size) || Number(each.size) < 1)
    return [`"size" is ${inspect(each.size)}, not a whole number above 0.`, example];
  if (paramsOf(route).length === 1) return undefined;
  return ["A page's number can fill only one [param].", 'Name the file such as blog/[page].html.'];
}

/** Splits a list into pages. An empty list gives one empty page. */
export function paginate(
  list: unknown[],
  size: number,
  urlOf: (number: number) => string,
): Batch[] {
  const count = Math.max(1, Math.ceil(list.length / size));
  const urls = Array.from({ length: count }, (_, index) => urlOf(index + 1));
  return urls.map((_, index) => ({
    items: list.slice(index * size, (index + 1) * size),
    number: index + 1,
    count,
    previous: urls[index - 1],
    next: urls[index + 1],
    first: urls[0]!,
    last: urls.at(-1)!,
  }));
}
