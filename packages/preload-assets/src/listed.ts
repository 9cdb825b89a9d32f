import { createRequire } from 'node:module';
import { posix } from 'node:path';
import {
  decodePath,
  isExternalUrl,
  isFile,
  keyword,
  mapUrls,
  resolveFromRoot,
  slash,
  splitUrl,
  withCode,
  withoutBase,
  type Build,
} from '@plainpages/shared';
import { cssOf, urlIn, type PageContext } from './context.ts';
import { styleHint } from './critical.ts';
import { fontHint } from './fonts/hint.ts';
import { crossOriginValue, isDataUrl, type Hint } from './hints.ts';
import { imageHints, imageUrls } from './images.ts';
import { inlinedTest } from './inlined.ts';
import { lazyWarning } from './marked.ts';
import { memoize, once } from './memoize.ts';
import type { FontToPreload } from './options.ts';
import type { Output } from './output.ts';
import { fromSheet } from './urls.ts';

/**
 * Hints for the files that options list. Where a page itself asks for such a file, the hint copies
 * that request, since any difference would make it a second one.
 */
export function listedFiles({ config }: Build, output: Output) {
  const find = memoize((written: string) => {
    const path = slash(written);
    const paths = [path, decodePath(path), withoutBase(path, config.base)].flatMap(
      (each) => each ?? [],
    );
    const names = paths.map((each) => posix.join('/', each).slice(1));
    const ready = names.map(output.named).find(Boolean);
    const source = ready
      ? undefined
      : (paths.map((each) => resolveFromRoot(config.root, each)).find(isFile) ??
        inPackage(path, config.root));
    const file = ready ?? (source ? output.bundled(source) : undefined);
    return { file, source, name: names.at(-1)! };
  });
  const inlining = memoize((source: string) => {
    const isIn = inlinedTest(source);
    const code = output.all().filter(({ fileName }) => /\.(?:[cm]?js|css)$/.test(fileName));
    return { isIn, isInCode: code.some(({ fileName }) => isIn(output.text(fileName))) };
  });
  const urlsInCss = memoize((css: string) => {
    const urls: string[] = [];
    mapUrls(css, 'css', (url) => (isDataUrl(url) || urls.push(url), url));
    return urls;
  });

  /** The final URL of a listed file; none if Vite has inlined it. */
  function locate(entry: string, option: string, page: PageContext): string | undefined {
    if (isExternalUrl(entry)) return entry;
    const [path, suffix] = splitUrl(entry);
    const { file, source, name } = find(path);
    const withSuffix = (url: string) => (splitUrl(url)[1] ? url : url + suffix);
    if (file) return withSuffix(page.urlOf(file));
    if (source) {
      const { isIn, isInCode } = inlining(source);
      return isInCode || isIn(page.html) ? undefined : withSuffix(page.urlOf(output.emit(source)));
    }
    page.warn(
      withCode(
        'unmatched-preload',
        `${option} lists "${entry}", which is no public or source file. Check the path.`,
      ),
    );
    return withSuffix(page.urlOf({ name, type: 'public' }));
  }

  return (page: PageContext) => {
    const cssUrls = once(() =>
      page.styles.flatMap((tag) =>
        urlsInCss(cssOf(tag, page, output)).map((url) => fromSheet(url, urlIn(tag))),
      ),
    );
    /** A query on one of our files only defeats caches; on another site's it may name the file. */
    const sameFileAs = (url: string) => {
      const [wanted, file] = [page.resolve(url), page.fileAt(url)];
      return (other: string) => {
        const resolved = page.resolve(other);
        if (resolved === wanted) return true;
        if (splitUrl(resolved)[0] !== splitUrl(wanted)[0]) return false;
        return file ? page.fileAt(other) === file : !isExternalUrl(url);
      };
    };

    function image(entry: string): Hint[] {
      const url = locate(entry, 'imagesToPreload', page);
      if (!url) return [];
      const isSame = sameFileAs(url);
      const shown = page.images.find((each) => !each.inNoscript && imageUrls(each).some(isSame));
      if (!shown) return [{ rel: 'preload', href: cssUrls().find(isSame) ?? url, as: 'image' }];
      if (keyword(shown.tag, 'loading') === 'lazy') page.warn(lazyWarning(shown.tag));
      return imageHints(shown);
    }

    function font({ href: entry, as, type, crossorigin }: FontToPreload): Hint[] {
      const url = locate(entry, 'fontsToPreload', page);
      if (!url) return [];
      const isSame = sameFileAs(url);
      const href = cssUrls().find(isSame) ?? url;
      if (as !== 'style') return [fontHint(href, type)];
      const link = page.styles.find((tag) => tag.name === 'link' && isSame(urlIn(tag)));
      if (link) return styleHint(link, page);
      // An `@import` is never a CORS request.
      const cors = cssUrls().some(isSame) ? undefined : crossOriginValue(crossorigin);
      return [{ rel: 'preload', href, as, crossorigin: cors }];
    }

    return { image, font };
  };
}

function inPackage(specifier: string, root: string): string | undefined {
  if (/^[./]/.test(specifier)) return undefined;
  try {
    return slash(createRequire(`${root}/`).resolve(specifier));
  } catch {
    // The caller warns of a file that is nowhere.
    return undefined;
  }
}
