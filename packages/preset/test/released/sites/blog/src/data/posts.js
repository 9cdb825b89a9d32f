/** Every post's front matter and URL, the newest first. */
export default ({ pages }) =>
  pages
    .filter((page) => page.data.layout === 'post')
    .map((page) => ({ ...page.data, url: page.url }))
    .toSorted((a, b) => b.date.localeCompare(a.date));
