import type { ResolvedConfig } from 'vite';
import { assetSourcesOf, mapAssetUrls } from '../html/asset-urls.ts';
import type { EnvConfig } from '../vite/env.ts';
import { envReplacer, markVariables } from './mark-env.ts';
import { FINAL, markFinal, removeMarks, SHIELD } from './marks.ts';

// Other plugins get a page without its marks, which are put back into what they return.

/**
 * A page without its marks, for another plugin, once Vite has read it. Vite fills in its
 * placeholders last of all, so `restore` marks those that were text again.
 */
export function liftLastMarks(marked: string) {
  const texts = new Set(marked.match(new RegExp(`(?<=__${SHIELD}:)VITE_\\w*`, 'g')));
  const mark = (start: string, name: string) => (texts.has(name) ? `__${SHIELD}:` : start);
  return {
    plain: removeMarks(marked),
    restore: (html: string) => (texts.size > 0 ? html.replace(/__(?=(VITE_\w*))/g, mark) : html),
  };
}

/** The same before Vite has read it. `restore` puts back all marks but those of `markLinks`. */
export function liftMarks(marked: string, config: EnvConfig & Pick<ResolvedConfig, 'html'>) {
  if (!marked.includes(SHIELD)) return { plain: marked, restore: (html: string) => html };
  const names = new Set(marked.match(new RegExp(`(?<=%${SHIELD}:)[^\\s%]+`, 'g')));
  // Without its mark, a `%MODE%` in data could not be told from one that the author wrote.
  const last = liftLastMarks(names.size > 0 ? envReplacer(config)(marked) : marked);
  return {
    plain: last.plain,
    restore(changed: string): string {
      const html = markVariables(last.restore(changed), (name) => names.has(name));
      return marked.includes(FINAL) ? copyFinalMarks(marked, html, config) : html;
    },
  };
}

/** Marks the URLs that are final in `marked`, in a page that another plugin may have rewritten. */
function copyFinalMarks(marked: string, html: string, config: Pick<ResolvedConfig, 'html'>) {
  const sources = assetSourcesOf(config);
  const finals = new Set<string>();
  mapAssetUrls(marked, (url) => (finals.add(url), url), sources);
  return mapAssetUrls(html, (url) => (finals.has(markFinal(url)) ? markFinal(url) : url), sources);
}
