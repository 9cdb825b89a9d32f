import { checkOptions, is, isRecord, resolvePath, type Rules } from '@plainpages/shared';
import type { ComponentMap } from './sources.ts';

export interface HtmlComponentsOptions {
  /**
   * The folder or folders that hold components. The first match wins.
   * @default 'src/components'
   */
  componentsDir?: string | string[] | undefined;
  /** More components by name, which win over those in `componentsDir`. See `folder` and `components`. */
  components?: ComponentMap | undefined;
  /**
   * The folder that holds layouts.
   * @default 'src/layouts'
   */
  layoutsDir?: string | undefined;
  /** The layout of a page that names none and is no whole document. There is none by default. */
  defaultLayout?: string | undefined;
  /** Variables that every template sees. */
  data?: Record<string, unknown> | undefined;
  /**
   * Whether a page loads only its own components' CSS and scripts. With `false`, the site has one
   * `component-styles` sheet and one script.
   * @default true
   */
  splitAssets?: boolean | undefined;
  /**
   * Turns warnings into errors.
   * @default false
   */
  strict?: boolean | undefined;
}

export interface ResolvedOptions {
  root: string;
  componentsDirs: string[];
  components: ComponentMap;
  layoutsDir: string;
  defaultLayout: string | undefined;
  data: Record<string, unknown>;
  splitAssets: boolean;
  strict: boolean;
}

const SOURCE = is.rule(
  'a path, { html } or a function',
  (source) =>
    typeof source === 'string' ||
    typeof source === 'function' ||
    (isRecord(source) && typeof (source.html ?? source.folder) === 'string'),
);

export const RULES: Rules<HtmlComponentsOptions> = {
  componentsDir: is.strings,
  components: is.mapOf(SOURCE),
  layoutsDir: is.string,
  defaultLayout: is.string,
  data: is.object,
  splitAssets: is.boolean,
  strict: is.boolean,
};

export const checkPluginOptions = (options: HtmlComponentsOptions): void =>
  checkOptions('htmlComponents', options, RULES);

export function resolveOptions(options: HtmlComponentsOptions, root: string): ResolvedOptions {
  const { componentsDir = 'src/components', layoutsDir = 'src/layouts' } = options;
  return {
    root,
    componentsDirs: [componentsDir].flat().map((dir) => resolvePath(root, dir)),
    components: options.components ?? {},
    layoutsDir: resolvePath(root, layoutsDir),
    defaultLayout: options.defaultLayout,
    data: options.data ?? {},
    splitAssets: options.splitAssets ?? true,
    strict: options.strict ?? false,
  };
}
