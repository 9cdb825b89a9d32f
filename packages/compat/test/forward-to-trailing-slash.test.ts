import { trailingSlash } from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';
import { expect, test } from 'vitest';

test.each(['/', '/b/'])('a folder page answers without its slash, under %s', async (base) => {
  const project = createProject({
    'index.html': '<p>Home',
    'photos/index.html': '<p>Photos<script type="module" src="./main.js"></script>',
    'photos/main.js': 'console.log("photos ran")',
  });
  const input = { main: `${project.root}/index.html`, photos: `${project.root}/photos/index.html` };
  const config = () => ({
    base,
    build: { rollupOptions: { input } },
    plugins: [trailingSlash({ redirect: false })],
  });
  await project.build(config());
  for (const { get } of [await project.dev(config()), await project.preview(config())]) {
    for (const url of [`${base}photos`, `${base}photos?x=1`, `${base}photos/`]) {
      const { status, text } = await get(url);
      expect([status, text]).toEqual([200, expect.stringContaining('Photos')]);
      const src = /src="([^"@]+\.js)"/.exec(text)[1];
      const script = await get(new URL(src, `http://localhost${url}`).pathname);
      expect(script.text).toContain('photos ran');
    }
    expect((await get(base)).text).toContain('Home');
  }
});
