import {
  assetSourcesOf,
  describeProblem,
  envShield,
  isDocument,
  isFile,
  pipelineOf,
  PlainPagesError,
  readText,
  type Coded,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { compile, type Definition } from '../compile/definition.ts';
import { Library } from '../library/library.ts';
import { ShadowedComponents } from '../library/shadowed.ts';
import { resolveOptions, type HtmlComponentsOptions } from '../options.ts';
import type { Dialect } from '../parse/dialect.ts';
import { parseTemplate } from '../parse/template.ts';

/** With `splitAssets: false`, the name of the site's one sheet. */
export const SITE_SHEET = 'component-styles';

/** With `splitAssets: false`, what is in the site's one sheet and script. */
export interface SiteAssets {
  components: Definition[];
  /** The files of the pages that load them, unless all do. */
  pages: ReadonlySet<string> | undefined;
}

/** Names the files of the site's pages. */
export type SitePages = (config: ResolvedConfig) => string[];

/** What the plugins share, for one resolved config. */
export class ComponentState {
  readonly library: Library;
  readonly shadowed: ShadowedComponents;
  readonly shield: (text: string) => string;
  /** In dev: each component as the open tabs have it, by its file. */
  readonly served = new Map<string, Definition>();
  #site: Promise<SiteAssets> | undefined;

  constructor(
    readonly config: ResolvedConfig,
    options: HtmlComponentsOptions,
    dialect: Dialect,
    readonly sitePages: SitePages | undefined,
  ) {
    const { root, command } = config;
    this.library = new Library(resolveOptions(options, root), dialect, command, {
      sources: assetSourcesOf(config),
      // virtual-html leads them to their pages.
      marksLinks: pipelineOf(config).site !== undefined,
    });
    this.shadowed = new ShadowedComponents(this.library);
    this.shield = envShield(config);
  }

  site(): Promise<SiteAssets> {
    return (this.#site ??= this.#findSite());
  }

  /** Call when any file has changed. */
  forgetSite(): void {
    this.#site = undefined;
  }

  async #findSite(): Promise<SiteAssets> {
    const { library } = this;
    const files = this.sitePages?.(this.config);
    if (!files)
      return { components: await library.reachableFrom(library.entries.keys()), pages: undefined };
    const pages = new Set<string>();
    const names: string[] = [];
    for (const file of files.filter(isFile)) {
      const source = readText(file);
      const page = compile(file, source, parseTemplate({ kind: 'page', file, source }, library));
      // A component may be the document, with the page as its content.
      const parts = [page, ...(await library.reachableFrom(page.uses))];
      if (!parts.some((part) => isDocument(part.source))) continue;
      pages.add(file);
      names.push(...page.uses);
    }
    return { components: await library.reachableFrom(names), pages };
  }

  reportShadowed(warn: (message: Coded) => void): void {
    for (const problem of this.shadowed.take()) {
      // Only a build has seen every page, and knows that none uses the component.
      if (this.library.options.strict && this.config.command === 'build')
        throw new PlainPagesError(problem, this.config.root);
      warn(describeProblem(problem, this.config.root));
    }
  }
}

/** A page depends on this in place of a component's file, which also changes when only CSS does. */
export const componentKey = (name: string): string => `component:${name}`;

/** Changes when any component's styles or scripts come or go. */
export const SITE_KEY = 'components';
