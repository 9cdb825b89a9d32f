import {
  displayPath,
  HTML_FILE,
  is,
  isInside,
  listFiles,
  PlainPagesError,
  resolvePath,
  type Rules,
} from '@plainpages/shared';
import { unsupported } from '../stand-in.ts';
import type { SiteConfig } from './site.ts';

type Folders = string | string[] | undefined;

export interface ContentOptions {
  /**
   * The values of the `[[key]]` placeholders.
   * @default {}
   */
  siteConfig?: SiteConfig | undefined;
  /** @default 'content/layouts' */
  layoutsDir?: string | undefined;
  /** @default 'content/pages' */
  pagesDirs?: Folders;
  /** Another name for `pagesDirs`. */
  pagesDir?: Folders;
  /**
   * The first match wins.
   * @default 'content/components'
   */
  componentsDirs?: Folders;
  /** Another name for `componentsDirs`. */
  componentsDir?: Folders;
}

export const CONTENT_RULES: Rules<ContentOptions> = {
  siteConfig: is.object,
  layoutsDir: is.string,
  pagesDirs: is.strings,
  pagesDir: is.strings,
  componentsDirs: is.strings,
  componentsDir: is.strings,
};

/** The warning for what graspr-build reads from `siteConfig` since 0.4. */
export function laterSettings(owner: string, siteConfig: SiteConfig = {}): string | undefined {
  const names = ['flatRoutes', 'minify', 'devCss'].filter((name) => siteConfig[name]);
  if (names.length === 0) return undefined;
  return unsupported(owner, names.map((name) => `siteConfig.${name}`).join(', '));
}

/** The absolute folders of a site. */
export interface Content {
  project: string;
  layoutsDir: string;
  pagesDirs: string[];
  componentsDirs: string[];
}

export function resolveContent(options: ContentOptions, project: string): Content {
  const resolveAll = (folders: string | string[]) =>
    [folders].flat().map((dir) => resolvePath(project, dir));
  return {
    project,
    layoutsDir: resolvePath(project, options.layoutsDir ?? 'content/layouts'),
    pagesDirs: resolveAll(options.pagesDirs ?? options.pagesDir ?? 'content/pages'),
    componentsDirs: resolveAll(
      options.componentsDirs ?? options.componentsDir ?? 'content/components',
    ),
  };
}

const PAGE_NAME = /^[^_.].*\.html?$/i;

const routeOf = (path: string) => `/${path.replace(HTML_FILE, '')}/`.replace(/\/index\/$/i, '/');

/** Each page's file by its route, such as `/about/`. */
export function listRoutes({ pagesDirs, project }: Content): Map<string, string> {
  const routes = new Map<string, string>();
  for (const dir of pagesDirs) {
    for (const path of listFiles(dir, { accept: (_, name) => PAGE_NAME.test(name) })) {
      const [route, file] = [routeOf(path), `${dir}/${path}`];
      const rival = routes.get(route);
      if (rival) {
        const message = `This file and ${displayPath(rival, project)} are both the page ${route}.`;
        const hint = 'Rename or remove one of them.';
        throw new PlainPagesError({ code: 'duplicate-page', message, hint, at: file }, project);
      }
      routes.set(route, file);
    }
  }
  return routes;
}

/** `my-blog.html` is `My Blog`. The home page has no title. */
export function defaultTitle(file: string, { pagesDirs }: Content): string {
  const dir = pagesDirs.find((each) => isInside(file, each));
  const segment = dir
    ? routeOf(file.slice(dir.length + 1))
        .split('/')
        .at(-2)!
    : '';
  return segment
    .replace(/[-_]+/g, ' ')
    .trim()
    .replace(/(?<=^| )./gu, (letter) => letter.toUpperCase());
}
