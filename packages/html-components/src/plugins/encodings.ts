import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { isFile, readText, toViteError } from '@plainpages/shared';
import type { Plugin } from 'vite';

/** Vite 8 refuses an entry that is not UTF-8 before any HTML hook can decode it. */
export function decodeEntries(): Plugin {
  return {
    name: 'plainpages:html-components:decode',
    apply: 'build',
    load: {
      filter: { id: /\.html$/ },
      handler(id) {
        try {
          return isFile(id) && !isUtf8(readFileSync(id)) ? readText(id) : undefined;
        } catch (error) {
          throw toViteError(error, this.environment.config.root);
        }
      },
    },
  };
}
