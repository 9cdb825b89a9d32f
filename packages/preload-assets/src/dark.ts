import { posix } from 'node:path';
import {
  displayPath,
  getAttribute,
  isExternalUrl,
  isFile,
  listFiles,
  resolvePath,
  splitUrl,
  withCode,
  type Build,
  type StartTag,
} from '@plainpages/shared';
import type { PageContext } from './context.ts';
import { isDataUrl } from './hints.ts';
import { inlinedTest } from './inlined.ts';
import { memoize, once } from './memoize.ts';
import type { Output } from './output.ts';

export interface DarkVariant {
  url: string;
  /** Whether its URL has a hash, so that a script cannot derive it from the light one. */
  isBundled: boolean;
}

export const hasDark = (tag: StartTag): boolean =>
  /(?:^|\s)has-dark(?:\s|$)/.test(getAttribute(tag, 'class') ?? '');

const darkName = (path: string): string => path.replace(/(\.[^./]+)?$/, '-dark$1');

export function darkUrl(url: string): string {
  const [path, suffix] = splitUrl(url);
  return darkName(path) + suffix;
}

/** Returns the function that finds, and if need be emits, the dark variant of the image at `src`. */
export function darkVariants({ config }: Build, output: Output) {
  // An inlined image has lost its name, so it is sought by content among those with a dark twin.
  const lightFiles = once(() => {
    const skipped = [config.publicDir, resolvePath(config.root, config.build.outDir)];
    const enter = (path: string, name: string) =>
      !/^(?:\.|node_modules$)/.test(name) && !skipped.includes(`${config.root}/${path}`);
    const files = new Set(listFiles(config.root, { enter }));
    return [...files]
      .filter((path) => files.has(darkName(path)))
      .map((path) => `${config.root}/${path}`)
      .map((file) => ({ file, isIn: inlinedTest(file) }));
  });
  const inlinedAs = memoize((url: string) =>
    lightFiles().flatMap(({ file, isIn }) => (isIn(url) ? file : [])),
  );
  const exists = memoize(isFile);

  return (src: string, page: PageContext): DarkVariant | undefined => {
    const missing = (what: string) =>
      void page.warn(
        withCode(
          'missing-dark-image',
          `An image has class="has-dark", but ${what}. Add it, or remove the class.`,
        ),
      );
    const light = isDataUrl(src) ? undefined : page.fileAt(src);

    if (light?.type === 'public') {
      const dark = output.named(darkName(light.name));
      if (dark)
        return { url: page.urlOf(dark) + suffixOf(src, page.urlOf(light)), isBundled: false };
      const file = posix.join(config.publicDir, darkName(light.name));
      return missing(`there is no ${displayPath(file, config.root)}`);
    }
    if (!light && !isDataUrl(src)) {
      if (isExternalUrl(src)) return { url: darkUrl(src), isBundled: false };
      return missing(`the build has no ${darkUrl(src)}`);
    }

    // Files of equal content are one asset; the one beside the page is likeliest to be meant.
    const candidates = (light ? output.sourcesOf(light.name) : inlinedAs(src)).map(darkName);
    const distance = (file: string) => posix.relative(page.file, file).split('/').length;
    const [source] = candidates.filter(exists).toSorted((a, b) => distance(a) - distance(b));
    if (source)
      return { url: page.urlOf(output.bundled(source) ?? output.emit(source)), isBundled: true };
    return missing(
      candidates[0]
        ? `there is no ${displayPath(candidates[0], config.root)}`
        : `no NAME-dark file lies beside the image that became ${src.slice(0, 40)}`,
    );
  };
}

/** The query that the author wrote, as opposed to one from `renderBuiltUrl`. */
const suffixOf = (url: string, built: string) => (splitUrl(built)[1] ? '' : splitUrl(url)[1]);
