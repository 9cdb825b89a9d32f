import type { ResolvedConfig, Rollup, ViteDevServer } from 'vite';
import type { Coded, Place } from '../errors.ts';
import type { AFTER_STAGES, BEFORE_STAGES, LINK_STAGES } from './index.ts';

export type Bundler = Rollup.PluginContext;

type MaybePromise<T> = T | Promise<T>;

/** Styles that are linked as one. */
export interface Sheet {
  name: string;
  styles: readonly { file: string }[];
  /** Tells the plugin that brought it, which also links it, from another instance. */
  owner: object;
}

/** What is known of a page. Every hook gets the same record, from the page's source to its end. */
export interface Page {
  /** The output file's path, decoded and without `base`: `/blog/index.html`. */
  path: string;
  /** The absolute path of the file that the author wrote. Relative URLs start from its folder. */
  file: string;
  /** What it was rendered from, its own file first. Messages look for a mistake in these. */
  sources: readonly string[];
  /** Whether it is one of the project's own HTML entries, and not one of virtual-html's pages. */
  isOwnEntry: boolean;
  /** Whether it is a part for a script to load. Known once the before hooks have run. */
  isFragment: boolean;
  sheets: readonly Sheet[];
  /** Once it is built: the entry chunk of its scripts and styles. Pages may share one. */
  chunk: Rollup.OutputChunk | undefined;
  /** Gives the template variable `page`. A build keeps this only if a later stage has a use for it. */
  info: (() => unknown) | undefined;
  /** Prints a warning once, however many pages give the same text; a build adds their count. */
  warn(message: Coded): void;
}

/** Global variables. A value is loaded when it is first asked for, and may be a promise then. */
export interface Globals {
  names(): string[];
  has(name: string): boolean;
  get(name: string): unknown;
}

/** The layout that is still to go around some HTML. */
export interface NextLayout {
  /** Its name; `false` forbids any, and `undefined` leaves it to the default. */
  layout: string | false | undefined;
  /** Its file, if that has been found already. */
  layoutFile?: string | undefined;
  /** The files that an engine has made the HTML from. */
  templateFiles?: readonly string[] | undefined;
}

/** Renders a layout that has an engine, such as EJS, around finished content. */
export type EngineLayout = (
  content: string,
  props: Record<string, unknown>,
) => Promise<NextLayout & { html: string }>;

/** What before hooks render with. It holds the page's source, so a build lets go of it after them. */
export interface RenderContext extends NextLayout {
  /** The bare names of this page and its layouts: front matter, sibling data and `item`. */
  locals: Record<string, unknown>;
  /** Site-wide data, `page` and `pages`. In dev, reading one makes the page depend on it. */
  globals: Globals;
  /** `false` for an engine's output: it holds data, in which `{{ }}` is text. */
  interpolate: boolean;
  /** For `content()`: the body without its layout. It may go into a feed, which none of the later stages see. */
  isContent?: boolean | undefined;
  /** The layout of this name, if there is one with an engine. */
  engineLayout?: ((name: string) => EngineLayout | undefined) | undefined;
  /** The place in the author's file of an offset into the HTML that a hook was given. */
  locate(offset: number, html: string): Place;
  /** Makes the page reload, or a watching build run, when a file or a `Reloader` key changes. */
  dependOn(fileOrKey: string): void;
  /** In a build, for emitting chunks and resolving ids. */
  bundler?: Bundler | undefined;
  server?: ViteDevServer | undefined;
}

/** What a page needs because of some HTML in it. */
export interface Needs {
  sheets?: readonly Sheet[] | undefined;
  /** The URLs of module scripts. */
  scripts?: readonly string[] | undefined;
}

/** A before hook's HTML, with what the page needs because of it. The pipeline applies that. */
export interface Rendered extends Needs {
  html: string;
  isFragment?: boolean;
}

/** Gives the `body` of one of the project's own entries, and what to render it with. */
export type EntryReader = (
  html: string,
  page: Page,
  dependOn: RenderContext['dependOn'],
  config: ResolvedConfig,
) => { body: string } & Omit<RenderContext, 'dependOn'>;

/** Changes a page before Vite reads its scripts, styles and asset URLs. */
export interface BeforeHook {
  stage: (typeof BEFORE_STAGES)[number];
  /** Makes templates of the project's own entries. If no hook has one, they are taken as written. */
  readEntry?: EntryReader;
  page(html: string, page: Page, context: RenderContext): MaybePromise<string | Rendered>;
  /**
   * In a build, does for a `content()` that goes into a feed what the hook has left to the page that
   * prints it. `publish` adds a file to the output, and gives its absolute URL.
   */
  finishContent?(
    html: string,
    page: Page,
    context: RenderContext,
    publish: (name: string, source: Uint8Array) => string,
  ): MaybePromise<string>;
}

export interface Build {
  config: ResolvedConfig;
  bundler: Bundler;
  /** Chunks and assets. Reach pages through `page` only: most are not in the bundle yet. */
  bundle: Rollup.OutputBundle;
}

/** One build's run of an after hook, which is where its state lives. */
export interface BuildPass {
  page(html: string, page: Page): MaybePromise<string>;
  /** Runs after the last page, and before any is written. */
  end?(): MaybePromise<void>;
}

/** Changes a page after Vite is done with it. */
export interface AfterHook {
  stage: (typeof LINK_STAGES | typeof AFTER_STAGES)[number];
  dev?(html: string, page: Page, server: ViteDevServer): MaybePromise<string>;
  /** Called for each bundle that has pages. Return nothing to sit it out. */
  build?(build: Build): MaybePromise<BuildPass | undefined>;
}

/** The template variable `page`, as far as a page knows it by itself. */
export const pageVariable = <Data>(url: string, file: string, data: Data) => ({
  url,
  file,
  params: {} as Record<string, string>,
  data,
  headings: [] as unknown[],
  breadcrumbs: [] as { title: string; url: string }[],
});

/** Without virtual-html, `page` is the only global. */
export const loneGlobals = (page: object): Globals => ({
  names: () => ['page'],
  has: (name) => name === 'page',
  get: (name) => (name === 'page' ? page : undefined),
});
