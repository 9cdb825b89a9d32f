import site from './site.js';

const folderOf = (page) => /^src\/pages\/([^/]+)\//.exec(page.file)?.[1] ?? '';
const orderOf = (page) => page.data.order ?? Infinity;

/** The pages of each folder of `src/pages`, by their `order` and then by file name. */
export default ({ pages }) => {
  const listed = pages
    .filter((page) => page.title && !page.data.unlisted)
    .toSorted((a, b) => orderOf(a) - orderOf(b) || a.file.localeCompare(b.file));
  const folders = new Set(['', ...Object.keys(site.sections), ...listed.map(folderOf)]);
  return [...folders]
    .map((folder) => ({
      title: site.sections[folder] ?? folder,
      links: listed.filter((page) => folderOf(page) === folder),
    }))
    .filter(({ links }) => links.length > 0);
};
