import {
  isExternalUrl,
  PlainPagesError,
  resolveUrl,
  splitUrl,
  type ExpandedModule,
  type Problem,
} from '@plainpages/shared';
import { findAssets, splitAtAssets, type Markup } from './html/assets.ts';
import { chooseExports, findIdentifiedElements, type IdentifiedElement } from './html/elements.ts';
import { blankScripts, isInline, readScripts, removeBlanks, type Script } from './html/scripts.ts';

/** What compiling needs from the bundler. */
export interface Host {
  exportIds: boolean;
  expand(html: string): Promise<ExpandedModule>;
  /** The module that a script's URL names, if there is one. */
  resolveScript(url: string): Promise<string | undefined>;
  /** The module whose default export is an asset's final URL, if there is such an asset. */
  resolveAsset(url: string): Promise<string | undefined>;
  warn(problem: Problem): void;
}

export interface HtmlModule {
  file: string;
  source: string;
  exportIds: boolean;
  markup: Markup;
  assets: { specifier: string; fragment: string }[];
  /** The elements that are exports. */
  elements: IdentifiedElement[];
  /** An external script's `src` is resolved here. */
  scripts: Script[];
  /** Every export that is known by name. */
  names: ReadonlySet<string>;
  /** The styles and scripts of its components. */
  imports: string[];
  /** The other files that it was made from, or would be if they were there. */
  files: string[];
}

/** A message for each of a generated file's thousands of faults would take quadratic time. */
const MOST_WARNINGS = 20;

export async function compile(source: string, file: string, host: Host): Promise<HtmlModule> {
  const scripts = await readScripts(source, file);
  const blanked = blankScripts(source, scripts);
  const { html, imports, files: components } = await host.expand(blanked);
  const files = [...components];

  // Once components are expanded, an offset is no longer one in the file.
  const placeOf = (offset: number) => (html === blanked ? { file, source, offset } : file);
  let warnings = 0;
  const warn = (offset: number, problem: Problem) => {
    if (++warnings <= MOST_WARNINGS) host.warn({ ...problem, at: placeOf(offset) });
  };

  const names = new Set(
    scripts.filter(isInline).flatMap((script) => script.names.map(({ name }) => name)),
  );
  const candidates = host.exportIds ? await findIdentifiedElements(html, placeOf) : [];
  const { exported: elements, skipped } = chooseExports(candidates, names);
  for (const { id } of elements) names.add(id);
  for (const { element, reason } of skipped) {
    const message = `The element with the id "${element.id}" is not exported, because ${reason}.`;
    warn(element.offset, { code: 'skipped-id', message, hint: 'Give it another id.' });
  }

  const urls: string[] = [];
  const assets: HtmlModule['assets'] = [];
  for (const { url, offset } of findAssets(html)) {
    const specifier = await host.resolveAsset(url);
    if (specifier) {
      urls.push(url);
      assets.push({ specifier, fragment: /#.*/.exec(splitUrl(url.trim())[1])?.[0] ?? '' });
    } else if (!url.trim().startsWith('/')) {
      files.push(resolveUrl(url, file)[0]);
      const message = `There is no file at "${url}", so the URL stays as written.`;
      warn(offset, {
        code: 'missing-asset',
        message,
        hint: "Write its path from this file's folder.",
      });
    }
  }

  if (warnings > MOST_WARNINGS) {
    const message = `And ${warnings - MOST_WARNINGS} more warnings.`;
    host.warn({ code: 'more-warnings', message, at: file });
  }
  return {
    file,
    source,
    exportIds: host.exportIds,
    markup: splitAtAssets(removeBlanks(html), urls),
    assets,
    elements,
    scripts: await Promise.all(scripts.map((script) => resolveSrc(script, source, file, host))),
    names,
    imports,
    files,
  };
}

async function resolveSrc(script: Script, source: string, file: string, host: Host) {
  if (isInline(script) || isExternalUrl(script.src)) return script;
  const src = await host.resolveScript(script.src);
  if (src) return { ...script, src };
  throw new PlainPagesError({
    code: 'missing-script',
    message: `There is no module at "${script.src}".`,
    hint: "Write its path from this file's folder. A file in the public folder cannot be imported.",
    at: { file, source, offset: script.element.start },
  });
}
