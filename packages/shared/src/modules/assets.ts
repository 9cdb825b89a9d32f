import { extname } from 'node:path';
import { isFile } from '../files.ts';
import { escapeRegExp } from '../patterns.ts';
import { assetMark, ASSET_MARK, FINAL, markFinal } from '../pipeline/marks.ts';
import type { Bundler } from '../pipeline/record.ts';
import { basePath, decodePath, encodePath, isRelativeBase } from '../urls.ts';
import { builtUrl, type OutputFile } from '../vite/built-url.ts';
import type { Owner } from './runner.ts';

/** Not after an origin or another part of a longer URL. */
const URL_START = String.raw`(?<![\w/.\]-])`;

/**
 * The URLs of the assets that modules import. A built file has its name only once all is bundled,
 * so a module gets a mark under the base, which it can treat as any URL: `new URL(url, site)`.
 */
export class ImportedAssets {
  /** Until a module has run, no page needs a look. */
  areInUse = false;
  /** By its mark: the bundler's reference to an asset, the path of a public file, or a sheet's URL. */
  #targets = new Map<string, string>();
  /** By its source's URL: a stylesheet's mark, and its file once Vite has built it. */
  #sheets = new Map<string, { url: string; file?: string }>();

  constructor(readonly owner: Owner) {}

  get #base(): string {
    const base = this.owner.config?.base ?? '/';
    return isRelativeBase(base) ? '/' : base.replace(/\/?$/, '/');
  }

  /** What stands for the URL of an emitted asset, or of the public file at a path. */
  urlOf(target: string, name = ''): string {
    const mark = assetMark(target, extname(name));
    this.#targets.set(mark, target);
    return this.#base + mark;
  }

  /** The same for the stylesheet at a source's URL. Its `file` is to be set once that is built. */
  sheetAt(source: string): { url: string; file?: string } {
    if (!this.#sheets.has(source)) this.#sheets.set(source, { url: this.urlOf(source, '_.css') });
    return this.#sheets.get(source)!;
  }

  /** `hide` for an HTML module. No sheet has a name yet when that is compiled, so it gets their sources' URLs. */
  hideInScript(html: string): string {
    let text = html;
    for (const [source, { url }] of this.#sheets) text = text.replaceAll(url, () => source);
    return this.hide(text);
  }

  /** Marks the URLs as final. Vite would take them for sources, and add the base again. */
  hide(html: string): string {
    const { config } = this.owner;
    if (!this.areInUse || !config) return html;
    if (config.command === 'build') {
      if (this.#targets.size === 0 || !this.#base.startsWith('/')) return html;
      const marks = new RegExp(`${URL_START}(?=${escapeRegExp(this.#base)}${ASSET_MARK})`, 'g');
      return html.replace(marks, FINAL);
    }
    const base = basePath(config.base);
    if (base === '/') return html;
    const isServed = (path: string) =>
      path.startsWith('@') ||
      [config.root, config.publicDir].some((dir) => isFile(`${dir}/${path}`));
    const urls = new RegExp(`${URL_START}${escapeRegExp(base)}([^\\s"'<>),?#&]+)`, 'g');
    return html.replace(urls, (url, path: string) =>
      isServed(decodePath(path) ?? path) ? markFinal(url) : url,
    );
  }

  /** Puts the real URLs into the finished text of the page at `path`. Only a hook of the `output` knows them. */
  fill(text: string, path: string, output: Bundler | undefined): string {
    return this.#replace(text, (target, startsUrl) => {
      const name = target.startsWith('/')
        ? this.#sheets.get(target)?.file
        : output!.getFileName(target);
      const file: OutputFile = name
        ? { name, type: 'asset' }
        : { name: target.slice(1), type: 'public' };
      return startsUrl ? builtUrl(file, path, this.owner.config!) : encodePath(file.name);
    });
  }

  /** The same for a script that was made from a template, where Vite can fill them in. */
  fillScript(code: string): string {
    return this.#replace(code, (target, startsUrl) =>
      target.startsWith('/')
        ? (startsUrl ? this.#base : '') + encodePath(target.slice(1))
        : `__VITE_ASSET__${target}__`,
    );
  }

  #replace(text: string, urlOf: (target: string, startsUrl: boolean) => string): string {
    if (!this.areInUse) return text;
    const shown = text.replaceAll(FINAL, '');
    if (this.#targets.size === 0) return shown;
    const marks = new RegExp(`(${URL_START}${escapeRegExp(this.#base)})?(${ASSET_MARK})`, 'g');
    return shown.replace(marks, (written, base: string | undefined, mark: string) => {
      const target = this.#targets.get(mark);
      return target === undefined ? written : urlOf(target, base !== undefined);
    });
  }
}
