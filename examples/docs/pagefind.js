import { join } from 'node:path';
import { createIndex } from 'pagefind';

/** A Vite plugin that writes the search index of the built pages to `dist/pagefind`. */
export default function pagefind() {
  return {
    name: 'pagefind',
    async writeBundle({ dir }) {
      const checked = (reply) =>
        reply.errors.length ? this.error(reply.errors.join('\n')) : reply;
      const { index } = checked(await createIndex());
      checked(await index.addDirectory({ path: dir }));
      checked(await index.writeFiles({ outputPath: join(dir, 'pagefind') }));
      await index.deleteIndex();
    },
  };
}
