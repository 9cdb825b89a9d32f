import type { IncomingMessage, ServerResponse } from 'node:http';
import type { IndexHtmlTransformContext, Plugin, ResolvedConfig } from 'vite';
import { decodePath, plainCanonicalPath } from '../urls.ts';
import type { AfterHook, BeforeHook, Bundler, Globals, Reloader } from './page.ts';

/** What virtual-html knows. A page's path is that of its output file: `/blog/index.html`. */
export interface Site {
  /** Every page, also one that `only` leaves out of a build, and one that is not HTML. */
  paths(): Promise<string[]>;
  /** Whether there is a page at exactly this path. It reads only the folders on the way. */
  has(path: string): Promise<boolean>;
  /** Whether a page that is passing through Vite is virtual-html's, which ran its before hooks. */
  owns(path: string): boolean;
  /** Answers a request of the dev server with the page at this path. */
  serve(
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
    status?: number,
  ): Promise<void>;
  /** The site's data, `pages` and `page` for a page that is not virtual-html's, such as a root index. */
  globals?(
    page: { path: string; file: string; data: Record<string, unknown> },
    dependOn: (fileOrKey: string) => void,
  ): Globals;
  /** Whether the build writes only some pages, and so must leave the sitemap alone. */
  readonly partial: boolean;
}

/** An HTML module after html-components has expanded the components in it. */
export interface ExpandedModule {
  html: string;
  /** Module ids to import for their effect: the components' styles and scripts. */
  imports: string[];
  /** The files that the result depends on. */
  files: string[];
}

/**
 * What our plugins publish to each other as `api.plainpages`. They are released apart, so a
 * field here may be added but never changed.
 */
export interface PlainPagesApi {
  before?: BeforeHook;
  after?: AfterHook;
  site?: Site;
  reloader?: Reloader;
  /** From trailing-slash: a page's path to the decoded path of its canonical URL, with no base. */
  canonicalPath?(page: string): string;
  /** The same for a caller that knows every page: `a.html` can take the URL of `a/index.html`. */
  canonicalPathAmong?(page: string, pages: ReadonlySet<string>): string;
  /** From robots-txt: the paths of files that it adds to a build, to which pages may link. */
  generatedFiles?(): string[];
  /** From html-components: leaves the module's own `<style>`, `<slot>` and `{{ }}` as written. */
  expandModule?(html: string, file: string, bundler: Bundler): Promise<ExpandedModule>;
}

export const apiOf = (plugin: Plugin): PlainPagesApi | undefined => plugin.api?.plainpages;

/** Everything that the plugins of this config publish under one name, in their order. */
export function published<Key extends keyof PlainPagesApi>(
  config: Pick<ResolvedConfig, 'plugins'>,
  key: Key,
): NonNullable<PlainPagesApi[Key]>[] {
  return config.plugins.flatMap((plugin) => apiOf(plugin)?.[key] ?? []) as NonNullable<
    PlainPagesApi[Key]
  >[];
}

/** The one function behind every canonical URL. Pass its result to `withBase`. */
export const canonicalPathOf = (config: ResolvedConfig): ((page: string) => string) =>
  published(config, 'canonicalPath')[0] ?? plainCanonicalPath;

/** Library and SSR builds have no pages. */
export const buildsPages = ({
  config,
}: {
  config: Pick<ResolvedConfig['environments'][string], 'build' | 'consumer'>;
}): boolean => config.consumer === 'client' && !config.build.lib && !config.build.ssr;

/** A page's decoded path. The dev server hands its hooks the path as it stood in the request. */
export const pagePathOf = ({ path, server }: IndexHtmlTransformContext): string =>
  server ? (decodePath(path) ?? path) : path;
