import type { Plugin } from 'vite';
import { getAttribute } from '../html/attributes.ts';
import { scan } from '../html/scan.ts';
import type { Range } from '../html/tokens.ts';
import { escapeRegExp } from '../patterns.ts';

/** Serves a script of ours in dev. Its id is a virtual one, to which `server.fs` does not apply. */
export function devScript(name: string, url: string, code: string): Plugin {
  const filter = { id: new RegExp(`^\\0?${escapeRegExp(url)}$`) };
  return {
    name,
    apply: 'serve',
    resolveId: { order: 'pre', filter, handler: () => `\0${url}` },
    load: { filter, handler: () => code },
  };
}

/** The element with which a page in dev loads Vite's client. */
export function findViteClient(html: string): Range | undefined {
  for (const token of scan(html)) {
    if (token.type !== 'start' || !token.elementEnd) continue;
    if (getAttribute(token, 'src')?.endsWith('/@vite/client'))
      return { start: token.start, end: token.elementEnd };
  }
  return undefined;
}
