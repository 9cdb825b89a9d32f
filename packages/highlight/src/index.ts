import { afterHook, beforeHook, declare, resolvePeer, type Page } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { resolveOptions, type HighlightOptions } from './options.ts';
import type { Highlighting } from './pages.ts';

export type { HighlightOptions };

/** Dev is usually ended by a signal, so it saves its cache once it has been quiet for this long. */
const SAVE_DELAY = 3000;

const mayHaveBlocks = (html: string) => /language-/i.test(html);

/** Colours each `<pre><code class="language-x">`, with no script and no stylesheet. */
export function highlight(options: HighlightOptions = {}): Plugin[] {
  const resolved = resolveOptions(options);
  let start: () => Promise<Highlighting>;
  let started: Promise<Highlighting> | undefined;
  let saving: NodeJS.Timeout | undefined;
  const current = () => (started ??= start());
  const finish = async () => (await started)?.finish();
  const colour = async (html: string, page: Page) =>
    mayHaveBlocks(html) ? (await current()).colourPage(html, page) : html;

  const setup: Plugin = {
    name: 'plainpages:highlight:setup',
    configResolved(config) {
      const shikiUrl = resolvePeer('shiki', config.root, 'highlight');
      start = async () =>
        (await import('./pages.ts')).startHighlighting(resolved, shikiUrl, config);
      started = undefined;
    },
    buildEnd: (error) => error && finish(),
    closeBundle: finish,
  };

  return [
    declare(setup, { fenceMeta: true }),
    ...beforeHook('plainpages:highlight:start', {
      stage: 'code',
      async page(html, page, { isContent, bundler }) {
        if (!mayHaveBlocks(html)) return html;
        if (isContent) return (await current()).colourContent(html, page);
        if (bundler) (await current()).announce(html);
        return html;
      },
    }),
    afterHook('plainpages:highlight:colour', {
      stage: 'colours',
      dev(html, page) {
        clearTimeout(saving);
        saving = setTimeout(() => started?.then(({ save }) => save()), SAVE_DELAY).unref();
        return colour(html, page);
      },
      build: () => ({ page: colour }),
    }),
  ];
}

export default highlight;
