import { expect, test } from 'vitest';
import virtualHtml from '@plainpages/vite-plugin-virtual-html';
import { createProject } from '@plainpages/shared/testing';

test.each([
  ['a module of its own', 'console.log(N)', 1],
  ['the same module', 'console.log(1)', 0],
])('1,000 pages, each with %s: the build says if that is slow', async (_, code, count) => {
  const pages = Object.fromEntries(
    Array.from({ length: 1000 }, (_item, n) => [
      `p${n}`,
      { html: `<!doctype html><script type="module">${code.replace('N', n)}</script>` },
    ]),
  );
  // The warning comes before the slow part, which the test can do without.
  const buildStart = {
    order: 'post',
    sequential: true,
    handler: () => Promise.reject(new Error('Far enough')),
  };
  const project = createProject({});
  const plugins = [virtualHtml({ pages }), { name: 'stop', enforce: 'post', buildStart }];
  await expect(project.build({ plugins })).rejects.toThrow('Far enough');
  expect(project.warnings).toEqual(
    Array(count).fill(expect.stringMatching(/1000 different sets[^]*share one script/)),
  );
});
