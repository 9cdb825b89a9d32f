import { checkOptions, checkValue, is, slash, type Patterns, type Rule } from '@plainpages/shared';

/** What each callback is given. */
export interface RobotsContext {
  mode: string;
  command: 'serve' | 'build';
  root: string;
}

type Awaitable<T> = T | Promise<T>;
type Callback<T> = (context: RobotsContext) => Awaitable<T | undefined>;
type OneOrMany = string | readonly string[];

/** One group of robots.txt. Paths start at the origin's root, so they include `base`. */
export interface RobotsPolicy {
  /** @default '*' */
  userAgent?: OneOrMany | undefined;
  allow?: OneOrMany | undefined;
  disallow?: OneOrMany | undefined;
  /** Seconds between requests. */
  crawlDelay?: number | undefined;
  /** What the content may be used for: `{ search: true, aiTrain: false }`, or the line's own text. */
  contentSignal?: string | Record<string, boolean | 'yes' | 'no'> | undefined;
}

export interface SitemapPage {
  /** The absolute URL that the sitemap lists. */
  url: string;
  /** The output file's path, such as `/blog/index.html`. */
  path: string;
  /** The absolute path of the source file. */
  file: string;
}

export interface SitemapOptions {
  /** The site's origin, such as `https://example.com`. */
  site: string;
  /** Globs of the pages to leave out, by URL path or output file, without `base`. */
  exclude?: Patterns | undefined;
  /**
   * One date for every page, a function that gives each its own, or `true` for the time at which
   * the source file last changed.
   * @default false
   */
  lastmod?:
    | boolean
    | Date
    | string
    | ((page: SitemapPage) => Awaitable<Date | string | undefined>)
    | undefined;
}

export interface RobotsTxtOptions {
  /**
   * The file's groups. Wins over `policyBuilder` unless it is empty.
   * @default [{ userAgent: '*', allow: ['/'] }]
   */
  policies?: readonly RobotsPolicy[] | undefined;
  /** Computes the groups. */
  policyBuilder?: Callback<readonly RobotsPolicy[]> | undefined;
  /** Absolute URLs for `Sitemap` lines. */
  sitemaps?: OneOrMany | Callback<OneOrMany> | undefined;
  /** Also emits `sitemap.xml`, and lists it. */
  sitemap?: SitemapOptions | false | undefined;
  /**
   * `false`, for staging, gives every page a `noindex` meta and leaves the sitemaps out.
   * @default true
   */
  indexable?: boolean | Callback<boolean> | undefined;
  /**
   * Adds a group that refuses the known AI training crawlers, and no search crawler.
   * @default false
   */
  blockAiTraining?: boolean | undefined;
  /** A comment for the end of the file. */
  footerComment?: string | Callback<string> | undefined;
  /** @default 'robots.txt' */
  filename?: string | undefined;
  /**
   * Sends `Cache-Control: no-store` in dev.
   * @default true
   */
  noStoreInDev?: boolean | undefined;
  /** A folder, from the root, in which a build also writes the file. */
  outputDir?: string | undefined;
}

export interface ResolvedOptions extends RobotsTxtOptions {
  sitemap: SitemapOptions | undefined;
  /** With forward slashes, and none in front. */
  filename: string;
  noStoreInDev: boolean;
}

export const OWNER = 'robotsTxt';

const matching = (expected: string, pattern: RegExp) =>
  is.rule(
    expected,
    (value) =>
      typeof value === 'string' && pattern.test(value) && !/[\n\r\u0085\u2028\u2029]/.test(value),
  );
const oneOrMany = (item: Rule) => is.anyOf(item, is.listOf(item));

const agent = matching(
  'a crawler\'s name such as "Googlebot", with no line break or "#"',
  /^ *[^\s#\p{Cc}][^#\p{Cc}]*$/u,
);
const agents = {
  ...is.listOf(agent),
  expected: 'a list of at least one',
  accepts: (list: unknown) => Array.isArray(list) && list.length > 0,
};
const paths = oneOrMany(
  matching('a path that starts with "/" or "*" and has no line break', /^(?:[/*]|$)/),
);
const signalValues = is.mapOf(is.oneOf(true, false, 'yes', 'no'));
const signals: Rule = {
  ...signalValues,
  expected: 'an object such as { search: true, aiTrain: false }',
  accepts: (value) =>
    signalValues.accepts(value) &&
    Object.keys(value as object).every((key) => /^[\w-]+$/.test(key)),
};

const policies = is.listOf(
  is.shape({
    userAgent: is.anyOf(agent, agents),
    allow: paths,
    disallow: paths,
    crawlDelay: is.rule(
      'a number of seconds, 0 or more',
      (value) => Number.isFinite(value) && (value as number) >= 0,
    ),
    contentSignal: is.anyOf(matching('text with no line break or "#"', /^[^#]+$/), signals),
  }),
);

export const isDate = is.rule('a date such as "2025-01-31"', (value) =>
  typeof value === 'string'
    ? /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/.test(value) &&
      !Number.isNaN(Date.parse(value))
    : value instanceof Date && !Number.isNaN(value.getTime()),
);

/** What the options that can be callbacks must come to. */
const RESULTS = {
  policyBuilder: policies,
  sitemaps: oneOrMany(is.httpUrl),
  indexable: is.boolean,
  footerComment: is.string,
};

export function resolveOptions(options: RobotsTxtOptions): ResolvedOptions {
  const sitemap = {
    site: is.httpUrl,
    exclude: is.strings,
    lastmod: is.anyOf(is.boolean, isDate, is.function),
  };
  checkOptions(OWNER, options, {
    policies,
    policyBuilder: is.function,
    sitemaps: is.anyOf(RESULTS.sitemaps, is.function),
    sitemap: is.anyOf(is.shape(sitemap, ['site']), is.oneOf(false)),
    indexable: is.anyOf(RESULTS.indexable, is.function),
    blockAiTraining: is.boolean,
    footerComment: is.anyOf(RESULTS.footerComment, is.function),
    filename: matching(
      'a file\'s name inside outDir, such as "robots.txt"',
      /^(?!(?:.*[/\\])?\.\.[/\\])[^:]*[^:/\\.]$/,
    ),
    noStoreInDev: is.boolean,
    outputDir: is.string,
  });
  return {
    ...options,
    sitemap: options.sitemap || undefined,
    filename: slash(options.filename ?? 'robots.txt').replace(/^(?:\.?\/)+/, ''),
    noStoreInDev: options.noStoreInDev ?? true,
  };
}

/** The value of an option that may be a callback, whose result is checked as the option would be. */
export async function evaluate<T>(
  name: keyof typeof RESULTS,
  option: T | Callback<T> | undefined,
  context: RobotsContext,
): Promise<T | undefined> {
  if (typeof option !== 'function') return option;
  const value = await (option as Callback<T>)(context);
  if (value !== undefined) checkValue(OWNER, `${name}()`, value, RESULTS[name]);
  return value;
}
