import { checkOptions, is, pathFilter, type Patterns } from '@plainpages/shared';

export interface SortHeadOptions {
  /**
   * `safe` gives the closest order to capo's that cannot change what the page does. `strict` is a
   * stable sort by capo's weights, with the charset first.
   * @default 'safe'
   */
  mode?: 'safe' | 'strict' | undefined;
}

export interface CapoOptions extends SortHeadOptions {
  /**
   * Prints capo's findings that an author can act on, once each, with a page count.
   * @default true
   */
  validate?: boolean | undefined;
  /**
   * Prints each distinct head before and after, with every move that `safe` declined and why.
   * @default false
   */
  report?: boolean | undefined;
  /**
   * Also sorts in the dev server.
   * @default false
   */
  dev?: boolean | undefined;
  /**
   * Globs for the pages to sort, by their path from the root, such as `blog/**`.
   * @default every page
   */
  include?: Patterns | undefined;
  /**
   * Globs for the pages to leave alone.
   * @default []
   */
  exclude?: Patterns | undefined;
}

export type Mode = NonNullable<SortHeadOptions['mode']>;

export interface ResolvedOptions {
  mode: Mode;
  validate: boolean;
  report: boolean;
  dev: boolean;
  includes(path: string): boolean;
}

/** `sortHead` takes the plugin's options too, so that one object can serve both. */
export function resolveOptions(owner: string, options: CapoOptions): ResolvedOptions {
  checkOptions(owner, options, {
    mode: is.oneOf('safe', 'strict'),
    validate: is.boolean,
    report: is.boolean,
    dev: is.boolean,
    include: is.strings,
    exclude: is.strings,
  });
  const { mode = 'safe', validate = true, report = false, dev = false } = options;
  return { mode, validate, report, dev, includes: pathFilter(options.include, options.exclude) };
}
