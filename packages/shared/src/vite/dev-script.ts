import type { Plugin } from 'vite';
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
