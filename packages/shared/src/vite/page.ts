import type { ResolvedConfig, Rollup, ViteDevServer } from 'vite';
import type { Place } from '../errors.ts';

export type Bundler = Rollup.PluginContext;

type MaybePromise<T> = T | Promise<T>;

export interface Page {
  /** The output file's path, decoded and without `base`: `/blog/index.html`. */
  path: string;
  /** The absolute path of the file that the author wrote. Relative URLs start from its folder. */
  file: string;
  /** Prints a warning once, however many pages give the same text; a build adds their count. */
  warn(message: string): void;
}

/** Global variables. A value is loaded when it is first asked for, and may be a promise then. */
export interface Globals {
  names(): string[];
  has(name: string): boolean;
  get(name: string): unknown;
}

/** A page before Vite has seen it. Its front matter is already cut off. */
export interface SourcePage extends Page {
  /** The bare names of this page and its layouts: front matter, sibling data and `item`. */
  locals: Record<string, unknown>;
  /** Site-wide data, `page` and `pages`. In dev, reading one makes the page depend on it. */
  globals: Globals;
  /** The front matter's `layout`, if it is left for the hook to apply; `false` forbids any. */
  layout: string | false | undefined;
  /** The file of that layout, if it has been found already. */
  layoutFile?: string | undefined;
  /** `false` for an engine's output: it holds data, in which `{{ }}` is text. */
  interpolate: boolean;
  /** The place in the author's file of an offset into the HTML that the hook was given. */
  locate(offset: number): Place;
  /** Makes the page reload, or a watching build run, when a file or a `Reloader` key changes. */
  dependOn(fileOrKey: string): void;
  /** In a build, for emitting chunks and resolving ids. */
  bundler?: Bundler | undefined;
  server?: ViteDevServer | undefined;
}

/** Changes a page before Vite reads its scripts, styles and asset URLs. */
export interface BeforeHook {
  page(html: string, page: SourcePage): MaybePromise<string>;
  /** Absolute folders whose HTML files are parts of pages, never pages. */
  partFolders?(): string[];
  /** The layout that the hook gives to a page which names none. */
  defaultLayout?: string | undefined;
}

/** A page that Vite has built: its URLs are final. */
export interface BuiltPage extends Page {
  /** The entry chunk that Vite made for the page's scripts and styles. Pages may share one. */
  chunk: Rollup.OutputChunk | undefined;
}

export interface Build {
  config: ResolvedConfig;
  bundler: Bundler;
  /** Chunks and assets. Reach pages through `page` only: most are never in the bundle. */
  bundle: Rollup.OutputBundle;
}

/** One build's run of an after hook, which is where its state lives. */
export interface BuildPass {
  page(html: string, page: BuiltPage): MaybePromise<string>;
  /** Runs after the last page, and before any is written. */
  end?(): MaybePromise<void>;
}

/** After hooks run in this order, whatever the order of the plugins. */
export const AFTER_STAGES = ['components', 'links', 'preload', 'robots', 'capo', 'last'] as const;

/** Changes a page after Vite and every `transformIndexHtml` are done with it. */
export interface AfterHook {
  stage: (typeof AFTER_STAGES)[number];
  dev?(html: string, page: Page, server: ViteDevServer): MaybePromise<string>;
  /** Called once for each build of pages. Return nothing to sit the build out. */
  build?(build: Build): MaybePromise<BuildPass | undefined>;
}

/** Reloads just the tabs whose page depends on what changed, whatever their URL. */
export interface Reloader {
  /**
   * Starts a page's dependencies afresh, and returns the function that adds one. An absolute path
   * is watched as a file. Any other string is a key, which changes when `invalidate` says so.
   */
  track(path: string): (fileOrKey: string) => void;
  invalidate(fileOrKey: string): void;
  /** Notes that an error is on screen, so that the next change to any file clears it. */
  failed(): void;
}
