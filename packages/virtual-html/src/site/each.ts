import { inspect } from 'node:util';
import {
  didYouMean,
  fillParams,
  isRecord,
  paramsOf,
  placeOfKey,
  PlainPagesError,
} from '@plainpages/shared';
import type { Data } from '../options.ts';
import { checkPagination, isPaginated, paginate, routeOfBatch } from './pagination.ts';
import { staysInside } from './routes.ts';
import type { Loaded, Source } from './sources.ts';

export interface Item {
  item: unknown;
  params: Record<string, string>;
  /** Its number, if it is a page of a list. */
  batch?: number;
}

export const routeOfItem = (route: string, { params, batch }: Item) =>
  batch ? routeOfBatch(route, batch) : fillParams(route, params);

interface Variables {
  names(): string[];
  get(name: string): unknown;
}

/** The items of a page's `each`, with the values that they give the route's `[params]`. */
export async function listItems(
  { route, file }: Source,
  { data, text }: Loaded,
  globals: Variables,
  urlOf: (route: string) => string,
): Promise<Item[]> {
  const fail = (message: string, hint: string | undefined): never => {
    throw new PlainPagesError({
      code: 'bad-each',
      message,
      hint,
      at: placeOfKey('each', file, text),
    });
  };
  const names = paramsOf(route);
  const pagination = isPaginated(data.each) ? data.each : undefined;
  const mistake = pagination && checkPagination(pagination, route);
  if (mistake) fail(...mistake);
  const given = pagination ? pagination.of : data.each;
  const list = typeof given === 'string' ? await lookUp(given, data, globals) : given;
  if (typeof list !== 'object' || list === null || !(Symbol.iterator in list)) {
    const hint =
      didYouMean(String(given), globals.names()) ??
      'Name a data file or variable that holds a list.';
    fail(`"each" needs a list, but ${inspect(given)} is ${inspect(list, { depth: 0 })}.`, hint);
  }
  if (pagination) {
    const urlOfBatch = (number: number) => urlOf(routeOfBatch(route, number));
    return paginate([...(list as Iterable<unknown>)], Number(pagination.size), urlOfBatch).map(
      (item) => ({ item, params: { [names[0]!]: String(item.number) }, batch: item.number }),
    );
  }

  const seen = new Map<string, number>();
  return Array.from(list as Iterable<unknown>, (item, index) => {
    const values = names.map((name) => {
      // An item that is itself text, such as a tag, is its own value.
      const value = typeof item === 'object' && item !== null ? (item as Data)[name] : item;
      if (typeof value !== 'number' && (typeof value !== 'string' || value === '')) {
        const fields = isRecord(item) ? Object.keys(item) : [];
        fail(
          `Item ${index + 1} has no "${name}" to fill [${name}].`,
          didYouMean(name, fields) ?? 'Give each item that field, as text or a number.',
        );
      }
      if (!staysInside(String(value)) || String(value).includes('\\')) {
        fail(
          `The "${name}" of item ${index + 1}, ${inspect(value)}, leads out of the page's folder.`,
          'Use a plain name, such as "my-post".',
        );
      }
      return String(value);
    });
    const identity = values.join('/');
    const first = seen.get(identity);
    if (first)
      fail(
        `Items ${first} and ${index + 1} both have the ${names.join('/')} "${identity}".`,
        'Give each item its own.',
      );
    seen.set(identity, index + 1);
    return { item, params: Object.fromEntries(names.map((name, at) => [name, values[at]!])) };
  });
}

/** `path` is a variable, or a path into one such as `shop.products`. */
async function lookUp(path: string, locals: Data, globals: Variables): Promise<unknown> {
  const [name = '', ...fields] = path.trim().split('.');
  const start = Object.hasOwn(locals, name) ? locals[name] : await globals.get(name);
  return fields.reduce((value, field) => (value as Data | undefined)?.[field], start);
}

export const eachWithoutParam = (file: string, text: string) =>
  new PlainPagesError({
    code: 'bad-each',
    message:
      '"each" makes one page for each item, but this file\'s name has no place for their values.',
    hint: 'Name the file after a field of the items, such as [slug].html.',
    at: placeOfKey('each', file, text),
  });
