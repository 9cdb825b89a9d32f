import { posix } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { findAttribute } from '../html/attributes.ts';
import { applyEdits } from '../html/edit.ts';
import type { StartTag } from '../html/tokens.ts';
import type { Bundler } from '../pipeline/record.ts';
import { splitUrl } from '../urls.ts';
import { isForeignUrl, isPublicUrl } from './hold-links.ts';
import type { HeldScript, Ledger } from './ledger.ts';

/** Whether Vite takes this module script out of the page. */
export function isBundledScript(tag: StartTag, url: string, config: ResolvedConfig): boolean {
  if (findAttribute(tag, 'vite-ignore')) return false;
  const isSource = url && !isForeignUrl(url) && !isPublicUrl(url, config);
  return Boolean(isSource) || (tag.textEnd ?? tag.end) > tag.end;
}

const KEPT = /^(?:id|title|blocking|fetchpriority|data-.*)$/;

export const keptAttributes = (html: string, { attributes }: StartTag): string =>
  attributes
    .filter(({ name }) => KEPT.test(name))
    .map(({ start, end }) => ` ${html.slice(start, end)}`)
    .join('');

/** What the module that Vite makes of an HTML entry imports for the page's scripts. */
const scriptsIn = (code: string) =>
  Array.from(code.matchAll(/^import (".*");?$/gm), ({ index, 0: line, 1: url }) => ({
    url: JSON.parse(url!) as string,
    start: index,
    end: index + line.length,
  })).filter(
    ({ url }) =>
      !/^vite\/modulepreload-polyfill|\?html-proxy&inline-css|\.(?:css|s[ac]ss|less|styl)$/.test(
        url,
      ),
  );

/**
 * A page's scripts stay one bundle if that keeps their order and attributes. If not, each but the
 * last gets a chunk, which its own tag runs before the bundle would. A bundler runs what entries
 * share first, so that is also needed as soon as two entries differ in their scripts.
 *
 * An enclosed script is no part of the bundle. If there is one, this returns the entry without it.
 */
export async function separateScripts(
  all: HeldScript[],
  { code, id }: { code: string; id: string },
  bundler: Bundler,
  ledger: Ledger,
): Promise<string | undefined> {
  const imports = scriptsIn(code);
  if (imports.length !== all.length) return undefined;
  const resolved = await Promise.all(imports.map(({ url }) => bundler.resolve(url, id)));
  for (const [at, each] of resolved.entries()) if (each && !each.external) all[at]!.id = each.id;

  const giveChunk = (script: HeldScript) => {
    if (!script.id) return;
    const { name } = posix.parse(splitUrl(script.id)[0].replace('\0', ''));
    script.chunk ??= bundler.emitFile({
      type: 'chunk',
      id: script.id,
      name,
      preserveSignature: 'allow-extension',
    });
  };
  const separate = (list: HeldScript[]) => list.slice(0, -1).forEach(giveChunk);
  const scripts = all.filter(({ isEnclosed }) => !isEnclosed);
  const key = scripts.map((script) => script.id).join('\0');
  const same = (ledger.sameScripts ??= { key, lists: [] });
  if (same && same.key === key) same.lists.push(scripts);
  else {
    ledger.sameScripts = false;
    for (const list of [...(same ? same.lists : []), scripts]) separate(list);
  }
  if (scripts.some(({ kept, followsOther }) => kept || followsOther)) separate(scripts);

  const removals = all.flatMap((script, at) => {
    if (!script.isEnclosed || !script.id) return [];
    giveChunk(script);
    return { ...imports[at]!, text: '' };
  });
  return removals.length > 0 ? applyEdits(code, removals) : undefined;
}
