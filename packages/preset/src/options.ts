import { checkOptions, is, type Rules } from '@plainpages/shared';
import type { CapoOptions } from '@plainpages/vite-plugin-capo';
import type { HighlightOptions } from '@plainpages/vite-plugin-highlight';
import type { HtmlComponentsOptions } from '@plainpages/vite-plugin-html-components';
import type { HtmlModuleOptions } from '@plainpages/vite-plugin-html-module';
import type { ImagesOptions } from '@plainpages/vite-plugin-images';
import type { PreloadAssetsOptions } from '@plainpages/vite-plugin-preload-assets';
import type { RobotsTxtOptions, SitemapOptions } from '@plainpages/vite-plugin-robots-txt';
import type { TrailingSlashOptions } from '@plainpages/vite-plugin-trailing-slash';
import type { MarkdownOptions, VirtualHtmlOptions } from '@plainpages/vite-plugin-virtual-html';

/** Each plugin's options, or `false` to leave the plugin out. */
interface PluginOptions {
  trailingSlash: TrailingSlashOptions | false;
  virtualHtml: VirtualHtmlOptions | false;
  htmlComponents: HtmlComponentsOptions | false;
  htmlModule: HtmlModuleOptions | false;
  capo: CapoOptions | false;
  preloadAssets: PreloadAssetsOptions | false;
  robotsTxt: RobotsTxtOptions | false;
  highlight: HighlightOptions | false;
  images: ImagesOptions | false;
}

export interface PlainPagesOptions extends Partial<
  Omit<PluginOptions, 'robotsTxt' | 'highlight' | 'images'>
> {
  /** Colours code blocks. It is off unless given, and needs the package `shiki`. */
  highlight?: HighlightOptions | boolean;
  /** Makes images fit the screen. It is off unless given, and needs the package `sharp`. */
  images?: ImagesOptions | boolean;
  /** As the plugin's own options, but `sitemap` may leave its `site` to the preset's. */
  robotsTxt?:
    | (Omit<RobotsTxtOptions, 'sitemap'> & { sitemap?: Partial<SitemapOptions> | false })
    | false;
  /** The site's origin, such as `https://example.com`: for `page.canonical` and the sitemap. */
  site?: string;
  /** Variables for every page, layout and component. */
  data?: Record<string, unknown>;
  /** @default 'src/layouts' */
  layoutsDir?: string;
  /** Whether `draft`, `permalink` and `aliases` in front matter decide where a page is published. */
  publishing?: boolean;
  /** How Markdown is read. */
  markdown?: MarkdownOptions;
}

const plugin = is.anyOf(is.object, is.oneOf(false));

const optionalPlugin = is.anyOf(is.object, is.boolean);

const RULES: Rules<PlainPagesOptions> = {
  site: is.httpUrl,
  data: is.object,
  layoutsDir: is.string,
  publishing: is.boolean,
  markdown: is.object,
  trailingSlash: plugin,
  virtualHtml: plugin,
  htmlComponents: plugin,
  htmlModule: plugin,
  capo: plugin,
  preloadAssets: plugin,
  robotsTxt: plugin,
  highlight: optionalPlugin,
  images: optionalPlugin,
};

const ELSEWHERE = `A plugin's option goes under its key, as in virtualHtml: { indexNames }. One of Vite's, such as base, goes beside "plugins".`;

/** Hands the shared options to the plugins that take them. A plugin's own option wins. */
export function resolveOptions(options: PlainPagesOptions): PluginOptions {
  checkOptions('plainPages', options, RULES, ELSEWHERE);
  const {
    site,
    data,
    layoutsDir,
    trailingSlash = {},
    virtualHtml = {},
    htmlComponents = {},
    robotsTxt = {},
  } = options;
  const { htmlModule = {}, capo = {}, preloadAssets = {} } = options;
  const mode = trailingSlash && trailingSlash.mode;
  const format = mode === 'always' ? 'directory' : mode === 'never' ? 'file' : undefined;
  return {
    trailingSlash,
    virtualHtml: virtualHtml && {
      site,
      format,
      publishing: options.publishing,
      layoutsDir,
      ...virtualHtml,
      data: { ...data, ...virtualHtml.data },
      markdown: virtualHtml.markdown ?? options.markdown,
    },
    htmlComponents: htmlComponents && {
      layoutsDir,
      ...htmlComponents,
      data: { ...data, ...(virtualHtml && virtualHtml.data), ...htmlComponents.data },
    },
    highlight: options.highlight === true ? {} : (options.highlight ?? false),
    images: options.images === true ? {} : (options.images ?? false),
    htmlModule,
    capo,
    preloadAssets,
    robotsTxt: robotsTxt && { ...robotsTxt, sitemap: withSite(robotsTxt.sitemap, site) },
  };
}

/** A sitemap with no `site` at all is passed on, for robots-txt to refuse by name. */
function withSite(sitemap: Partial<SitemapOptions> | false | undefined, site: string | undefined) {
  return (
    site && sitemap !== false ? { site, ...sitemap } : sitemap
  ) as RobotsTxtOptions['sitemap'];
}
