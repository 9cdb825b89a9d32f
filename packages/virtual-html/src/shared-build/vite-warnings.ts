import { stripVTControlCharacters } from 'node:util';
import {
  displayPath,
  placeName,
  readTexts,
  sheetFilesOf,
  withCode,
  type Coded,
  type Place,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { locateUrl } from '../urls/locate.ts';
import { isKeptOutput, namesNothing } from '../urls/warnings.ts';
import type { Plan } from './plan.ts';
import { sourcesAt } from './sources.ts';

// Vite prints these warnings itself, past the bundler's `onLog`. They name an entry, which is no
// file of the author's, or nothing at all.

const BAD_MARKUP = /^\s*Unable to parse HTML; parse5 error code (\S+)\n at (.+):\d+:\d+\n([^]*)/;
const MISSING_FILE = /^\s*(\S+) (?:doesn't exist|referenced in .* didn't resolve) at build time/;

/** Each costs a search of all entries and stylesheets. */
const MOST_URLS = 100;

/** The word around a code frame's first caret, less what we may have changed, such as folders. */
function wordAtCaret(frame: string): string {
  const rows = frame.split('\n');
  const index = rows.findIndex((row) => /^\s*\|\s*\^/.test(row));
  if (index < 1) return '';
  const [row, column] = [rows[index - 1]!, rows[index]!.indexOf('^')];
  const before = /[^\s<>/]{0,20}$/.exec(row.slice(0, column))![0];
  return before + /^.?[^\s"'<>/.]{0,20}/.exec(row.slice(column))![0];
}

function placeOfWord(word: string, files: Iterable<string>, root: string): string | undefined {
  const found = word && readTexts(files).find(({ source }) => source.includes(word));
  return found ? placeName({ ...found, offset: found.source.indexOf(word) }, root) : undefined;
}

/** Has those warnings name the author's file, until the returned function is called. */
export function rewordViteWarnings(
  plan: Plan,
  config: ResolvedConfig,
  moduleIds: () => Iterable<string>,
): () => void {
  const { root, logger } = config;
  let urlCount = 0;

  function ofMarkup(text: string): Coded | undefined {
    const [, code = '', id = '', frame = ''] = BAD_MARKUP.exec(text) ?? [];
    const lists = id.startsWith(root) ? plan.sources.get(id.slice(root.length)) : undefined;
    if (!lists) return undefined;
    const only = lists.length === 1 ? lists[0]![0] : undefined;
    const place =
      placeOfWord(wordAtCaret(frame), lists.flat(), root) ??
      (only ? displayPath(only, root) : 'A page');
    return withCode('bad-html', `${place}: This is not valid HTML: ${code.replaceAll('-', ' ')}.`);
  }

  function placeOfUrl(url: string): Place | undefined {
    for (const [path, html] of plan.entries) {
      const offset = html.indexOf(url);
      const place = offset !== -1 && locateUrl(url, { sources: sourcesAt(plan, path, offset) });
      if (place) return place;
    }
    const sheets = readTexts(sheetFilesOf(moduleIds()));
    const sources = sheets.filter(({ source }) => source.includes(url)).map(({ file }) => file);
    return locateUrl(url, { sources });
  }

  function ofUrl(url: string): string | undefined {
    const place = urlCount++ < MOST_URLS && placeOfUrl(url);
    return place ? `${placeName(place, root)}: ${namesNothing(url, undefined)}` : undefined;
  }

  const { warn, warnOnce } = logger;
  const printed = new Set<string>();
  const rewording =
    (print: typeof warn): typeof warn =>
    (message, options) => {
      const text = stripVTControlCharacters(message);
      const url = MISSING_FILE.exec(text)?.[1];
      if (url && isKeptOutput(url, config)) return;
      const better = url ? ofUrl(url) : ofMarkup(text);
      if (!better) return print.call(logger, message, options);
      if (!printed.has(better)) warn.call(logger, `[plainpages] ${better}`);
      printed.add(better);
    };
  Object.assign(logger, { warn: rewording(warn), warnOnce: rewording(warnOnce) });
  return () => void Object.assign(logger, { warn, warnOnce });
}
