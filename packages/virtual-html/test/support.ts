import { basename, dirname, join } from 'node:path';
import { expect } from 'vitest';
import { createProject } from '@plainpages/shared/testing';
import { virtualHtml } from '../src/index.ts';

export const document = (body = '', head = '') =>
  `<!doctype html>\n<html>\n<head>\n${head}</head>\n<body>${body}</body>\n</html>\n`;

export const bodyOf = (html) => /<body>([^]*)<\/body>/.exec(html)?.[1].trim() ?? html;

/** A project with virtual-html alone. `page` checks that dev and the build agree on a body. */
export function site(files, options = {}, config = {}) {
  const project = createProject(files);
  const withPlugin = () => ({ ...config, plugins: [virtualHtml(options), config.plugins] });
  const build = () => project.build(withPlugin());
  const dev = () => project.dev(withPlugin());
  const preview = () => project.preview(withPlugin());
  let both;
  async function page(path) {
    both ??= { built: await build(), server: await dev() };
    const served = await both.server.get(`/${path.split('/').map(encodeURIComponent).join('/')}`);
    const withoutClient = served.text.replace(
      /<script type="module" src="\/@[^>]*><\/script>\n?/g,
      '',
    );
    expect(served.status).toBe(200);
    expect(bodyOf(withoutClient).trim()).toBe(bodyOf(both.built[path]).trim());
    return bodyOf(both.built[path]).trim();
  }
  return { ...project, build, dev, preview, page };
}

export const pagesIn = (output) =>
  Object.keys(output).filter((path) => !path.startsWith('assets/'));

/** A server that has only just started would miss a change. This waits until it watches a file. */
export const watches = ({ watcher, config }, file) =>
  expect
    .poll(() => watcher.getWatched()[dirname(join(config.root, file))])
    .toContain(basename(file));
