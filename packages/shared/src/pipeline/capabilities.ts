import type { IncomingMessage, ServerResponse } from 'node:http';
import type { IndexHtmlTransformHook, Plugin } from 'vite';
import { version } from '../../../preset/package.json';
import { PlainPagesError } from '../errors.ts';
import type { AfterHook, BeforeHook, Build, Page, RenderContext } from './record.ts';

/** A built page that waits for the after hooks. */
export interface PendingPage {
  page: Page;
  /** Whether Vite built only its skeleton, and so has called no `transformIndexHtml` on it. */
  isShared: boolean;
  read(): string;
  write(html: string): void;
}

/** What virtual-html knows. A page's path is that of its output file: `/blog/index.html`. */
export interface Site {
  /** Every page, also one that `only` leaves out of a build, and one that is not HTML. */
  paths(): Promise<string[]>;
  /** Whether there is a page, or a file that one links to, at exactly this path. It reads only the folders on the way. */
  has(path: string): Promise<boolean>;
  /** Answers a request of the dev server with the page at this path. */
  serve(
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
    status?: number,
  ): Promise<void>;
  /** The site's data and layouts, for one of the project's own entries. */
  lend(
    page: Page,
    locals: RenderContext['locals'],
    dependOn: RenderContext['dependOn'],
  ): Pick<RenderContext, 'globals' | 'engineLayout'>;
  /** Leads the links of such an entry to the pages and files that they name. */
  resolveLinks(html: string, page: Page, host: Pick<RenderContext, 'dependOn' | 'bundler'>): string;
  /** Takes its entries out of the HTML files that Vite built, and gives its pages in their place. */
  collect(build: Build, built: Map<string, PendingPage>): Iterable<PendingPage>;
  /** In a build: the files that may have written a module of one of its entries. */
  sourcesOf(id: string): readonly string[];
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

/** What html-components knows. With it, a page's `{{ }}` and its HTML layouts are rendered. */
export interface Templates {
  /** Absolute folders whose HTML files are parts of pages, never pages. */
  partFolders(): string[];
  /** Whether a lower-case tag name is that of a component, or of a built-in such as `layout`. */
  isComponent(name: string): boolean;
  /** The layout of a page that names none. */
  defaultLayout: string | undefined;
  /** Leaves the module's own `<style>`, `<slot>` and `{{ }}` as written. */
  expandModule(html: string, file: string): Promise<ExpandedModule>;
}

/** What trailing-slash knows of the host. */
export interface HostHabits {
  /** Spells a decoded path as the host serves it with no redirect. */
  encodePath(decoded: string): string;
  /** Whether it answers a miss with the `404.html` of the nearest folder, and not only the root's. */
  findsNearest404: boolean;
}

/** What a plugin of ours declares that it can do, as `api.plainpages`. This is no public API. */
export interface Capabilities {
  before?: BeforeHook;
  after?: AfterHook;
  site?: Site;
  /** The `pre` `transformIndexHtml` that holds the places of the tags that Vite would move. */
  tagHolder?: IndexHtmlTransformHook;
  templates?: Templates;
  /** Whether tabs are to reload by what their page depends on, and not by their URL. */
  reloads?: boolean;
  /**
   * From trailing-slash: a page's path to the decoded path of its canonical URL, with no base.
   * Among all `pages`, `a.html` can take the URL of `a/index.html`.
   */
  canonicalPath?(page: string, pages?: Pick<ReadonlySet<string>, 'has'>): string;
  habits?: HostHabits;
  /** From robots-txt: the paths of files that it adds to a build, to which pages may link. */
  generatedFiles?: string[];
  /** Asks Markdown for what follows the language on a fence's first line, as `<code data-meta>`. */
  fenceMeta?: boolean;
}

export const capabilitiesOf = (plugin: Pick<Plugin, 'api'>): Capabilities | undefined =>
  plugin.api?.plainpages;

/** Any plugin can have any name, so ours are known by what they declare. */
export const isOurs = (plugin: Pick<Plugin, 'api'>): boolean =>
  capabilitiesOf(plugin) !== undefined;

/** Makes a plugin known as one of ours, with what it can do. */
export const declare = (plugin: Plugin, capabilities?: Capabilities): Plugin => ({
  ...plugin,
  api: { plainpages: { ...capabilitiesOf(plugin), ...capabilities, version } },
});

/** Every factory passes its plugins through this. */
export const declareAll = (plugins: Plugin[]): Plugin[] => plugins.map((each) => declare(each));

export function refuseOtherVersions(plugins: readonly Plugin[]): void {
  const other = plugins.find((each) => isOurs(each) && each.api.plainpages.version !== version);
  if (!other) return;
  const theirs: string = other.api.plainpages.version ?? 'an older one';
  throw new PlainPagesError({
    code: 'mixed-versions',
    message: `The plainpages packages must all have one version, but one has ${version}, and that of the plugin "${other.name}" has ${theirs}.`,
    hint: 'Install the same version of every @plainpages package.',
  });
}
