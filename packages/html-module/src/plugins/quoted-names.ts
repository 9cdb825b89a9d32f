import type { Plugin } from 'vite';
import { applyWithMap } from '../js/edit.ts';
import { splitBeforeQuotedNames } from '../js/imports.ts';
import { parseModule } from '../js/parse.ts';

/** esbuild believes that Edge lacks quoted export names, which the same version of Chrome has. */
export const QUOTED_NAMES = { 'arbitrary-module-namespace-names': true };

const QUOTED_AFTER_DEFAULT = /\bimport\s+[\w$]+\s*,\s*\{[^{}'"]*['"]/;

/** Lets Vite 7 build a site in which an id such as `my-button` is exported from a chunk. */
export function allowQuotedNames(): Plugin {
  let isRollup = false;
  return {
    name: 'plainpages:html-module:quoted-names',
    apply: 'build',
    config({ esbuild }) {
      isRollup = !this.meta.rolldownVersion;
      if (!isRollup || esbuild === false) return undefined;
      return { esbuild: { supported: { ...QUOTED_NAMES, ...esbuild?.supported } } };
    },
    applyToEnvironment: () => isRollup,
    renderChunk: {
      order: 'post',
      async handler(code, { fileName }) {
        if (!QUOTED_AFTER_DEFAULT.test(code)) return null;
        const { body } = await parseModule(code, 'js');
        const edits = body.flatMap((node) => splitBeforeQuotedNames(node) ?? []);
        return edits.length > 0 ? applyWithMap(code, fileName, edits) : null;
      },
    },
  };
}
