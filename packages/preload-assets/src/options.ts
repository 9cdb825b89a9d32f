import { checkOptions, checkValue, is, type Rule } from '@plainpages/shared';

/** One list for all pages, or a list for each by its path from the root (`/blog/index.html`). */
export type PerPage<Item> =
  | readonly Item[]
  | ((path: string) => readonly Item[] | undefined)
  | Readonly<Record<string, readonly Item[]>>;

export type CrossOrigin = boolean | '' | 'anonymous' | 'use-credentials';

export interface FontToPreload {
  /** A URL, a path in the public folder, or the path of a source file. */
  href: string;
  /**
   * A stylesheet has none.
   * @default follows the extension
   */
  type?: string | undefined;
  /**
   * `style` is for a stylesheet that declares fonts, such as Google's.
   * @default 'font'
   */
  as?: 'font' | 'style' | undefined;
  /** For a stylesheet that the page does not link itself. Fonts are always `crossorigin`. */
  crossorigin?: CrossOrigin | undefined;
}

export interface Preconnect {
  /** An origin, such as `https://api.example.com`. */
  href: string;
  /**
   * Set it if the origin serves fonts, modules or `fetch` requests.
   * @default false
   */
  crossorigin?: CrossOrigin | undefined;
}

export interface PreloadAssetsOptions {
  /**
   * Images, as URLs, public paths or source paths.
   * @default []
   */
  imagesToPreload?: PerPage<string> | undefined;
  /**
   * Fonts and font stylesheets, as URLs, public paths or source paths.
   * @default []
   */
  fontsToPreload?: PerPage<string | FontToPreload> | undefined;
  /**
   * Preloads the font files that a page's text needs: at most 4, or the number given.
   * @default false
   */
  autoFonts?: boolean | number | undefined;
  /**
   * Preconnects to the two origins of Google Fonts.
   * @default false
   */
  preloadGoogleFonts?: boolean | undefined;
  /**
   * More origins to preconnect to.
   * @default []
   */
  preconnect?: PerPage<string | Preconnect> | undefined;
  /**
   * Scripts, by the name of a chunk or of a source file in it, without hash; or globs of those.
   * @default []
   */
  criticalJs?: PerPage<string> | undefined;
  /**
   * Stylesheets, named in the same way.
   * @default []
   */
  criticalCss?: PerPage<string> | undefined;
}

/** What the options ask for on one page. */
export interface Wishes {
  images: readonly string[];
  fonts: readonly FontToPreload[];
  origins: readonly Preconnect[];
  js: readonly string[];
  css: readonly string[];
}

export interface ResolvedOptions {
  /** The most files that `autoFonts` may pick. */
  autoFonts: number;
  wishesFor(path: string): Wishes;
}

const OWNER = 'preloadAssets';
const DEFAULT_AUTO_FONTS = 4;
const GOOGLE_FONTS: readonly Preconnect[] = [
  { href: 'https://fonts.googleapis.com' },
  { href: 'https://fonts.gstatic.com', crossorigin: true },
];

const text = is.rule('a string that is not empty', (value) => is.string.accepts(value) && !!value);
const crossorigin = is.oneOf(true, false, '', 'anonymous', 'use-credentials');
const origin = is.rule(is.httpUrl.expected, (value) =>
  is.httpUrl.accepts(typeof value === 'string' ? value.replace(/^\/\//, 'https://') : value),
);
const font = { href: text, type: text, as: is.oneOf('font', 'style'), crossorigin };

const LISTS = {
  imagesToPreload: is.listOf(text),
  fontsToPreload: is.listOf(is.anyOf(text, is.shape(font, ['href']))),
  preconnect: is.listOf(is.anyOf(origin, is.shape({ href: origin, crossorigin }, ['href']))),
  criticalJs: is.listOf(text),
  criticalCss: is.listOf(text),
};

const perPage = (list: Rule) => is.anyOf(list, is.function, is.mapOf(list));
const withHref = <Entry>(entry: string | Entry) =>
  typeof entry === 'string' ? { href: entry } : entry;

function listFor<Item>(name: keyof typeof LISTS, option: PerPage<Item> = [], path: string) {
  if (typeof option === 'function') {
    const list = option(path) ?? [];
    checkValue(OWNER, `${name}('${path}')`, list, LISTS[name]);
    return list;
  }
  return (Array.isArray(option) ? option : (Reflect.get(option, path) ?? [])) as readonly Item[];
}

export function resolveOptions(options: PreloadAssetsOptions): ResolvedOptions {
  checkOptions(OWNER, options, {
    imagesToPreload: perPage(LISTS.imagesToPreload),
    fontsToPreload: perPage(LISTS.fontsToPreload),
    autoFonts: is.anyOf(
      is.boolean,
      is.rule('a whole number', (value) => Number.isInteger(value) && Number(value) >= 0),
    ),
    preloadGoogleFonts: is.boolean,
    preconnect: perPage(LISTS.preconnect),
    criticalJs: perPage(LISTS.criticalJs),
    criticalCss: perPage(LISTS.criticalCss),
  });
  return {
    autoFonts: options.autoFonts === true ? DEFAULT_AUTO_FONTS : options.autoFonts || 0,
    wishesFor: (path) => ({
      images: listFor('imagesToPreload', options.imagesToPreload, path),
      fonts: listFor('fontsToPreload', options.fontsToPreload, path).map(withHref),
      origins: [
        ...(options.preloadGoogleFonts ? GOOGLE_FONTS : []),
        ...listFor('preconnect', options.preconnect, path).map(withHref),
      ],
      js: listFor('criticalJs', options.criticalJs, path),
      css: listFor('criticalCss', options.criticalCss, path),
    }),
  };
}
