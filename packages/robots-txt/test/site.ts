import { SaxesParser } from 'saxes';
import robotsTxt from '@plainpages/vite-plugin-robots-txt';
import { createProject, document } from '@plainpages/shared/testing';

export const page = (head = '', body = '') => document(body, head);

/** Builds a plain Vite project whose HTML files outside `public/` are all entries. */
export async function buildSite(options, files = {}, { plugins = [], ...config } = {}) {
  const all = { 'index.html': page(), ...files };
  const project = createProject(all);
  const input = Object.keys(all)
    .filter((name) => name.endsWith('.html') && !name.startsWith('public/'))
    .map((name) => `${project.root}/${name}`);
  const built = await project.build({
    ...config,
    plugins: [robotsTxt(options), ...plugins],
    build: { rollupOptions: { input }, ...config.build },
  });
  return { ...project, built, robots: built['robots.txt'] };
}

/** The text of each element of that name. Throws unless the XML is well-formed. */
export function textsOf(xml, name = 'loc') {
  const parser = new SaxesParser();
  const texts = [];
  let isInside = false;
  parser.on('opentag', (tag) => (isInside = tag.name === name));
  parser.on('closetag', () => (isInside = false));
  parser.on('text', (text) => isInside && texts.push(text));
  parser.write(xml).close();
  return texts;
}
