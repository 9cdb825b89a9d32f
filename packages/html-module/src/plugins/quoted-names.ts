import type { Plugin } from 'vite';

/** Every browser that Vite targets by default has quoted export names, but esbuild's table lacks one. */
export const QUOTED_NAMES = { 'arbitrary-module-namespace-names': true };

/** Without this, Vite 7 fails a build in which an id such as `my-button` is exported from a chunk. */
export function allowQuotedNames(): Plugin {
  return {
    name: 'plainpages:html-module:quoted-names',
    config({ esbuild }) {
      if (this.meta.rolldownVersion || esbuild === false) return undefined;
      return { esbuild: { supported: { ...QUOTED_NAMES, ...esbuild?.supported } } };
    },
  };
}
