import {
  checkOptions,
  checkValue,
  describeProblem,
  is,
  isFile,
  layoutOf,
  loneGlobals,
  mapUrls,
  ModuleRunner,
  pageVariable,
  parseFrontMatter,
  PlainPagesError,
  readText,
  relativePath,
  resolvePath,
  type Coded,
} from '@plainpages/shared';
import type { Definition } from './compile/definition.ts';
import { scopeCss } from './compile/scope-css.ts';
import { Library } from './library/library.ts';
import { ShadowedComponents } from './library/shadowed.ts';
import { resolveOptions, RULES, type HtmlComponentsOptions } from './options.ts';
import type { Dialect } from './parse/dialect.ts';
import type { Host } from './render/context.ts';
import { renderPage } from './render/page.ts';
import type { Asset } from './tree.ts';

export interface RenderHtmlOptions extends Omit<HtmlComponentsOptions, 'splitAssets'> {
  /**
   * The folder that paths and rewritten URLs start from.
   * @default process.cwd()
   */
  root?: string | undefined;
  /**
   * The file that the source stands for, in messages and for its build scripts' imports.
   * @default 'index.html'
   */
  file?: string | undefined;
  /**
   * Receives each warning.
   * @default console.warn
   */
  onWarning?: ((message: Coded) => void) | undefined;
}

export interface RenderedHtml {
  /** The markup, with no tags added for `css` and `scripts`. */
  html: string;
  /** The styles of the components that it uses, scoped and in order. */
  css: string;
  /** The source of each of their script modules, as written. */
  scripts: string[];
  /** The absolute path of each file that went into the result. */
  files: string[];
}

const OWN_RULES = { root: is.string, file: is.string, onWarning: is.function };

export async function renderInDialect(
  text: string,
  options: RenderHtmlOptions,
  dialect: Dialect,
): Promise<RenderedHtml> {
  checkValue('renderHtml', 'source', text, is.string);
  checkOptions('renderHtml', options, { ...RULES, ...OWN_RULES });
  const renderer = rendererFor(options, dialect);
  const file = resolvePath(renderer.library.root, options.file ?? 'index.html');
  return render(text, file, renderer).finally(() => renderer.modules.close());
}

interface Renderer {
  library: Library;
  modules: ModuleRunner;
  shadowed: ShadowedComponents;
  warn(message: Coded): void;
}

function rendererFor(options: Omit<RenderHtmlOptions, 'file'>, dialect: Dialect): Renderer {
  const root = resolvePath(process.cwd(), options.root ?? '.');
  const library = new Library(resolveOptions(options, root), dialect, 'build');
  return {
    library,
    modules: new ModuleRunner({ root }),
    shadowed: new ShadowedComponents(library),
    warn: options.onWarning ?? console.warn,
  };
}

/** For many pages: each component is read and compiled once. */
export function createRenderer(options: Omit<RenderHtmlOptions, 'file'>, dialect: Dialect) {
  const renderer = rendererFor(options, dialect);
  return (text: string, file: string): Promise<RenderedHtml> =>
    render(text, resolvePath(renderer.library.root, file), renderer);
}

async function render(text: string, file: string, renderer: Renderer): Promise<RenderedHtml> {
  const { library, modules, shadowed, warn } = renderer;
  const { root, options } = library;
  const files = new Set<string>();

  const unmarked = text.replace(/^\uFEFF/, '');
  // Front matter is read with line feeds only; a page that has none keeps its bytes.
  const source = /^\s*(?:---|\+\+\+)/.test(unmarked) ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
  const { data, bodyStart: from } = parseFrontMatter(source, file);
  const path = relativePath(root, file);
  const host: Host = {
    library,
    locals: data,
    globals: loneGlobals(pageVariable(`/${path}`, path, data)),
    shield: (value) => value,
    warn,
    modules,
    dependOn: (each) => void (isFile(each) && files.add(each)),
    touch(template, definition) {
      shadowed.note(template, definition);
      if (definition && isFile(template.file)) files.add(template.file);
    },
  };
  const layout = layoutOf(data, file, source);
  const { html, components } = await renderPage({ kind: 'page', file, source, from, layout }, host);
  for (const problem of shadowed.take()) {
    if (options.strict) throw new PlainPagesError(problem, root);
    host.warn(describeProblem(problem, root));
  }

  const codeOf = (asset: Asset) =>
    asset.inline?.code ?? (files.add(asset.file), readText(asset.file));
  const sheets = [];
  for (const definition of components)
    for (const asset of definition.styles)
      sheets.push(await finishSheet(codeOf(asset), asset, definition, library));
  const scripts = components.flatMap((definition) => definition.scripts.map(codeOf));
  return { html, css: sheets.join('\n'), scripts, files: [...files] };
}

async function finishSheet(code: string, asset: Asset, { template }: Definition, library: Library) {
  let css = code;
  const isPlain = /\.css$/i.test(asset.file);
  if (!isPlain) {
    const { preprocessCSS, resolveConfig } = await import('vite');
    const config = await resolveConfig({ root: library.root, configFile: false }, 'serve');
    css = (await preprocessCSS(css, asset.file, config)).code;
  }
  const locate = (offset: number) => template.locate(asset.inline!.start + (isPlain ? offset : 0));
  if (asset.scope) css = scopeCss(css, asset.scope, locate);
  return mapUrls(css, 'css', (url) => library.rebase(url, asset.file)).trim();
}
