import { checkValue, is, readText, resolvePath } from '@plainpages/shared';
import { createRenderer, type Dialect } from '@plainpages/vite-plugin-html-components/internal';
import { knownOptions } from '../stand-in.ts';
import { resolveContent, type Content } from './content.ts';
import { DEFAULT_LAYOUT, grasprDialect } from './dialect.ts';
import type { SiteConfig } from './site.ts';

export interface RenderPageOptions {
  pagePath: string;
  /** @default 'content/layouts' */
  layoutsDir?: string | undefined;
  /**
   * The first match wins.
   * @default 'content/components'
   */
  componentsDir?: string | string[] | undefined;
  /** For a page whose `<layout>` has no title. */
  title?: string | null | undefined;
  /** Without it, `[[jsSrc]]` is empty. */
  jsSrc?: string | null | undefined;
  /** Without it, `[[cssHref]]` is empty. */
  cssHref?: string | null | undefined;
  siteConfig?: SiteConfig | undefined;
}

const TEXT = is.anyOf(is.string, is.oneOf(null));

/** Renders one graspr page without Vite. Paths start from the working folder. */
export async function renderPage(given: RenderPageOptions): Promise<string> {
  const options = knownOptions('renderPage', given, {
    pagePath: is.string,
    layoutsDir: is.string,
    componentsDir: is.strings,
    title: TEXT,
    jsSrc: TEXT,
    cssHref: TEXT,
    siteConfig: is.object,
  });
  const { pagePath, title, jsSrc, cssHref, siteConfig = {} } = options;
  checkValue('renderPage', 'pagePath', pagePath, is.string);
  const dialect = grasprDialect({ siteConfig, jsSrc, cssHref, titleOf: () => title ?? '' });
  return pageRenderer(
    resolveContent(options, resolvePath('.', '.')),
    dialect,
  )(resolvePath('.', pagePath));
}

export function pageRenderer(
  { project: root, layoutsDir, componentsDirs }: Content,
  dialect: Dialect,
) {
  const render = createRenderer(
    { root, layoutsDir, componentsDir: componentsDirs, defaultLayout: DEFAULT_LAYOUT },
    dialect,
  );
  return async (file: string): Promise<string> => (await render(readText(file), file)).html;
}
