import { pagePathOf } from '@plainpages/shared';
import type { Plugin } from 'vite';
import type { Project } from '../project.ts';
import { injectCode } from '../render/documents.ts';

/** `injectCode` for the project's own HTML entries. Our pages get it as they are rendered. */
export const injectPlugin = (current: () => Project): Plugin => ({
  name: 'plainpages:virtual-html:inject',
  transformIndexHtml: {
    order: 'pre',
    handler(html, context) {
      const { pipeline, options } = current();
      const path = pagePathOf(context);
      return pipeline.isOwnEntry(path) ? injectCode(html, [path], options.injectCode) : undefined;
    },
  },
});
