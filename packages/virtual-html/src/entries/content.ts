import { readFile } from 'node:fs/promises';
import { withBase } from '@plainpages/shared';
import { isCSSRequest, parseAst, type DevEnvironment } from 'vite';
import { typeOf } from '../site/routes.ts';

export interface Content {
  body: string | Buffer;
  type: string;
}

async function transformed(environment: DevEnvironment, id: string): Promise<string> {
  const result = await environment.transformRequest(id);
  if (!result) throw new Error(`No plugin loads the entry "${id}".`);
  return result.code;
}

export const asScript = async (environment: DevEnvironment, id: string): Promise<Content> => ({
  body: await transformed(environment, id),
  type: 'text/javascript',
});

/** The stylesheet that a module stands for, if it is one or does nothing but import some. */
export async function asStylesheet(
  environment: DevEnvironment,
  id: string,
): Promise<Content | undefined> {
  const urls = await sheetsOf(environment, id, new Set());
  if (!urls?.length) return undefined;
  const direct = urls.map((url) => `${url}${url.includes('?') ? '&' : '?'}direct`);
  const sheets = await Promise.all(direct.map((url) => transformed(environment, url)));
  // An `@import` counts only at the start of a sheet, so one further down must keep its own.
  const canJoin = !sheets.slice(1).some((css) => css.includes('@import'));
  const prefix = withBase('', environment.config.base);
  const parts = canJoin ? sheets : direct.map((url) => `@import ${JSON.stringify(prefix + url)};`);
  return { body: parts.join('\n'), type: 'text/css' };
}

async function sheetsOf(
  environment: DevEnvironment,
  id: string,
  seen: Set<string>,
): Promise<string[] | undefined> {
  if (seen.has(id)) return [];
  seen.add(id);
  if (isCSSRequest(id)) return [id];
  const { body } = parseAst(await transformed(environment, id));
  if (body.some(({ type }) => type !== 'ImportDeclaration')) return undefined;
  const urls: string[] = [];
  for (const { url } of (await environment.moduleGraph.getModuleByUrl(id))?.importedModules ?? []) {
    const inner = await sheetsOf(environment, url, seen);
    if (!inner) return undefined;
    urls.push(...inner);
  }
  return urls;
}

/** A file as a browser can use it: scripts and styles go through Vite, and the rest is as it is. */
export async function asFile(environment: DevEnvironment, file: string): Promise<Content> {
  if (/\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(file)) return asScript(environment, file);
  const sheet = isCSSRequest(file) ? await asStylesheet(environment, file) : undefined;
  return sheet ?? { body: await readFile(file), type: typeOf(file) ?? 'application/octet-stream' };
}
