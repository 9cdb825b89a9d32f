import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { isCSSRequest, type Plugin, type ResolvedConfig } from 'vite';
import { emitSheet } from '../built-tags/sheets.ts';
import { isFile } from '../files.ts';
import { displayPath, relativePath } from '../paths.ts';
import { isOurs } from '../pipeline/capabilities.ts';
import { listPlugins } from '../vite/list-plugins.ts';
import type { Bundler } from '../pipeline/record.ts';
import { pipelineOf } from '../pipeline/state.ts';
import { sourceUrl, splitUrl } from '../urls.ts';
import { isSingleFile } from '../vite/settings.ts';
import type { ImportedAssets } from './assets.ts';
import type { Owner } from './runner.ts';

/** What makes an import mean here what it means in the project's scripts. */
export async function projectPlugins(owner: Owner, assets: ImportedAssets): Promise<Plugin[]> {
  const { root, config, bundler } = owner;
  return [
    ...(await borrowPlugins(owner)),
    refuseCssModules(root),
    ...(config && bundler ? emitAssets(config, bundler, assets) : []),
  ];
}

/** The project's plugins other than ours, for a second Vite. */
export async function borrowPlugins({ config, written, bundler }: Owner): Promise<Plugin[]> {
  const listed = new Set(await listPlugins(written?.plugins));
  const others = config?.plugins.filter((plugin) => listed.has(plugin) && !isOurs(plugin)) ?? [];
  return others.map((plugin) => borrow(plugin, bundler));
}

type Handler = (this: object, ...args: unknown[]) => unknown;

/**
 * A plugin's hooks for modules, and no others: it has been configured and started by the project,
 * and must not be again. In a build, what it emits goes to the bundler.
 */
function borrow(plugin: Plugin, bundler: Bundler | undefined): Plugin {
  const { name, enforce, applyToEnvironment } = plugin;
  const borrowed: Plugin = { name, enforce };
  for (const key of ['resolveId', 'load', 'transform'] as const) {
    const hook = plugin[key] as Handler | { handler: Handler } | undefined;
    if (!hook) continue;
    const { handler, ...settings } = typeof hook === 'function' ? { handler: hook } : hook;
    const call: Handler = function (...args) {
      return handler.apply(bundler ? inBuild(this, bundler) : this, args);
    };
    Object.assign(borrowed, { [key]: { ...settings, handler: call } });
  }
  if (applyToEnvironment)
    borrowed.applyToEnvironment = async (environment) => {
      const applied = await applyToEnvironment(environment);
      if (applied === true) return [{ ...borrowed, applyToEnvironment: undefined }];
      return (await listPlugins(applied)).map((each) => borrow(each, bundler));
    };
  return borrowed;
}

function inBuild(context: object, bundler: Bundler): object {
  const emitFile: Bundler['emitFile'] = (file) => {
    if (file.type === 'asset') return bundler.emitFile(file);
    throw new Error('A module that runs at build time cannot add a script to the output.');
  };
  const getFileName = (reference: string) => bundler.getFileName(reference);
  return Object.assign(Object.create(context), { emitFile, getFileName, meta: bundler.meta });
}

function refuseCssModules(root: string): Plugin {
  return {
    name: 'plainpages:modules:css',
    enforce: 'pre',
    load(id) {
      if (!isCSSRequest(id) || !/\.module\.\w+$/.test(id) || id.includes('?')) return;
      throw new Error(
        `${displayPath(id, root)} is a CSS module, whose styles would reach no page from here. Use a component's <style>, which is scoped too.`,
      );
    },
  };
}

/** Not a file's URL, though it may have `url` in its query. */
const OTHER_QUERY = /[?&](?:raw|inline|worker|sharedworker)\b/;
/** How plugins refer to an asset that they have emitted: in a string, or as an expression. */
const REFERENCE =
  /__VITE_ASSET__([\w$-]+?)__(?!_)|import\.meta\.ROLL(?:UP|DOWN)_FILE_URL_([\w$]+)/g;

function emitAssets(config: ResolvedConfig, bundler: Bundler, assets: ImportedAssets): Plugin[] {
  /** Never a data URL, which would be of no use in a link, a feed or a social image. */
  async function urlOf(file: string): Promise<string> {
    const name = posix.basename(file);
    if (config.publicDir && isFile(config.publicDir + file)) return assets.urlOf(file, name);
    if (isCSSRequest(file)) return sheetUrl(file);
    const originalFileName = relativePath(config.root, file);
    const source = await readFile(file);
    return assets.urlOf(bundler.emitFile({ type: 'asset', name, originalFileName, source }), name);
  }

  function sheetUrl(file: string): string {
    const source = sourceUrl(file, config);
    // Such an output has no room for another entry. The sheet is built if a page links it.
    if (isSingleFile(bundler.environment.config.build.rollupOptions)) return source;
    const sheet = assets.sheetAt(source);
    const entry = {
      id: `${file}_url.linked-sheet.js`,
      name: posix.parse(file).name,
      styles: [file],
      asUrl: true,
      onBuilt: (built: string) => void (sheet.file = built),
    };
    emitSheet(entry, bundler, pipelineOf(config).ledgers.open(bundler));
    return sheet.url;
  }

  const emit: Plugin = {
    name: 'plainpages:modules:assets',
    enforce: 'pre',
    async load(id) {
      const [file, suffix] = splitUrl(id);
      const isAsset = /[?&]url\b/.test(suffix) || config.assetsInclude(file);
      if (!isAsset || id.startsWith('\0') || OTHER_QUERY.test(suffix)) return;
      const rest = suffix.replace(/[?&](?:url|no-inline)\b/g, '').replace(/^&/, '?');
      const code = `export default ${JSON.stringify((await urlOf(file)) + rest)};`;
      return { code, moduleType: 'js' };
    },
  };
  const references: Plugin = {
    name: 'plainpages:modules:references',
    enforce: 'post',
    async transform(source, id) {
      if (source.search(REFERENCE) === -1) return undefined;
      const [file] = splitUrl(id);
      // What the file itself says is only text.
      const written = isFile(file) ? await readFile(file, 'latin1') : '';
      const code = source.replace(REFERENCE, (text, inString?: string, asExpression?: string) => {
        if (written.includes(text)) return text;
        return inString ? assets.urlOf(inString) : JSON.stringify(assets.urlOf(asExpression!));
      });
      return { code, map: null };
    },
  };
  return [emit, references];
}
