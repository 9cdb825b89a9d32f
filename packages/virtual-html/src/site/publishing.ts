import { inspect } from 'node:util';
import {
  decodePath,
  isExternalUrl,
  paramsOf,
  placeOfKey,
  PlainPagesError,
  withCode,
  type Problem,
} from '@plainpages/shared';
import type { Data } from '../options.ts';
import { isPaginated, routeOfBatch } from './pagination.ts';
import { extensionOf, staysInside } from './routes.ts';
import { loadSource, type Source } from './sources.ts';

const CODES = { draft: 'bad-draft', permalink: 'bad-permalink', aliases: 'bad-aliases' } as const;
type Key = keyof typeof CODES;
export const PUBLISHING_KEYS = Object.keys(CODES);

/** For a build that meets one of the keys while the option is unset. */
export const PUBLISHING_HINT = withCode(
  'publishing-off',
  '"draft", "permalink" and "aliases" are plain data, so this page is built, and at its file\'s URL. ' +
    'With publishing: true they leave it out, move it and redirect to it. publishing: false silences this.',
);

export const hasPublishingKeys = ({ draft, permalink, aliases }: Data) =>
  draft === true || (permalink ?? aliases ?? undefined) !== undefined;

/** Front matter that is not read must not publish a draft, or put a page at the wrong URL. */
export function checkUnread(unread: Problem, text: string): void {
  const key = /\b(draft|permalink|aliases)["']?\s*[:=]/.exec(text)?.[1];
  if (!key) return;
  const message = `This front matter cannot be read, so its "${key}" would have no effect.`;
  throw new PlainPagesError({ ...unread, message });
}

/**
 * What a source becomes by its `draft`, `permalink` and `aliases`: none, or itself and then its
 * aliases. A mistake stays with the source until it is rendered, so that it breaks no other page.
 */
export function publish(source: Source, data: Data, keepsDrafts: boolean): Source[] {
  const { draft, permalink, aliases } = data;
  try {
    if (typeof (draft ?? false) !== 'boolean')
      throw mistake(source, 'draft', draft, 'is neither true nor false', 'Write draft: true.');
    if (draft && !keepsDrafts) return [];
    const own =
      (permalink ?? undefined) === undefined ? source : move(source, 'permalink', permalink);
    const redirects = [aliases ?? []].flat().map((url): Source => {
      const alias = move(source, 'aliases', url, isPaginated(data.each));
      const isToFirst = paramsOf(alias.route).length < paramsOf(own.route).length;
      return { ...alias, aliasOf: isToFirst ? { ...own, route: routeOfBatch(own.route, 1) } : own };
    });
    return [own, ...redirects];
  } catch (error) {
    return [{ ...source, error }];
  }
}

function move(source: Source, key: Key, url: unknown, mayLackParams = false): Source {
  const example = 'Write a path from the top of the site, such as /old/path/.';
  const fail = (problem: string, hint = example) => mistake(source, key, url, problem, hint);
  if (url === false) throw fail('is no URL', 'To leave a page out, write draft: true.');
  if (
    typeof url !== 'string' ||
    url.trim() === '' ||
    /[?#\\]|\{[{%]/.test(url) ||
    isExternalUrl(url)
  )
    throw fail('is not a plain path');

  const path = `/${(decodePath(url) ?? url).trim().replace(/^\//, '')}`.normalize();
  // A redirect is an HTML page, whatever it leads to.
  const extension = key === 'aliases' ? '.html' : extensionOf(source.route);
  const isFolder = path.endsWith('/');
  const isExact = isFolder || path.endsWith(extension);
  const route = isFolder ? `${path}index${extension}` : isExact ? path : path + extension;
  if (!staysInside(route.slice(1))) throw fail('leads out of the site');
  if (extension !== '.html' && !path.endsWith(extension))
    throw fail(`does not end in ${extension}`, 'Keep the type of the file.');

  const [given, needed] = [route, source.route].map((each) =>
    paramsOf(each).toSorted().join('], ['),
  );
  if (given !== needed && !(mayLackParams && given === '')) {
    const hint = needed ? `Put [${needed}] in it.` : 'Remove the brackets.';
    throw fail("does not have the [params] of the file's path", hint);
  }
  return { ...source, route, isExact, movedFrom: source.route };
}

const mistake = (source: Source, key: Key, value: unknown, problem: string, hint: string) =>
  new PlainPagesError({
    code: CODES[key],
    message: `"${key}" has ${inspect(value)}, which ${problem}.`,
    hint,
    at: placeOfKey(key, source.file, loadSource(source).text),
  });
