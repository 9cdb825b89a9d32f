import { stripVTControlCharacters } from 'node:util';
import {
  findAttribute,
  getAttribute,
  isFile,
  isModuleScript,
  placeAt,
  PlainPagesError,
  position,
  readText,
  scan,
  urlSyntax,
} from '@plainpages/shared';
import { entryPathOf } from '../site/routes.ts';
import type { Plan } from './plan.ts';

/** How Vite names an entry, or an inline script or style of one, and a place in that. */
const MENTION = /([^\s"'[]+\.html)(?:\?html-proxy\S*?index=(\d+)\.\w+)?(?::(\w+):(\w+))?/;

/**
 * Vite reports a fault in a page's script or style under the page's entry, which is no file, and
 * may stand for many pages. This finds the source that holds the faulty text.
 */
export function explainFailure(
  error: Error & { id?: string },
  plan: Plan,
  root: string,
): PlainPagesError | undefined {
  const report = stripVTControlCharacters(error.message);
  const [mention, named, index, line] = MENTION.exec(report) ?? MENTION.exec(error.id ?? '') ?? [];
  const entry =
    named &&
    [...plan.entries.keys()].find(
      (path) =>
        root + path === named ||
        named === path.slice(1) ||
        named.endsWith(`${root.slice(root.lastIndexOf('/'))}${path}`),
    );
  if (!entry) return undefined;

  const missing = /Failed to resolve (?:import )?"?([^\s"]+)/.exec(report)?.[1];
  const code =
    index === undefined
      ? missing?.split('/').at(-1)
      : inlineCode(plan.entries.get(entry)!)[Number(index)];
  // The longest stretch without a URL, since URLs have been rewritten.
  const clue =
    code?.split(/["'()\n]/).toSorted((a, b) => b.trim().length - a.trim().length)[0] ?? '';
  const pages = plan.pages.map(({ page }) => page);
  const owner = pages.find(({ path }) => entryPathOf(path) === entry);
  const files = (owner ? [owner] : pages).map(({ file }) => file).filter(isFile);
  const file =
    files.find((candidate) => clue !== '' && readText(candidate).includes(clue)) ??
    (owner && files[0]);
  if (!file || file === root + entry) return undefined;

  const source = readText(file);
  const offset = source.indexOf(clue);
  const linesBefore = code?.slice(0, code.indexOf(clue)).split('\n').length ?? 1;
  const atLine =
    position({ file, source, offset }).line +
    (index !== undefined && Number(line) > 0 ? Number(line) - linesBefore : 0);
  const cause = report
    .split('\n')
    .map((text) => text.replace(mention!, 'this page').trim())
    .filter((text) => /^\W*(?:\[[A-Z_]+\]|\w*Error:)/.test(text));
  return new PlainPagesError(
    {
      code: 'page-build-failed',
      message: `Vite could not build this page. ${cause[0] ?? report.split('\n', 1)[0]}`.trim(),
      at: offset === -1 || !clue ? file : placeAt(file, source, atLine),
    },
    root,
  );
}

/** The text of each module script and piece of CSS, in the order in which Vite numbers them. */
function inlineCode(html: string): string[] {
  return [...scan(html)].flatMap((tag) => {
    if (tag.type !== 'start') return [];
    const text = html.slice(tag.end, tag.textEnd ?? tag.end);
    const style = findAttribute(tag, 'style');
    return [
      ...(isModuleScript(tag) && !findAttribute(tag, 'vite-ignore') ? [text] : []),
      ...(style && urlSyntax(tag, style) ? [getAttribute(tag, 'style')!] : []),
      ...(tag.name === 'style' && text ? [text] : []),
    ];
  });
}
