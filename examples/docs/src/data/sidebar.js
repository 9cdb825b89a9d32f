import site from './site.js';

const pathOf = (page) => page.file.replace(/^src\/pages\//, '');
const folderOf = (page) => pathOf(page).split('/').slice(0, -1).join('/');
const isIndex = (page) => /\/(?:index|readme)\.\w+$/i.test(page.file);
const orderOf = (page) => page.data.order ?? (isIndex(page) ? -Infinity : Infinity);

/** A section for each folder of `src/pages`: its index page, then the others by `order` and file name. */
export default ({ pages }) => {
  const listed = pages
    .filter((page) => /(?<!\/404)\.(?:md|html)$/.test(page.file) && !page.data.unlisted)
    .toSorted((a, b) => orderOf(a) - orderOf(b) || a.file.localeCompare(b.file));
  const all = [...new Set(listed.map(folderOf))].toSorted();
  const withInner = (outer) => all.filter((folder) => `${folder}/`.startsWith(`${outer}/`));
  const folders = new Set(['', ...Object.keys(site.sections), ...all].flatMap(withInner));
  return [...folders].map((folder) => ({
    title: site.sections[folder] ?? folder,
    links: listed
      .filter((page) => folderOf(page) === folder)
      .map((page) => ({ url: page.url, title: page.title ?? pathOf(page) })),
  }));
};
