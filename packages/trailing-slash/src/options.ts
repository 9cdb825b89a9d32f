import {
  checkOptions,
  is,
  optionError,
  pathFilter,
  type HostHabits,
  type Patterns,
} from '@plainpages/shared';
import { habitsOf } from './host-habits.ts';
import {
  allowsMode,
  CLEAN_URLS,
  findRow,
  HOSTS,
  MODES,
  type Host,
  type Mode,
  type Row,
} from './hosts.ts';

export interface TrailingSlashOptions {
  /**
   * Which URL a page has. With `'auto'`, folder pages end in a slash, file pages do not, and the
   * other form redirects. `'always'` and `'never'` redirect to that form; `'ignore'` serves both.
   * @default the host's, else 'auto'
   */
  mode?: Mode | undefined;
  /** The production host, whose answers dev and preview then give. */
  host?: Host | undefined;
  /**
   * Vercel's `cleanUrls`, or Netlify's pretty URLs.
   * @default the host's: false on Vercel, true on Netlify
   */
  cleanUrls?: boolean | undefined;
  /**
   * `false` serves a page in place where its URL would redirect.
   * @default true
   */
  redirect?: boolean | undefined;
  /**
   * Globs of the URL paths to handle, without `base`.
   * @default every path
   */
  include?: Patterns | undefined;
  /** Globs of the URL paths to leave alone, without `base`. */
  exclude?: Patterns | undefined;
  /**
   * Makes a build report each internal link that would be a 404 or a redirect.
   * @default false
   */
  checkLinks?: false | 'warn' | 'error' | undefined;
  /**
   * Makes `checkLinks` also report a `#fragment` that names nothing on its page.
   * @default false
   */
  checkFragments?: boolean | undefined;
  /**
   * Rewrites root-relative links to pages and public files into their canonical form under `base`.
   * @default false
   */
  fixLinks?: boolean | undefined;
}

export interface ResolvedOptions {
  row: Row;
  habits: HostHabits;
  /** `undefined` if neither `mode` nor `host` says which form is wanted. */
  mode: Mode | undefined;
  redirect: boolean;
  /** Whether `include` and `exclude` let us handle a decoded path. */
  handles(path: string): boolean;
  checkLinks: false | 'warn' | 'error';
  checkFragments: boolean;
  fixLinks: boolean;
}

const OWNER = 'trailingSlash';

export function resolveOptions(options: TrailingSlashOptions): ResolvedOptions {
  checkOptions(OWNER, options, {
    mode: is.oneOf(...MODES),
    host: is.oneOf(...HOSTS),
    cleanUrls: is.boolean,
    redirect: is.boolean,
    include: is.strings,
    exclude: is.strings,
    checkLinks: is.oneOf(false, 'warn', 'error'),
    checkFragments: is.boolean,
    fixLinks: is.boolean,
  });
  const {
    host,
    mode,
    include,
    exclude,
    redirect = true,
    checkLinks = false,
    checkFragments = false,
    fixLinks = false,
  } = options;
  // `checkLinks: false` is a choice, as in `isCI && 'error'`.
  if (checkFragments && options.checkLinks === undefined)
    throw optionError(OWNER, 'checkFragments', 'needs "checkLinks"', "Add checkLinks: 'warn'.");
  // A page is in or out as a whole, or a redirect could lead to a form that nobody serves.
  const filter = pathFilter(globsWithoutSlash(include), globsWithoutSlash(exclude));
  return {
    row: chooseRow(options),
    habits: habitsOf(host),
    mode: mode ?? (host && 'auto'),
    redirect,
    handles: (path) => filter(withoutSlash(path)),
    checkLinks,
    checkFragments,
    fixLinks,
  };
}

const withoutSlash = (path: string) => path.replace(/(?<=[^!])\/$/, '');

const globsWithoutSlash = (globs: Patterns | undefined) =>
  globs === undefined ? undefined : [globs].flat().map(withoutSlash);

function chooseRow({ host, mode, cleanUrls }: TrailingSlashOptions): Row {
  if (cleanUrls !== undefined && !(host && host in CLEAN_URLS)) {
    const hosts = Object.keys(CLEAN_URLS).map((name) => `'${name}'`);
    throw optionError(
      OWNER,
      'cleanUrls',
      `needs the host ${hosts.join(' or ')}`,
      'Remove it, or set "host".',
    );
  }
  const rowFor = (wanted: Mode | undefined) => findRow({ host, mode: wanted, cleanUrls });
  const possible = MODES.filter((each) => allowsMode(rowFor(each), each));
  if (mode && !possible.includes(mode)) {
    throw optionError(
      OWNER,
      'mode',
      `cannot be '${mode}' on the host '${host}', which serves no page that way`,
      `Write ${possible.map((each) => `'${each}'`).join(' or ')}.`,
    );
  }
  return rowFor(mode);
}
