import { applyEdits, pipelineOf, withCode, type Build, type BuildPass } from '@plainpages/shared';
import { createContext, type PageContext } from './context.ts';
import { criticalFiles } from './critical.ts';
import { darkVariants } from './dark.ts';
import { crossOriginValue, insertHint, newHints, type Hint } from './hints.ts';
import { listedFiles } from './listed.ts';
import { markedImages, mayHaveMarks } from './marked.ts';
import type { Preconnect, ResolvedOptions, Wishes } from './options.ts';
import { outlinePage } from './outline.ts';
import { indexOutput } from './output.ts';

const preconnectHint = ({ href, crossorigin }: Preconnect): Hint => ({
  rel: 'preconnect',
  href,
  crossorigin: crossOriginValue(crossorigin),
});

/** Adds the hints to each page of one build. */
export async function hintPages(
  build: Build,
  options: ResolvedOptions,
  namesOfSheet: (file: string) => string[],
): Promise<BuildPass> {
  const { config } = build;
  const output = indexOutput(build);
  const findDark = darkVariants(build, output);
  const listedOn = listedFiles(build, output);
  const critical = criticalFiles(output, namesOfSheet);
  const usedFonts =
    options.autoFonts > 0
      ? (await import('./fonts/auto.ts')).autoFonts(output, options.autoFonts)
      : () => [];

  function hintsFor(page: PageContext, wishes: Wishes, marked: Hint[]): Hint[] {
    const listed = listedOn(page);
    return [
      ...wishes.origins.map(preconnectHint),
      ...marked,
      ...wishes.images.flatMap(listed.image),
      ...wishes.fonts.flatMap(listed.font),
      ...usedFonts(page),
      ...critical.hints(wishes, page),
    ];
  }

  /** Vite has given its own tags the nonce by now. */
  const withNonce = (hint: Hint): Hint =>
    hint.rel === 'preconnect' ? hint : { ...hint, nonce: hint.nonce ?? config.html?.cspNonce };

  return {
    page(html, built) {
      const wishes = options.wishesFor(built.path);
      const { images, fonts, js, css, origins } = wishes;
      const headOnly =
        [images, fonts, js, css].every((list) => list.length === 0) &&
        options.autoFonts === 0 &&
        !mayHaveMarks(html);
      if (headOnly && origins.length === 0) return html;

      const page = createContext(
        outlinePage(html, { headOnly, isFragment: built.isFragment }),
        built,
        build,
        output,
      );
      const { hints: marked, edits } = markedImages(page, findDark);
      const wanted = page.hintsAt === undefined ? [] : hintsFor(page, wishes, marked);
      const hints = newHints(wanted, page, page.resolve);
      return applyEdits(html, [
        ...edits,
        ...hints.map((hint) => insertHint(withNonce(hint), page)),
      ]);
    },
    end() {
      // A name may belong to a page that this build leaves out.
      if (pipelineOf(config).site?.partial) return;
      for (const warning of critical.warnings())
        config.logger.warn(withCode('unmatched-preload', `[plainpages] preloadAssets: ${warning}`));
    },
  };
}
