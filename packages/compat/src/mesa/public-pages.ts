import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import {
  appendToHead,
  buildsPages,
  decodePath,
  encodePath,
  HTML_FILE,
  isDocument,
  isFile,
  isInside,
  listFiles,
  mapAssetUrls,
} from '@plainpages/shared';
import {
  readText,
  scan,
  splitUrl,
  toViteError,
  warnOnceWith,
  withBase,
  withoutBase,
} from '@plainpages/shared';
import type { HtmlComponentsOptions } from '@plainpages/vite-plugin-html-components';
import {
  renderInDialect,
  resolveOptions,
  type Dialect,
} from '@plainpages/vite-plugin-html-components/internal';
import type { Plugin, ResolvedConfig } from 'vite';
import { findWithAliases } from './sources.ts';

/** Expands the components in the public folder's HTML, and puts their styles inside it. */
export function publicPages(
  dialect: Dialect,
  optionsAt: (root: string) => HtmlComponentsOptions,
): Plugin {
  /** `undefined` for a file that has nothing of ours. `urlOf` gets each source file that it names. */
  async function render(file: string, config: ResolvedConfig, urlOf: (source: string) => string) {
    const { root, publicDir } = config;
    const options = optionsAt(root);
    const text = readIfOurs(file, findWithAliases(resolveOptions(options, root)), root);
    if (text === undefined) return undefined;
    const onWarning = warnOnceWith(config.logger);
    const { html, css } = await renderInDialect(
      text,
      { ...options, root, file, onWarning },
      dialect,
    ).catch((error: unknown) => Promise.reject(toViteError(error, root)));
    const style = css && `<style>${css.replace(/<\/(?=style)/gi, '<\\/')}</style>\n`;
    const page = isDocument(html) ? appendToHead(html, style) : html + style;
    return mapAssetUrls(page, (url) => {
      const [encoded, suffix] = splitUrl(url);
      const path = /^\/[^/]/.test(encoded) && decodePath(encoded);
      if (!path || isFile(publicDir + path) || !isFile(root + path)) return url;
      return urlOf(posix.normalize(root + path)) + suffix;
    });
  }

  return {
    name: 'plainpages:compat:mesa-public',
    configureServer({ config, middlewares }) {
      const urlOf = (source: string) =>
        withBase(
          isInside(source, config.root)
            ? source.slice(config.root.length)
            : posix.join('/@fs', source),
          config.base,
        );
      middlewares.use(({ method, url = '/' }, response, next) => {
        const path = withoutBase(url, config.base) ?? '';
        const file = posix.join(config.publicDir, path.replaceAll('\\', '/'));
        const isPublic = config.publicDir !== '' && isInside(file, config.publicDir);
        if (
          (method !== 'GET' && method !== 'HEAD') ||
          !HTML_FILE.test(path) ||
          !isPublic ||
          !isFile(file)
        )
          return next();
        const headers = {
          'content-type': 'text/html; charset=utf-8',
          'cache-control': 'no-cache',
          ...config.server.headers,
        };
        render(file, config, urlOf).then(
          (html) => (html === undefined ? next() : response.writeHead(200, headers).end(html)),
          next,
        );
      });
    },
    async generateBundle() {
      const config = this.environment.getTopLevelConfig();
      if (!buildsPages(this.environment) || !config.publicDir || !config.build.copyPublicDir)
        return;
      for (const fileName of listFiles(config.publicDir, {
        accept: (path) => HTML_FILE.test(path),
      })) {
        const base =
          config.base === './' ? '../'.repeat(fileName.split('/').length - 1) : config.base;
        const source = await render(`${config.publicDir}/${fileName}`, config, (asset) => {
          const id = this.emitFile({
            type: 'asset',
            name: posix.basename(asset),
            source: readFileSync(asset),
          });
          return base + encodePath(this.getFileName(id));
        });
        // Vite copies the public folder first, so this takes the copy's place.
        if (source !== undefined) this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}

/** Bytes that cannot be decoded are an error only in a file that we would have to rewrite. */
function readIfOurs(file: string, components: ReadonlyMap<string, unknown>, root: string) {
  try {
    const text = readText(file);
    return usesMesa(text, components) ? text : undefined;
  } catch (error) {
    if (usesMesa(readFileSync(file, 'latin1'), components)) throw toViteError(error, root);
    return undefined;
  }
}

function usesMesa(html: string, components: ReadonlyMap<string, unknown>): boolean {
  for (const token of scan(html)) {
    if (token.type !== 'start') continue;
    if (components.has(token.name) || token.attributes.some(({ name }) => name === '#mesa'))
      return true;
  }
  return false;
}
