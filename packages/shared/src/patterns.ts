import { createRequire } from 'node:module';
import type picomatch from 'picomatch';
import { slash } from './paths.ts';

export type Patterns = string | readonly string[];

/** Tests paths against globs. A leading slash or `./` means nothing on either side, nor does the Unicode form. */
export function globMatcher(patterns: Patterns): (path: string) => boolean {
  const globs = [patterns].flat().flatMap(readingsOf).map(bare);
  const wanted = globs.filter((glob) => !isNegated(glob));
  const refused = globs.filter(isNegated).map((glob) => bare(glob.slice(1)));
  if (globs.length === 0) return () => false;
  const compile = createRequire(import.meta.url)('picomatch') as typeof picomatch;
  // The common first segment keeps the root, `/`, from being an empty pattern.
  const matchAny = (list: string[]) => {
    const test = compile(
      list.map((glob) => `_/${glob}`),
      { dot: true },
    );
    return (path: string) => test(`_/${bare(path)}`);
  };
  const [isWanted, isRefused] = [matchAny(wanted.length > 0 ? wanted : ['**']), matchAny(refused)];
  return (path) => isWanted(path) && !isRefused(path);
}

/** The usual pair of options: everything unless `include` is given, less `exclude`. */
export function pathFilter(include?: Patterns, exclude?: Patterns): (path: string) => boolean {
  const included = include === undefined ? () => true : globMatcher(include);
  const excluded = globMatcher(exclude ?? []);
  return (path) => included(path) && !excluded(path);
}

const bare = (path: string) => path.normalize().replace(/^\.?\//, '');
const isNegated = (glob: string) => glob.startsWith('!') && glob[1] !== '(';

/** A backslash is a Windows separator, unless it escapes a bracket. In `posts\[slug]` it may be either. */
function readingsOf(glob: string): string[] {
  const escaping = glob.replace(/\\(?![[\](){}])/g, '/');
  const mayBeSeparator = escaping.includes('\\') && !/\\[\])}]/.test(glob);
  return mayBeSeparator ? [escaping, slash(glob)] : [escaping];
}

/** The source of a regular expression that matches exactly this text. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
