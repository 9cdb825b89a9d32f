import {
  applyEdits,
  envShield,
  messageOf,
  PlainPagesError,
  rejoinBraces,
  removeMarks,
  withCode,
  type Edit,
  type Page,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { findBlocks, mergeBlock, snippetOf, withoutMeta, type Snippet } from './blocks.ts';
import { createColourer } from './colourer.ts';
import type { ResolvedOptions } from './options.ts';

/** What the plugin does to pages. It is loaded with the first one that may have a block. */
export async function startHighlighting(
  options: ResolvedOptions,
  shikiUrl: string,
  config: ResolvedConfig,
) {
  const { expect, colour, save, finish } = await createColourer(options, shikiUrl, config);
  const shield = envShield(config);

  async function colourBlocks(html: string, page: Page, hasMarks: boolean): Promise<string> {
    const edits: Edit[] = [];
    for (const block of findBlocks(html)) {
      const snippet = snippetOf(html, block);
      const coloured = await colour(hasMarks ? unmarked(snippet) : snippet).catch((error) => {
        throw failure(error, snippet, page);
      });
      if (coloured) {
        const text = mergeBlock(html, block, hasMarks ? shield(coloured) : coloured);
        edits.push({ start: block.start, end: block.end, text });
      } else if (!hasMarks) {
        page.warn(
          withCode(
            'unknown-grammar',
            `There is no grammar for the language "${snippet.language}", so its code stays plain. Give it a grammar or an alias in highlight's option "languages".`,
          ),
        );
      }
    }
    return withoutMeta(applyEdits(html, edits));
  }

  return {
    /** Starts on the blocks of a page that is yet to pass through Vite. */
    announce(marked: string): void {
      for (const block of findBlocks(marked)) expect(unmarked(snippetOf(marked, block)));
    },
    colourPage: (html: string, page: Page) => colourBlocks(html, page, false),
    /** Its own page gives the warnings. */
    colourContent: (marked: string, page: Page) => colourBlocks(marked, page, true),
    save,
    finish,
  };
}

export type Highlighting = Awaited<ReturnType<typeof startHighlighting>>;

const plain = (text: string) => rejoinBraces(removeMarks(text));

const unmarked = ({ code, language, meta }: Snippet): Snippet => ({
  code: plain(code),
  language,
  meta: plain(meta),
});

const failure = (cause: unknown, { language }: Snippet, { file }: Page) =>
  new PlainPagesError({
    code: 'highlight-failed',
    message: `A block of ${language} could not be highlighted: ${messageOf(cause)}`,
    hint: 'Check the options "theme", "languages" and "transformers" of highlight.',
    at: file,
    cause,
  });
