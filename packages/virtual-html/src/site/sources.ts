import { dirname } from 'node:path';
import {
  checkValue,
  didYouMean,
  isFile,
  isRecord,
  optionError,
  parseFrontMatter,
  PlainPagesError,
  readFolder,
  readText,
  resolveFromRoot,
  type FrontMatter,
} from '@plainpages/shared';
import { readDataFile } from '../data/read.ts';
import { OWNER, pageMapRule, type Data, type PageMap, type ResolvedOptions } from '../options.ts';
import { routeOfKey, staysInside, withoutExtension } from './routes.ts';

/** Where one page, or with `each` several, comes from. */
export interface Source {
  /** Before `format` is applied. */
  route: string;
  /** Absolute. For a page with no file of its own, where that file would be. */
  file: string;
  /** `false` if it is known that no JSON file lies beside it. */
  hasData?: boolean;
  /** If `permalink` or `aliases` gave the route: the one that its file's name gives. */
  movedFrom?: string;
  /** Whether the route was written out, so that `format` leaves it. */
  isExact?: boolean;
  /** For an alias: what it redirects to. */
  aliasOf?: Source;
  /** A mistake in where it is published, to throw when it is rendered. */
  error?: unknown;
  /** From the `_data` files in and above its folder, if there are any. */
  defaults?: { files: string[]; read(): Data } | undefined;
  /** For a page of the map: its key and value. */
  key?: string;
  value?: PageMap[string];
}

export interface Loaded extends FrontMatter {
  /** The file's whole text. */
  text: string;
}

export async function mapSources({ pages }: ResolvedOptions, root: string): Promise<Source[]> {
  if (pages === undefined || pages === true) return [];
  const map = typeof pages === 'function' ? await pages() : pages;
  checkValue(OWNER, 'pages', map, pageMapRule);
  return Object.entries(map).map(([key, value]) => {
    const path = templateOf(value);
    const route = routeOfKey(key, path);
    if (!staysInside(route.slice(1))) {
      throw optionError(
        OWNER,
        `pages.${key}`,
        'has a key that leads outside the site',
        'Write a path such as "blog/post" or "blog/".',
      );
    }
    return {
      route,
      key,
      value,
      file: path === undefined ? root + route : resolveFromRoot(root, path),
    };
  });
}

const templateOf = (value: PageMap[string]) =>
  typeof value === 'string' ? value : 'template' in value ? value.template : undefined;

export const siblingDataFile = (file: string) => `${withoutExtension(file)}.json`;

export function loadSource(
  { file, hasData = true, defaults, key, value }: Source,
  read?: { text: string; front: FrontMatter },
): Loaded {
  if (typeof value === 'object' && !('template' in value)) {
    if (!('html' in value)) return { text: '', bodyStart: 0, data: { title: value.title } };
    return { text: value.html, ...parseFrontMatter(value.html, file) };
  }
  if (key !== undefined && !isFile(file)) {
    const names = readFolder(dirname(file)).map(({ name }) => name);
    throw new PlainPagesError({
      code: 'missing-page',
      message: `The page "${key}" names this file, which does not exist.`,
      hint:
        didYouMean(file.slice(dirname(file).length + 1), names) ?? "Paths start at Vite's root.",
      at: file,
    });
  }
  const text = read?.text ?? readText(file);
  const front = read?.front ?? parseFrontMatter(text, file);
  const own = typeof value === 'object' && {
    ...(value.title !== undefined && { title: value.title }),
    ...value.data,
  };
  const data = { ...defaults?.read(), ...front.data, ...(hasData && readSibling(file)), ...own };
  return { text, data, bodyStart: front.bodyStart, unread: front.unread };
}

function readSibling(page: string): Data | undefined {
  const file = siblingDataFile(page);
  if (!isFile(file)) return undefined;
  const data = readDataFile(file);
  if (isRecord(data)) return data;
  throw new PlainPagesError({
    code: 'bad-page-data',
    message:
      'This file lies beside a page of the same name, so it must hold an object of variables.',
    hint: 'Wrap its value, as in { "items": … }, or rename it.',
    at: file,
  });
}
