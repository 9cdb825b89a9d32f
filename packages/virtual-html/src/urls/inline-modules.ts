import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import {
  appendAttributes,
  findAttribute,
  rawTextOf,
  removeMarks,
  sourceUrl,
  type Edit,
  type StartTag,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';

export const INLINE_MODULE_ID = /\.inline-[\da-f]{8}\.js$/;

/**
 * Vite would resolve an inline module's `./x.js` from where the page lands. Such a module gets an
 * id beside the page's source instead, where imports, globs and `new URL` all mean what they say.
 */
export function createInlineModules(config: ResolvedConfig, replaceEnv: (code: string) => string) {
  const idByContent = new Map<string, string>();
  const codeById = new Map<string, string>();
  const idByUrl = new Map<string, string>();

  return {
    /** The edits that turn the script into a reference, if it needs that or `isForced`. */
    extract(html: string, tag: StartTag, origin: () => string, isForced = false): Edit[] {
      const written = replaceEnv(rawTextOf(html, tag));
      // A mark would be bundled with the module, where nothing takes it off again.
      const code = removeMarks(written);
      const needsId = isForced || code !== written || /["'`]\.\.?\//.test(code);
      if (findAttribute(tag, 'src') || !needsId) return [];
      const file = origin();
      // Pages of one folder with the same script share the module, and so their build.
      const content = `${dirname(file)}\0${code}`;
      const id =
        idByContent.get(content) ??
        `${file.replace(/[#?%](?=[^/]*$)/g, '_')}.inline-${hash(code)}.js`;
      const url = decodeURIComponent(sourceUrl(id, config));
      idByContent.set(content, id);
      codeById.set(id, code);
      idByUrl.set(url, id);
      return [
        appendAttributes(tag, `src="${url.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`),
        { start: tag.end, end: tag.textEnd!, text: '' },
      ];
    },
    resolve: (url: string) => (codeById.has(url) ? url : idByUrl.get(url)),
    load: (id: string) => codeById.get(id),
  };
}

export type InlineModules = ReturnType<typeof createInlineModules>;

const hash = (code: string) => createHash('sha256').update(code).digest('hex').slice(0, 8);
